#include "platform/exit_report.h"

#include <dlfcn.h>
#include <pthread.h>
#include <semaphore.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "api/session.h"
#include "base/notice.h"
#include "platform/capture.h"
#include "platform/posix/linking.h"
#include "platform/run_settings.h"

namespace brume::platform {
namespace {

constexpr int trouble_status = 2;

std::atomic<pid_t> reporting_process = 0;
std::atomic<bool> used_the_layer = false;
std::atomic<bool> has_new_statistics = false;
std::atomic<bool> awaits_swap = false;
std::atomic<bool> reported = false;
std::atomic<pid_t> just_refused_process = 0;
std::atomic<pid_t> unserved_process = 0;
std::atomic<int> ending_signal = 0;
sem_t signal_arrived;

// A program that draws off screen never swaps either, so this takes a file that calls the toolkit's own swap.
void report_missed_swaps() {
    const std::string call = awaits_swap ? find_unadapted_swap() : "";
    if (call.empty()) return;
    say("no swap reached brume, so frames may have lacked their last draws: " + call +
        " directly. Rebuild every file with brume-port's --cflags");
}

// Under `brume run`, the vendor sees only core contexts of a port, whose own brume has the statistics.
bool linked_brume_reports() {
    void* const library = is_linked ? nullptr : dlopen("libbrume-gl.so.0", RTLD_LAZY | RTLD_NOLOAD);
    const auto reports = reinterpret_cast<bool (*)()>(library ? dlsym(library, "brume_gl_reports_at_exit") : nullptr);
    return reports && reports();
}

void report() {
    // A forked child inherits the handler and the counts.
    if (getpid() != reporting_process || reported.exchange(true)) return;
    try {
        report_missed_swaps();
        report_missed_frames();
        if (!run_settings().layer.stats) return;
        if (has_new_statistics) report_statistics();
        if (!used_the_layer && !linked_brume_reports()) say("no statistics: no context of this process ran on brume");
    } catch (const std::exception& error) {
        say(error.what());
    }
}

void say_refusal() {
    const int offered = run_settings().layer.gl_version;
    char message[128];
    std::snprintf(message, sizeof message, "refused a request for a compatibility context above OpenGL %d.%d%s",
                  offered / 10, offered % 10, is_linked ? "" : "; --native leaves it to the driver");
    say_once(message);
}

void end_by(int number) {
    std::signal(number, SIG_DFL);
    kill(getpid(), number);
}

void hand_signal_over(int number) {
    if (getpid() != reporting_process) return end_by(number);
    // A second signal ends the process at once.
    std::signal(number, SIG_DFL);
    ending_signal = number;
    sem_post(&signal_arrived);
}

void* report_when_signalled(void*) {
    while (sem_wait(&signal_arrived) != 0) continue;
    report();
    end_by(ending_signal);
    return nullptr;
}

// Many programs are only ever ended by Ctrl-C. A signal handler may not allocate, so a thread prints the report, and
// then lets the signal take its course. Signals that the program handles or ignores are left to it.
void report_before_fatal_signals() {
    sem_init(&signal_arrived, 0, 0);
    sigset_t all;
    sigset_t programs_mask;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &programs_mask);
    pthread_t reporter{};
    const bool started = pthread_create(&reporter, nullptr, report_when_signalled, nullptr) == 0;
    pthread_sigmask(SIG_SETMASK, &programs_mask, nullptr);
    if (!started) return;
    pthread_detach(reporter);
    for (const int number : {SIGINT, SIGTERM}) {
        struct sigaction present {};
        if (sigaction(number, nullptr, &present) == 0 && present.sa_handler == SIG_DFL) {
            std::signal(number, hand_signal_over);
        }
    }
}

}  // namespace

void report_at_exit() noexcept {
    just_refused_process = 0;
    pid_t nobody = 0;
    if (reporting_process != nobody || !reporting_process.compare_exchange_strong(nobody, getpid())) return;
    std::atexit(report);
    if (run_settings().layer.stats) report_before_fatal_signals();
}

bool reports_at_exit() noexcept {
    return getpid() == reporting_process;
}

void note_layer_in_use() noexcept {
    used_the_layer = has_new_statistics = true;
}

void note_swap_awaited(bool is_awaited) noexcept {
    awaits_swap = is_awaited;
}

void report_statistics() {
    has_new_statistics = false;
    write_messages(api::statistics_report());
}

void report_unfit_driver(std::string_view problem) noexcept {
    say_once(problem);
    if (unserved_process.exchange(getpid()) != 0) return;
    // glibc lets a handler call `exit` again: the remaining handlers run, and the last status counts.
    const auto fail = [](int status, void*) {
        if (status == 0 && !used_the_layer && getpid() == unserved_process) std::exit(trouble_status);
    };
    on_exit(fail, nullptr);
}

void report_refusal() noexcept {
    if (run_settings().layer.debug) return say_refusal();
    just_refused_process = getpid();
    static std::atomic<bool> registered = false;
    if (registered.exchange(true)) return;
    std::atexit([] {
        if (getpid() == just_refused_process) say_refusal();
    });
}

}  // namespace brume::platform
