// The functions that tell the time, and those that block for a length of it.

#include "platform/clock/windows/clocks.h"

#include <stdatomic.h>
#include <windows.h>

#include "platform/clock/timeline.h"
#include "platform/clock/windows/imports.h"

// A FILETIME counts in these, from 1601.
#define FILE_TIME_UNIT 100
#define FILE_TIME_OF_1970 INT64_C(116444736000000000)

// The clocks that count from a moment of their own. They are the first of the hooks.
enum { counter, ticks, long_ticks, multimedia_time, process_time, counting_clocks };

static Hook* hook_of(int clock);
static bool started_late;
static int64_t counter_rate;

bool brume_clock_is_fixed_for(const void* caller) {
    (void)caller;
    return true;  // no other code is pointed here
}

Nanoseconds brume_clock_real(clockid_t clock) {
    struct timespec now = {0, 0};
    clock_gettime(clock, &now);
    return now.tv_sec * SECOND + now.tv_nsec;
}

static int64_t real_count(int clock) {
    const Function original = hook_of(clock)->original;
    LARGE_INTEGER count;
    switch (clock) {
        case counter: QueryPerformanceCounter(&count); return count.QuadPart;
        case long_ticks: return (int64_t)((ULONGLONG(WINAPI*)(void))original)();
        case process_time: return ((clock_t(*)(void))original)();
        default: return ((DWORD(WINAPI*)(void))original)();
    }
}

// A game that has seen a real count must not see it go back. Whole seconds round every later step alike in each run.
static int64_t first_second(int clock, int64_t rate) {
    if (!started_late) return clock == process_time ? 0 : MONOTONIC_EPOCH / SECOND;
    static _Atomic int64_t seconds[counting_clocks];
    int64_t unknown = 0;
    if (!seconds[clock]) atomic_compare_exchange_strong(&seconds[clock], &unknown, real_count(clock) / rate + 1);
    return seconds[clock];
}

static int64_t fixed_count(int clock, int64_t rate) {
    const Nanoseconds elapsed = brume_clock_read_elapsed();
    return (first_second(clock, rate) + elapsed / SECOND) * rate + elapsed % SECOND * rate / SECOND;
}

static BOOL WINAPI query_performance_counter(LARGE_INTEGER* count) {
    count->QuadPart = fixed_count(counter, counter_rate);
    return TRUE;
}

static DWORD WINAPI get_tick_count(void) {
    return (DWORD)fixed_count(ticks, 1000);
}

static ULONGLONG WINAPI get_tick_count_64(void) {
    return fixed_count(long_ticks, 1000);
}

static DWORD WINAPI time_get_time(void) {
    return (DWORD)fixed_count(multimedia_time, 1000);
}

static clock_t runtime_clock(void) {
    return (clock_t)fixed_count(process_time, CLOCKS_PER_SEC);
}

static Nanoseconds fixed_date(void) {
    return WALL_EPOCH + brume_clock_read_elapsed();
}

static void WINAPI get_system_time_as_file_time(FILETIME* now) {
    const uint64_t count = FILE_TIME_OF_1970 + fixed_date() / FILE_TIME_UNIT;
    *now = (FILETIME){(DWORD)count, (DWORD)(count >> 32)};
}

static void WINAPI get_system_time(SYSTEMTIME* now) {
    FILETIME count;
    get_system_time_as_file_time(&count);
    FileTimeToSystemTime(&count, now);
}

static void WINAPI get_local_time(SYSTEMTIME* now) {
    SYSTEMTIME universal;
    get_system_time(&universal);
    SystemTimeToTzSpecificLocalTime(NULL, &universal, now);
}

static int32_t time_32(int32_t* copy) {
    const int32_t now = (int32_t)(fixed_date() / SECOND);
    if (copy) *copy = now;
    return now;
}

static int64_t time_64(int64_t* copy) {
    const int64_t now = fixed_date() / SECOND;
    if (copy) *copy = now;
    return now;
}

// Waits take as long as ever; the timeline is told of them.
static Wait begin_wait(DWORD length) {
    return brume_clock_begin_wait(NULL, length == INFINITE ? 0 : length * MILLISECOND);
}

static DWORD end_wait(Wait wait, DWORD result, DWORD on_expiry) {
    const DWORD error = GetLastError();
    brume_clock_end_wait(wait, result == on_expiry);
    SetLastError(error);
    return result;
}

static DWORD WINAPI sleep_ex(DWORD length, BOOL alertable) {
    const Wait wait = begin_wait(length);
    return end_wait(wait, SleepEx(length, alertable), 0);
}

static void WINAPI plain_sleep(DWORD length) {
    sleep_ex(length, FALSE);
}

static DWORD WINAPI wait_for_object(HANDLE object, DWORD length) {
    const Wait wait = begin_wait(length);
    return end_wait(wait, WaitForSingleObject(object, length), WAIT_TIMEOUT);
}

static DWORD WINAPI wait_for_message(DWORD count, const HANDLE* objects, BOOL all, DWORD length, DWORD kinds) {
    const Wait wait = begin_wait(length);
    return end_wait(wait, MsgWaitForMultipleObjects(count, objects, all, length, kinds), WAIT_TIMEOUT);
}

#define HOOK(export, function) \
    { .name = (export), .replacement = (Function)(function) }

static Hook clock_hooks[] = {
    [counter] = HOOK("QueryPerformanceCounter", query_performance_counter),
    [ticks] = HOOK("GetTickCount", get_tick_count),
    [long_ticks] = HOOK("GetTickCount64", get_tick_count_64),
    [multimedia_time] = HOOK("timeGetTime", time_get_time),
    [process_time] = HOOK("clock", runtime_clock),
    HOOK("GetSystemTimeAsFileTime", get_system_time_as_file_time),
    HOOK("GetSystemTimePreciseAsFileTime", get_system_time_as_file_time),
    HOOK("GetSystemTime", get_system_time),
    HOOK("GetLocalTime", get_local_time),
    HOOK("_time32", time_32),
    HOOK("_time64", time_64),
    // A runtime's `time` is as wide as a pointer.
    HOOK("time", sizeof(void*) == 4 ? (Function)time_32 : (Function)time_64),
    HOOK("Sleep", plain_sleep),
    HOOK("SleepEx", sleep_ex),
    HOOK("WaitForSingleObject", wait_for_object),
    HOOK("MsgWaitForMultipleObjects", wait_for_message),
};

static Hook* hook_of(int clock) {
    return &clock_hooks[clock];
}

void brume_clock_fix(double rate, bool has_run) {
    LARGE_INTEGER frequency;
    QueryPerformanceFrequency(&frequency);
    counter_rate = frequency.QuadPart;
    started_late = has_run;
    brume_clock_begin(rate);
    brume_clock_hook_imports(clock_hooks, ARRAYSIZE(clock_hooks));
}

void brume_clock_step(void) {
    brume_clock_end_frame();
}
