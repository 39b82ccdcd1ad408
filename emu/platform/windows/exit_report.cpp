// There are no forks and no signals here, and a DLL has no say in the exit status.

#include "platform/exit_report.h"

#include <atomic>
#include <cstdlib>

#include "api/session.h"
#include "base/notice.h"
#include "platform/capture.h"
#include "platform/run_settings.h"

namespace brume::platform {
namespace {

std::atomic<bool> is_registered = false;
std::atomic<bool> used_the_layer = false;
std::atomic<bool> has_new_statistics = false;

void report() {
    try {
        report_missed_frames();
        if (!run_settings().layer.stats) return;
        if (has_new_statistics) report_statistics();
        if (!used_the_layer) say("no statistics: no context of this process ran on brume");
    } catch (const std::exception& error) {
        say(error.what());
    }
}

}  // namespace

void report_at_exit() noexcept {
    if (!is_registered.exchange(true)) std::atexit(report);
}

void note_layer_in_use() noexcept {
    used_the_layer = has_new_statistics = true;
}

void note_swap_awaited(bool /*is_awaited*/) noexcept {}

void report_statistics() {
    has_new_statistics = false;
    write_messages(api::statistics_report());
}

void report_unfit_driver(std::string_view problem) noexcept {
    say_once(problem);
}

// opengl32.dll refuses nothing: it leaves such a request to the system, and says so.
void report_refusal() noexcept {}

}  // namespace brume::platform
