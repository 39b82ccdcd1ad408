// Linux's side of the timeline: whether the clock is fixed, and what each of its clocks then shows.

#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/decimal.h"
#include "platform/clock/callers.h"
#include "platform/clock/next.h"
#include "platform/clock/timeline.h"

enum { not_started, starting, real_time, fixed_time };
static _Atomic int mode;

static double read_rate(void) {
    const char* text = getenv("BRUME_FIXED_CLOCK");
    if (!text || !*text || !brume_clock_is_first_copy() || !brume_clock_process_can_draw()) return 0;
    const double rate = brume_clock_parse_rate(text);
    if (rate == 0) fprintf(stderr, "brume: BRUME_FIXED_CLOCK=%s is ignored: expected " BRUME_CLOCK_RATES "\n", text);
    return rate;
}

// Another library's constructor may read a clock before this one has run.
__attribute__((constructor)) static void start(void) {
    int expected = not_started;
    if (!atomic_compare_exchange_strong(&mode, &expected, starting)) return;
    const int error = errno;
    const double rate = read_rate();
    if (rate != 0) {
        brume_clock_begin(rate);
        pthread_atfork(NULL, NULL, brume_clock_adopt_this_thread);
    }
    mode = rate != 0 ? fixed_time : real_time;
    errno = error;
}

bool brume_clock_is_fixed(void) {
    if (mode == not_started) start();
    return mode == fixed_time;
}

bool brume_clock_is_fixed_for(const void* caller) {
    return brume_clock_is_fixed() && !brume_clock_needs_real_time(caller);
}

Nanoseconds brume_clock_real(clockid_t clock) {
    struct timespec now = {0, 0};
    NEXT(clock_gettime)(clock, &now);
    return now.tv_sec * SECOND + now.tv_nsec;
}

static Nanoseconds epoch_of(clockid_t clock) {
    if (clock < 0 || clock == CLOCK_PROCESS_CPUTIME_ID || clock == CLOCK_THREAD_CPUTIME_ID) return 0;
    const bool is_wall = clock == CLOCK_REALTIME || clock == CLOCK_REALTIME_COARSE || clock == CLOCK_REALTIME_ALARM ||
                         clock == CLOCK_TAI;
    return is_wall ? WALL_EPOCH : MONOTONIC_EPOCH;
}

Nanoseconds brume_clock_fixed(clockid_t clock) {
    return epoch_of(clock) + brume_clock_elapsed();
}

Nanoseconds brume_clock_read(clockid_t clock) {
    return epoch_of(clock) + brume_clock_read_elapsed();
}

EXPORTED void brume_clock_note_frame(long frame) {
    (void)frame;
    if (brume_clock_is_fixed()) brume_clock_end_frame();
}
