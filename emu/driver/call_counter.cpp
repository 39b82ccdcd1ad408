// For --stats: counts the calls of the driver, by standing in front of each function of glad's table.

#include <atomic>
#include <utility>

#include "driver/gl.h"

namespace brume::driver {

namespace {

thread_local uint64_t calls = 0;

template <auto member, class Result, class... Arguments>
[[maybe_unused]] void count(Result(GLAD_API_PTR*& function)(Arguments...)) {
    using Function = Result(GLAD_API_PTR*)(Arguments...);
    static std::atomic<Function> real = nullptr;
    struct Counted {
        static Result GLAD_API_PTR call(Arguments... arguments) {
            ++calls;
            return real.load(std::memory_order_relaxed)(arguments...);
        }
    };
    // A second driver in one process goes uncounted.
    Function known = nullptr;
    if (function && (real.compare_exchange_strong(known, function) || known == function)) function = Counted::call;
}

}  // namespace

void Gl::count_calls() {
#ifndef __EMSCRIPTEN__  // a browser's tools count them, and a page is spared the code
#define FUNCTION(name) count<&GladGLContext::name>(name);
#include "glad_functions.inc"
#endif
}

uint64_t Gl::take_call_count() {
    return std::exchange(calls, 0);
}

}  // namespace brume::driver
