// The functions that tell the time. Inside libc they do not call one another by name, so each needs its own.

#include <stddef.h>
#include <sys/time.h>
#include <sys/timeb.h>
#include <sys/times.h>
#include <unistd.h>

#include "platform/clock/next.h"
#include "platform/clock/timeline.h"

static Nanoseconds time_for(const void* caller, clockid_t id) {
    return brume_clock_is_fixed_for(caller) ? brume_clock_read(id) : brume_clock_real(id);
}

EXPORTED int clock_gettime(clockid_t id, struct timespec* now) {
    const int result = NEXT(clock_gettime)(id, now);
    if (result == 0 && brume_clock_is_fixed_for(CALLER)) *now = to_timespec(brume_clock_read(id));
    return result;
}

EXPORTED int timespec_get(struct timespec* now, int base) {
    const int result = NEXT(timespec_get)(now, base);
    if (result == TIME_UTC && brume_clock_is_fixed_for(CALLER)) *now = to_timespec(brume_clock_read(CLOCK_REALTIME));
    return result;
}

EXPORTED int gettimeofday(struct timeval* now, void* zone) {
    // The header says that it is never null, and the kernel allows it.
    struct timeval* volatile wanted = now;
    const int result = NEXT(gettimeofday)(now, zone);
    if (result != 0 || !wanted || !brume_clock_is_fixed_for(CALLER)) return result;
    const Nanoseconds fixed = brume_clock_read(CLOCK_REALTIME);
    *now = (struct timeval){fixed / SECOND, fixed % SECOND / MICROSECOND};
    return 0;
}

EXPORTED time_t time(time_t* copy) {
    if (!brume_clock_is_fixed_for(CALLER)) return NEXT(time)(copy);
    const time_t now = brume_clock_read(CLOCK_REALTIME) / SECOND;
    if (copy) *copy = now;
    return now;
}

EXPORTED int ftime(struct timeb* result) {
    const Nanoseconds now = time_for(CALLER, CLOCK_REALTIME);
    *result = (struct timeb){now / SECOND, (unsigned short)(now % SECOND / MILLISECOND), 0, 0};
    return 0;
}

EXPORTED clock_t clock(void) {
    if (!brume_clock_is_fixed_for(CALLER)) return NEXT(clock)();
    return brume_clock_read(CLOCK_PROCESS_CPUTIME_ID) / (SECOND / CLOCKS_PER_SEC);
}

EXPORTED clock_t times(struct tms* used) {
    struct tms* volatile wanted = used;
    if (!brume_clock_is_fixed_for(CALLER)) return NEXT(times)(used);
    const Nanoseconds tick = SECOND / sysconf(_SC_CLK_TCK);
    const Nanoseconds now = brume_clock_read(CLOCK_MONOTONIC);
    if (wanted) *used = (struct tms){(now - MONOTONIC_EPOCH) / tick, 0, 0, 0};
    return now / tick;
}

// std::chrono's clocks. Through libstdc++, a driver's reads would look like the program's.
EXPORTED Nanoseconds brume_clock_steady_now(void) __asm__("_ZNSt6chrono3_V212steady_clock3nowEv");
EXPORTED Nanoseconds brume_clock_system_now(void) __asm__("_ZNSt6chrono3_V212system_clock3nowEv");

Nanoseconds brume_clock_steady_now(void) {
    return time_for(CALLER, CLOCK_MONOTONIC);
}

Nanoseconds brume_clock_system_now(void) {
    return time_for(CALLER, CLOCK_REALTIME);
}
