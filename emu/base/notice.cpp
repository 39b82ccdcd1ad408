#include "base/notice.h"

#include <cstdio>
#include <mutex>
#include <set>
#include <string>

namespace brume {

void write_messages(std::string_view lines) noexcept {
    std::fwrite(lines.data(), 1, lines.size(), stderr);
    if (copy_messages) copy_messages(lines);
}

void say(std::string_view message) noexcept {
    try {
        if (copy_messages) return write_messages(std::string("brume: ").append(message).append("\n"));
    } catch (const std::exception&) {
        // What follows needs no memory.
    }
    std::fprintf(stderr, "brume: %.*s\n", static_cast<int>(message.size()), message.data());
}

void say_once(std::string_view message) noexcept {
    struct Said {
        std::mutex mutex;
        std::set<std::string, std::less<>> messages;
    };
    constexpr size_t max_messages = 256;
    try {
        // Never destroyed: a game may still draw from another thread or an atexit handler.
        static auto& said = *new Said;
        const std::lock_guard lock(said.mutex);
        if (said.messages.size() >= max_messages || said.messages.contains(message)) return;
        said.messages.emplace(message);
    } catch (const std::exception&) {
        // With no memory to remember it by, the message may be repeated.
    }
    say(message);
}

}  // namespace brume
