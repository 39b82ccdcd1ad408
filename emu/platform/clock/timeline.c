// A wait moves the clock by whole steps, and never past the first step at which it could be over. So a loop that waits
// for a time ends at the same step however often it goes round, which depends on events and on the machine.

#include "platform/clock/timeline.h"

#include <pthread.h>

// More than a frame's own work makes.
#define READS_IN_A_SPIN 10000
// A frame's step pays for one pause. With no limit, a limiter that aims at a running total would sleep ever longer.
#define LONGEST_PAUSE (100 * MILLISECOND)
// How long the rest of the process must be idle before a thread that does not draw moves the clock.
#define STANDSTILL (200 * MILLISECOND)

static double step_rate;
static _Atomic int64_t steps;
static _Atomic bool has_drawn;
static _Atomic pthread_t drawing_thread;  // until the first frame, the main one
static _Atomic bool in_long_wait;         // the drawing thread

static _Thread_local __attribute__((tls_model("initial-exec"))) struct {
    bool may_pause;  // it has not waited since its frame
    bool has_read;   // since its last wait
    // Since it last moved the clock:
    int reads;
    Nanoseconds waited;
    Nanoseconds cut_short;
    // When it began to watch for a standstill:
    struct {
        Nanoseconds real, others_work;
        int64_t steps;
    } watch;
} this_thread;

void brume_clock_adopt_this_thread(void) {
    drawing_thread = pthread_self();
}

void brume_clock_begin(double steps_a_second) {
    step_rate = steps_a_second;
    brume_clock_adopt_this_thread();
}

Nanoseconds brume_clock_elapsed(void) {
    return (Nanoseconds)((double)steps * SECOND / step_rate);
}

static int64_t steps_in(Nanoseconds length) {
    return (int64_t)((double)length * step_rate / SECOND);
}

static void advance(int64_t count) {
    steps += count;
    this_thread.reads = 0;
    this_thread.waited = 0;
    this_thread.cut_short = 0;
}

void brume_clock_end_frame(void) {
    brume_clock_adopt_this_thread();
    has_drawn = true;
    in_long_wait = false;
    this_thread.may_pause = true;
    advance(1);
}

static bool is_drawing_thread(void) {
    return pthread_equal(drawing_thread, pthread_self());
}

// Whether the drawing thread seems to wait for this one, as for a timer thread, and is not merely slow.
static bool all_else_stands_still(void) {
    const Nanoseconds now = brume_clock_real(CLOCK_MONOTONIC);
    const Nanoseconds watched = now - this_thread.watch.real;
    const bool unmoved = this_thread.watch.real && this_thread.watch.steps == steps && !in_long_wait;
    if (unmoved && watched < STANDSTILL) return false;
    const Nanoseconds work = brume_clock_real(CLOCK_PROCESS_CPUTIME_ID) - brume_clock_real(CLOCK_THREAD_CPUTIME_ID);
    const bool idle = work - this_thread.watch.others_work < watched / 20;
    this_thread.watch.real = now;
    this_thread.watch.others_work = work;
    this_thread.watch.steps = steps;
    return unmoved && idle;
}

// Other threads run at their own pace, so the drawing thread would see their steps at any moment.
static void give_way(int64_t count) {
    if (is_drawing_thread() || all_else_stands_still()) advance(count > 1 ? count : 1);
}

Nanoseconds brume_clock_read_elapsed(void) {
    this_thread.has_read = true;
    if (++this_thread.reads > READS_IN_A_SPIN) {
        this_thread.reads = 0;
        give_way(1);
    }
    return brume_clock_elapsed();
}

Wait brume_clock_begin_wait(const void* caller, Nanoseconds length) {
    if (length <= 0 || !brume_clock_is_fixed_for(caller)) return (Wait){0, 0};
    if (is_drawing_thread()) in_long_wait = length > LONGEST_PAUSE;
    return (Wait){length, brume_clock_real(CLOCK_MONOTONIC)};
}

static void note_full_wait(Nanoseconds length) {
    const bool is_pause = this_thread.may_pause && length <= LONGEST_PAUSE;
    const bool watches_clock = this_thread.has_read;
    this_thread.may_pause = false;
    this_thread.has_read = false;
    this_thread.cut_short = 0;
    if (is_pause || !watches_clock) return;
    // What is left of a wait may be a few nanoseconds.
    this_thread.waited += length > MILLISECOND ? length : MILLISECOND;
    // A calibration at start-up divides by the time that one sleep took.
    if (!has_drawn || steps_in(this_thread.waited) > 0) give_way(steps_in(length));
}

void brume_clock_end_wait(Wait wait, bool expired) {
    if (!wait.length) return;
    // A stream of events could otherwise keep a timer from ever running out.
    if (!expired) this_thread.cut_short += brume_clock_real(CLOCK_MONOTONIC) - wait.real_start;
    if (expired || this_thread.cut_short >= wait.length) note_full_wait(wait.length);
    if (is_drawing_thread()) in_long_wait = false;
}

// A shell sleeps by starting `sleep`. Only whole seconds count, so that a game's quick helper leaves no trace.
void brume_clock_note_child(Nanoseconds real_length) {
    static Nanoseconds total;
    if (has_drawn || !is_drawing_thread()) return;
    const int64_t before = steps_in(total - total % SECOND);
    total += real_length;
    steps += steps_in(total - total % SECOND) - before;
}
