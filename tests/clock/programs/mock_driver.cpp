// A library with a driver's name, which does what drivers do with clocks.

#include <unistd.h>

#include <chrono>
#include <ctime>

long driver_time() {
    timespec now{};
    clock_gettime(CLOCK_REALTIME, &now);
    return now.tv_sec;
}

void driver_waits_for_a_fence() {
    for (int i = 0; i < 30000; ++i) {
        driver_time();
        static_cast<void>(std::chrono::steady_clock::now());
    }
    const auto end = std::chrono::steady_clock::now() + std::chrono::milliseconds(50);
    while (std::chrono::steady_clock::now() < end) usleep(5000);
}
