// Does what each argument names, and prints what the clocks then say. It ends its frames by hand, with no window.

#include <dlfcn.h>
#include <poll.h>
#include <pthread.h>
#include <semaphore.h>
#include <sys/select.h>
#include <sys/time.h>
#include <sys/timeb.h>
#include <sys/timerfd.h>
#include <sys/times.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <functional>
#include <future>
#include <map>
#include <string>
#include <thread>

long driver_time();
void driver_waits_for_a_fence();

namespace {

using std::chrono::milliseconds;

long in_ms(const timespec& time) {
    return time.tv_sec * 1000 + time.tv_nsec / 1000000;
}

timespec from_ms(long time) {
    return {time / 1000, time % 1000 * 1000000};
}

long now(clockid_t clock = CLOCK_MONOTONIC) {
    timespec time{};
    clock_gettime(clock, &time);
    return in_ms(time);
}

// A look-up in libc itself passes the fixed clock by.
long real_now() {
    static void* const function = dlsym(dlopen("libc.so.6", RTLD_LAZY), "clock_gettime");
    timespec time{};
    reinterpret_cast<decltype(&clock_gettime)>(function)(CLOCK_MONOTONIC, &time);
    return in_ms(time);
}

void end_frame() {
    static long frame = 0;
    reinterpret_cast<void (*)(long)>(dlsym(RTLD_DEFAULT, "brume_clock_note_frame"))(++frame);
}

template <class Clock>
long chrono_now() {
    return std::chrono::duration_cast<milliseconds>(Clock::now().time_since_epoch()).count();
}

void print_clocks() {
    timeval day{};
    gettimeofday(&day, nullptr);
    timespec utc{};
    timespec_get(&utc, TIME_UTC);
    timeb old{};
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
    ftime(&old);
    tms used{};
    const long tick = 1000 / sysconf(_SC_CLK_TCK);
    const long ticks = times(&used);
    clockid_t own_cpu{};
    pthread_getcpuclockid(pthread_self(), &own_cpu);
    std::printf("%ld", time(nullptr));
    for (const long value :
         {now(CLOCK_REALTIME), now(CLOCK_REALTIME_COARSE), day.tv_sec * 1000 + day.tv_usec / 1000, in_ms(utc),
          old.time * 1000 + old.millitm, chrono_now<std::chrono::system_clock>(), now(), now(CLOCK_MONOTONIC_RAW),
          now(CLOCK_BOOTTIME), ticks * tick, chrono_now<std::chrono::steady_clock>(), now(CLOCK_PROCESS_CPUTIME_ID),
          now(CLOCK_THREAD_CPUTIME_ID), now(own_cpu), clock() / 1000, used.tms_utime * tick}) {
        std::printf(" %ld", value);
    }
    std::printf("\n");
}

void wait_on_condition(clockid_t clock, long length) {
    pthread_condattr_t attributes;
    pthread_condattr_init(&attributes);
    pthread_condattr_setclock(&attributes, clock);
    pthread_cond_t condition;
    pthread_cond_init(&condition, &attributes);
    pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
    const timespec deadline = from_ms(now(clock) + length);
    pthread_mutex_lock(&mutex);
    pthread_cond_timedwait(&condition, &mutex, &deadline);
    pthread_mutex_unlock(&mutex);
}

// Each blocks for so many milliseconds.
std::map<std::string, std::function<void(long)>> sleeps() {
    return {
        {"usleep", [](long length) { usleep(length * 1000); }},
        {"sleep_for", [](long length) { std::this_thread::sleep_for(milliseconds(length)); }},
        {"poll", [](long length) { poll(nullptr, 0, length); }},
        {"select",
         [](long length) {
             timeval limit{0, length * 1000};
             select(0, nullptr, nullptr, nullptr, &limit);
         }},
        {"clock_nanosleep",
         [](long length) {
             const timespec deadline = from_ms(now() + length);
             clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &deadline, nullptr);
         }},
        {"wall_condition", [](long length) { wait_on_condition(CLOCK_REALTIME, length); }},
        {"monotonic_condition", [](long length) { wait_on_condition(CLOCK_MONOTONIC, length); }},
        {"semaphore",
         [](long length) {
             sem_t semaphore;
             sem_init(&semaphore, 0, 0);
             const timespec deadline = from_ms(now(CLOCK_REALTIME) + length);
             sem_timedwait(&semaphore, &deadline);
         }},
        {"condition_variable",
         [](long length) {
             std::mutex mutex;
             std::unique_lock lock(mutex);
             std::condition_variable().wait_for(lock, milliseconds(length));
         }},
        {"future",
         [](long length) {
             std::promise<void> promise;
             promise.get_future().wait_for(milliseconds(length));
         }},
        {"timerfd",
         [](long length) {
             const int timer = timerfd_create(CLOCK_MONOTONIC, 0);
             const itimerspec value{{}, from_ms(now() + length)};
             timerfd_settime(timer, TFD_TIMER_ABSTIME, &value, nullptr);
             pollfd file{timer, POLLIN, 0};
             poll(&file, 1, length * 1000);
             close(timer);
         }},
    };
}

