// The functions that block for a length of time. They take as long as ever; the timeline is told of them.

#include <poll.h>
#include <sys/epoll.h>
#include <sys/select.h>
#include <sys/wait.h>
#include <threads.h>
#include <unistd.h>

#include "platform/clock/next.h"
#include "platform/clock/timeline.h"

// Each of these returns 0 when its time has run out.
#define SLEEP(type, name, parameters, arguments, length)          \
    EXPORTED type name parameters {                               \
        const Wait wait = brume_clock_begin_wait(CALLER, length); \
        const type result = NEXT(name)(LIST arguments);           \
        brume_clock_end_wait(wait, result == 0);                  \
        return result;                                            \
    }

static Nanoseconds from_timeval(const struct timeval* time) {
    if (!time || time->tv_sec < 0 || time->tv_sec >= INT32_MAX || time->tv_usec < 0 || time->tv_usec > INT32_MAX)
        return -1;
    return time->tv_sec * SECOND + time->tv_usec * MICROSECOND;
}

// clang-format off
SLEEP(unsigned, sleep, (unsigned seconds), (seconds), seconds * SECOND)
SLEEP(int, usleep, (useconds_t length), (length), length * MICROSECOND)
SLEEP(int, nanosleep, (const struct timespec* length, struct timespec* left), (length, left), from_timespec(length))
SLEEP(int, thrd_sleep, (const struct timespec* length, struct timespec* left), (length, left), from_timespec(length))
SLEEP(int, poll, (struct pollfd* files, nfds_t count, int limit), (files, count, limit), limit * MILLISECOND)
SLEEP(int, __poll_chk, (struct pollfd* files, nfds_t count, int limit, size_t size), (files, count, limit, size),
      limit * MILLISECOND)
SLEEP(int, ppoll, (struct pollfd* files, nfds_t count, const struct timespec* limit, const sigset_t* mask),
      (files, count, limit, mask), from_timespec(limit))
SLEEP(int, __ppoll_chk,
      (struct pollfd* files, nfds_t count, const struct timespec* limit, const sigset_t* mask, size_t size),
      (files, count, limit, mask, size), from_timespec(limit))
SLEEP(int, select, (int count, fd_set* in, fd_set* out, fd_set* odd, struct timeval* limit),
      (count, in, out, odd, limit), from_timeval(limit))
SLEEP(int, pselect,
      (int count, fd_set* in, fd_set* out, fd_set* odd, const struct timespec* limit, const sigset_t* mask),
      (count, in, out, odd, limit, mask), from_timespec(limit))
SLEEP(int, epoll_wait, (int set, struct epoll_event* events, int count, int limit), (set, events, count, limit),
      limit * MILLISECOND)
SLEEP(int, epoll_pwait, (int set, struct epoll_event* events, int count, int limit, const sigset_t* mask),
      (set, events, count, limit, mask), limit * MILLISECOND)
// clang-format on

EXPORTED pid_t waitpid(pid_t child, int* status, int options) {
    if (!brume_clock_is_fixed_for(CALLER)) return NEXT(waitpid)(child, status, options);
    const Nanoseconds begun = brume_clock_real(CLOCK_MONOTONIC);
    const pid_t result = NEXT(waitpid)(child, status, options);
    brume_clock_note_child(brume_clock_real(CLOCK_MONOTONIC) - begun);
    return result;
}
