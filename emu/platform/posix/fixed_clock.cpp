// Tells the fixed clock, which is a library of its own, about frames.

#include <dlfcn.h>

#include "base/notice.h"
#include "platform/posix/linking.h"
#include "platform/run_settings.h"
#include "platform/system.h"

namespace brume::platform {
namespace {

// libc is ahead of a library that the program needs only through another, or opens later.
void check_clock_is_in_front() noexcept {
    try {
        // Sanitizers stand in front of clock_gettime, and so would hide the order.
        if (!library_with("timespec_get").starts_with("libc.so")) return;
        say_once(
            "BRUME_FIXED_CLOCK has no effect, because only a library links brume::port: link the executable to it too");
    } catch (const std::exception&) {
        say_once("out of memory while checking the fixed clock");
    }
}

}  // namespace

bool is_above_vendor() noexcept {
    return is_linked && dlopen("libGLX_brume.so.0", RTLD_LAZY | RTLD_NOLOAD);
}

void advance_fixed_clock(long frame) noexcept {
    static const auto tell_clock = reinterpret_cast<void (*)(long)>(dlsym(RTLD_DEFAULT, "brume_clock_note_frame"));
    if (tell_clock) {
        if (frame == 1 && run_settings().has_fixed_clock) check_clock_is_in_front();
        tell_clock(frame);
    } else if (run_settings().has_fixed_clock) {
        say_once("BRUME_FIXED_CLOCK has no effect here: start the program with brume run, or link brume::port");
    }
}

}  // namespace brume::platform
