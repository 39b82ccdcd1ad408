#include "platform/wgl/fixed_clock.h"

#include <atomic>

#include "base/decimal.h"
#include "base/notice.h"
#include "base/settings.h"
#include "platform/clock/windows/clocks.h"
#include "platform/system.h"
#include "platform/windows/win32.h"

namespace brume::platform::wgl {
namespace {

std::atomic<bool> is_clock_fixed = false;

void start_fixed_clock(bool has_run) noexcept {
    static std::atomic<bool> was_asked = false;
    if (was_asked.exchange(true)) return;
    const KeptError kept;
    try {
        const std::string text = environment_text("BRUME_FIXED_CLOCK");
        if (text.empty()) return;
        const double rate = brume_clock_parse_rate(text.c_str());
        if (rate == 0) return say("BRUME_FIXED_CLOCK=" + text + " is ignored: expected " BRUME_CLOCK_RATES);
        brume_clock_fix(rate, has_run);
        is_clock_fixed = true;
        if (has_run)
            say("the clock is fixed from here on: a time that the game read before was real, and may not repeat");
    } catch (const std::exception&) {
        say("out of memory while starting the fixed clock");
    }
}

}  // namespace

void start_fixed_clock_late() noexcept {
    start_fixed_clock(true);
}

}  // namespace brume::platform::wgl

void brume::platform::advance_fixed_clock(long /*frame*/) noexcept {
    if (wgl::is_clock_fixed) brume_clock_step();
}

// This is the last moment before a game that imports the DLL reads its clocks. It reads brume.ini, and loads nothing.
extern "C" BOOL WINAPI DllMain(HINSTANCE /*module*/, DWORD reason, void* starts_with_process) {
    if (reason == DLL_PROCESS_ATTACH && starts_with_process) brume::platform::wgl::start_fixed_clock(false);
    return TRUE;
}
