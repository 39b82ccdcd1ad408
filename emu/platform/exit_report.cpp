#include "platform/exit_report.h"

#include <unistd.h>

#include <atomic>
#include <cstdio>
#include <cstdlib>

#include "api/session.h"
#include "base/notice.h"
#include "platform/capture.h"
#include "platform/run_settings.h"

namespace brume::platform {
namespace {

std::atomic<pid_t> reporting_process = 0;
std::atomic<bool> used_the_layer = false;

void report() {
    // A forked child inherits the handler and the counts.
    if (getpid() != reporting_process) return;
    try {
        report_missed_frames();
        if (!run_settings().layer.stats) return;
        if (used_the_layer) {
            std::fputs(api::statistics_report().c_str(), stderr);
        } else {
            say("no statistics: no context of this process ran on brume");
        }
    } catch (const std::exception& error) {
        say(error.what());
    }
}

}  // namespace

void report_at_exit(bool layered) noexcept {
    if (layered) used_the_layer = true;
    pid_t nobody = 0;
    if (reporting_process == nobody && reporting_process.compare_exchange_strong(nobody, getpid())) std::atexit(report);
}

}  // namespace brume::platform
