#pragma once

// The fixed clock: a count of steps, to which frames add, and waits that would otherwise never end.

#include <stdbool.h>
#include <stdint.h>
#include <time.h>

typedef int64_t Nanoseconds;
#define MICROSECOND INT64_C(1000)
#define MILLISECOND INT64_C(1000000)
#define SECOND INT64_C(1000000000)

// Both lie in the past, so that a deadline which reaches the kernel unconverted is early, and not years late.
#define WALL_EPOCH (1000000000 * SECOND)
#define MONOTONIC_EPOCH (10 * SECOND)

// Negative for no time or a malformed one, and for one so far off that it stands for "never".
static inline Nanoseconds from_timespec(const struct timespec* time) {
    if (!time || time->tv_sec < 0 || time->tv_sec >= INT32_MAX || time->tv_nsec < 0 || time->tv_nsec >= SECOND)
        return -1;
    return time->tv_sec * SECOND + time->tv_nsec;
}

static inline struct timespec to_timespec(Nanoseconds time) {
    return (struct timespec){time / SECOND, time % SECOND};
}

// Each system defines these two.
bool brume_clock_is_fixed_for(const void* caller);
Nanoseconds brume_clock_real(clockid_t clock);

// Until the first frame, the thread that calls either of these counts as the one that draws.
void brume_clock_begin(double steps_a_second);
void brume_clock_adopt_this_thread(void);

// A frame has just ended on this thread.
void brume_clock_end_frame(void);

// The steps so far. The second is for when the program asks: enough of those move the clock.
Nanoseconds brume_clock_elapsed(void);
Nanoseconds brume_clock_read_elapsed(void);

// On Linux: the last three by clock and by frame number, and whether there is a fixed clock.
void brume_clock_note_frame(long frame);
Nanoseconds brume_clock_fixed(clockid_t clock);
Nanoseconds brume_clock_read(clockid_t clock);
bool brume_clock_is_fixed(void);

typedef struct {
    Nanoseconds length;  // 0 if the wait does not concern the fixed clock
    Nanoseconds real_start;
} Wait;

// These go around each call that blocks for at most `length`, and leave errno alone.
Wait brume_clock_begin_wait(const void* caller, Nanoseconds length);
void brume_clock_end_wait(Wait wait, bool expired);

// The program was blocked for this long until a child process ended.
void brume_clock_note_child(Nanoseconds real_length);
