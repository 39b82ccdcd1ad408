// The functions that block until a time. The kernel gets a real time as far off as the program's is on the fixed clock.

#include <errno.h>
#include <linux/futex.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdarg.h>
#include <sys/syscall.h>
#include <sys/timerfd.h>
#include <threads.h>
#include <unistd.h>

#include "platform/clock/next.h"
#include "platform/clock/timeline.h"

// For a condition variable or a timer, whose clock cannot be asked for. The epochs are decades apart.
enum { unknown_clock = INT32_MAX };

// Returns how far off the deadline is, and points it at `real` if it was on the fixed clock.
static Nanoseconds convert(const void* caller, clockid_t id, const struct timespec** deadline, struct timespec* real) {
    if (!brume_clock_is_fixed_for(caller)) return 0;
    const Nanoseconds fixed = from_timespec(*deadline);
    if (fixed <= 0) return 0;
    if (id == unknown_clock) id = fixed > WALL_EPOCH / 2 ? CLOCK_REALTIME : CLOCK_MONOTONIC;
    const Nanoseconds left = fixed - brume_clock_fixed(id);
    *real = to_timespec(brume_clock_real(id) + (left > 0 ? left : 0));
    *deadline = real;
    return left;
}

#define WAIT_UNTIL(name, parameters, arguments, id, expired)                                     \
    EXPORTED int name parameters {                                                               \
        struct timespec real;                                                                    \
        const Wait wait = brume_clock_begin_wait(CALLER, convert(CALLER, id, &deadline, &real)); \
        const int result = NEXT(name)(LIST arguments);                                           \
        brume_clock_end_wait(wait, expired);                                                     \
        return result;                                                                           \
    }

// POSIX has most of them twice: for the object's own clock, and for a chosen one.
#define WAIT_UNTIL_PAIR(timed, clocked, Object, expired)                                                             \
    WAIT_UNTIL(timed, (Object object, const struct timespec* deadline), (object, deadline), CLOCK_REALTIME, expired) \
    WAIT_UNTIL(clocked, (Object object, clockid_t id, const struct timespec* deadline), (object, id, deadline), id,  \
               expired)

// clang-format off
WAIT_UNTIL_PAIR(sem_timedwait, sem_clockwait, sem_t*, result != 0 && errno == ETIMEDOUT)
WAIT_UNTIL_PAIR(pthread_mutex_timedlock, pthread_mutex_clocklock, pthread_mutex_t*, result == ETIMEDOUT)
WAIT_UNTIL_PAIR(pthread_rwlock_timedrdlock, pthread_rwlock_clockrdlock, pthread_rwlock_t*, result == ETIMEDOUT)
WAIT_UNTIL_PAIR(pthread_rwlock_timedwrlock, pthread_rwlock_clockwrlock, pthread_rwlock_t*, result == ETIMEDOUT)
WAIT_UNTIL(pthread_cond_timedwait, (pthread_cond_t* condition, pthread_mutex_t* mutex, const struct timespec* deadline),
           (condition, mutex, deadline), unknown_clock, result == ETIMEDOUT)
WAIT_UNTIL(pthread_cond_clockwait,
           (pthread_cond_t* condition, pthread_mutex_t* mutex, clockid_t id, const struct timespec* deadline),
           (condition, mutex, id, deadline), id, result == ETIMEDOUT)
WAIT_UNTIL(pthread_timedjoin_np, (pthread_t thread, void** value, const struct timespec* deadline),
           (thread, value, deadline), CLOCK_REALTIME, result == ETIMEDOUT)
WAIT_UNTIL(cnd_timedwait, (cnd_t* condition, mtx_t* mutex, const struct timespec* deadline),
           (condition, mutex, deadline), CLOCK_REALTIME, result == thrd_timedout)
WAIT_UNTIL(mtx_timedlock, (mtx_t* mutex, const struct timespec* deadline), (mutex, deadline), CLOCK_REALTIME,
           result == thrd_timedout)
// clang-format on

EXPORTED int clock_nanosleep(clockid_t id, int flags, const struct timespec* time, struct timespec* left) {
    struct timespec real;
    const Nanoseconds length = flags & TIMER_ABSTIME ? convert(CALLER, id, &time, &real) : from_timespec(time);
    const Wait wait = brume_clock_begin_wait(CALLER, length);
    const int result = NEXT(clock_nanosleep)(id, flags, time, left);
    brume_clock_end_wait(wait, result == 0);
    return result;
}

static const struct itimerspec* convert_timer(const void* caller, const struct itimerspec* timer,
                                              struct itimerspec* real) {
    if (!timer) return timer;
    *real = *timer;
    const struct timespec* deadline = &timer->it_value;
    convert(caller, unknown_clock, &deadline, &real->it_value);
    return real;
}

EXPORTED int timer_settime(timer_t timer, int flags, const struct itimerspec* value, struct itimerspec* old) {
    struct itimerspec real;
    return NEXT(timer_settime)(timer, flags, flags & TIMER_ABSTIME ? convert_timer(CALLER, value, &real) : value, old);
}

EXPORTED int timerfd_settime(int timer, int flags, const struct itimerspec* value, struct itimerspec* old) {
    struct itimerspec real;
    if (flags & TFD_TIMER_ABSTIME) value = convert_timer(CALLER, value, &real);
    return NEXT(timerfd_settime)(timer, flags, value, old);
}

// std::future and std::counting_semaphore wait on a futex of their own. Like libc's, this takes six words on trust.
EXPORTED long syscall(long number, ...) {
    long words[6];
    va_list list;
    va_start(list, number);
    for (int i = 0; i < 6; ++i) words[i] = va_arg(list, long);
    va_end(list);

    struct timespec real;
    Wait wait = {0, 0};
    if (number == SYS_futex && ((int)words[1] & FUTEX_CMD_MASK) == FUTEX_WAIT_BITSET) {
        const clockid_t id = words[1] & FUTEX_CLOCK_REALTIME ? CLOCK_REALTIME : CLOCK_MONOTONIC;
        const struct timespec* deadline = (const struct timespec*)words[3];
        wait = brume_clock_begin_wait(CALLER, convert(CALLER, id, &deadline, &real));
        words[3] = (long)deadline;
    }
    const long result = NEXT(syscall)(number, words[0], words[1], words[2], words[3], words[4], words[5]);
    brume_clock_end_wait(wait, result != 0 && errno == ETIMEDOUT);
    return result;
}
