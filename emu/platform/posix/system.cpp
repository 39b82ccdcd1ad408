#include "platform/system.h"

#include <pthread.h>

#include <cerrno>
#include <csignal>

#include "platform/run_settings.h"

namespace brume::platform {
namespace {

sigset_t blocked_signals() {
    sigset_t blocked;
    pthread_sigmask(SIG_BLOCK, nullptr, &blocked);
    return blocked;
}

// A signal is blocked while its handler runs.
bool may_be_in_signal_handler(const sigset_t& usually_blocked) {
    const sigset_t blocked = blocked_signals();
    for (int number = 1; number < NSIG; ++number) {
        if (sigismember(&blocked, number) == 1 && sigismember(&usually_blocked, number) == 0) return true;
    }
    return false;
}

struct ThreadExit {
    void (*work)(bool is_interrupted);
    const sigset_t usually_blocked = blocked_signals();

    ~ThreadExit() { work(may_be_in_signal_handler(usually_blocked)); }
};

}  // namespace

std::string program_name() {
    return program_invocation_short_name;
}

void before_thread_exits(void (*work)(bool is_interrupted)) noexcept {
    thread_local const ThreadExit exit{work};
}

void in_forked_child(void (*work)()) noexcept {
    pthread_atfork(nullptr, nullptr, work);
}

bool can_be_native() noexcept {
    return !is_linked;
}

bool is_own_function(api::Proc /*function*/) noexcept {
    return false;  // the adapters give the driver's while brume is asking
}

}  // namespace brume::platform
