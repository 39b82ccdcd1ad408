#include "support/stderr_copy.h"

#include <unistd.h>

#include <cstdio>

namespace brume::test {
namespace {

// Copies what goes through the C library's stderr. The descriptor stays as it is, so a crash loses no message.
class StderrCopy {
public:
    static StderrCopy& get() {
        static auto& copy = *new StderrCopy;  // outlives the messages of exit handlers
        return copy;
    }

    std::string text(bool forget) {
        flockfile(stream_);
        std::string result = text_;
        if (forget) text_.clear();
        funlockfile(stream_);
        return result;
    }

private:
    StderrCopy() : stream_(fopencookie(this, "w", {.write = append})) {
        setvbuf(stream_, nullptr, _IONBF, 0);
        stderr = stream_;
    }

    static ssize_t append(void* self, const char* bytes, size_t count) {
        static_cast<StderrCopy*>(self)->text_.append(bytes, count);
        return write(STDERR_FILENO, bytes, count);
    }

    std::string text_;
    FILE* stream_;
};

}  // namespace

std::string stderr_text(bool forget) {
    return StderrCopy::get().text(forget);
}

}  // namespace brume::test