// Three frames, each with `work`, which is told when its frame began. Prints how long each took.
void run_frames(const std::function<void(long)>& work) {
    for (int frame = 0; frame < 3; ++frame) {
        const long start = now();
        end_frame();
        work(start);
        std::printf("%ld ", now() - start);
    }
}

// Frames 50 ms apart, as glutTimerFunc keeps them.
void run_limited(const std::function<void(long)>& wait) {
    run_frames([&](long start) {
        for (long left = 0; (left = start + 50 - now()) > 0;) wait(left);
    });
}

void run_beside_a_busy_thread() {
    std::atomic<bool> done = false;
    std::atomic<int> rounds = 0;
    std::thread mixer([&] {
        for (; !done; ++rounds) {
            for (int i = 0; i < 20000; ++i) now();
            usleep(1000);
        }
    });
    run_frames([&](long) {
        for (const int last = rounds + 3; rounds < last;) continue;
    });
    done = true;
    mixer.join();
}

void wait_for_the_clock(long length) {
    for (const long end = now() + length; now() < end;) usleep(1000);
}

void wait_in_a_child() {
    const long start = now();
    if (fork() == 0) {
        wait_for_the_clock(50);
        std::printf("%ld ", now() - start);
        std::fflush(stdout);
        _exit(0);
    }
    wait(nullptr);
}

void act(const std::string& what, const std::string& how) {
    if (what == "clocks") print_clocks();
    if (what == "frame") end_frame();
    if (what == "time") std::printf("%ld ", time(nullptr));
    if (what == "elapsed") std::printf("%ld ", now(CLOCK_PROCESS_CPUTIME_ID));
    if (what == "driver_time") std::printf("%ld ", driver_time());
    if (what == "sleep") usleep(std::stoi(how) * 1000);
    if (what == "spin") run_limited([](long) {});
    if (what == "nap") run_limited([](long) { usleep(1); });
    if (what == "limit") run_limited(sleeps().at(how));
    if (what == "pause") run_frames([&](long) { sleeps().at(how)(45); });
    if (what == "slow_driver") run_frames([](long) { driver_waits_for_a_fence(); });
    if (what == "busy_thread") run_beside_a_busy_thread();
    if (what == "timer_thread") run_frames([](long) { std::thread(wait_for_the_clock, 20).join(); });
    if (what == "fork") std::thread(wait_in_a_child).join();
    if (what == "dlerror" && !dlopen("/no/such/library", RTLD_LAZY)) {
        usleep(1);
        std::printf(dlerror() ? "kept" : "lost");
    }
    if (what == "blocks") {
        const long start = real_now();
        sleeps().at(how)(30);
        // The deadline and both readings are cut to whole milliseconds.
        std::printf(real_now() - start >= 28 ? "blocked" : "returned early");
    }
    if (what == "events") {
        // An event is always there, some time after the wait began.
        pollfd file{timerfd_create(CLOCK_MONOTONIC, 0), POLLIN, 0};
        run_limited([&](long left) {
            const itimerspec soon{{}, from_ms(std::stoi(how))};
            timerfd_settime(file.fd, 0, &soon, nullptr);
            poll(&file, 1, left);
        });
    }
}

}  // namespace

int main(int count, char** words) {
    for (int i = 1; i < count; ++i) {
        const std::string word = words[i];
        const size_t sign = word.find('=');
        act(word.substr(0, sign), word.substr(sign + 1));
    }
}
