#pragma once

#include <brume/gl_enums.h>

#include <atomic>
#include <mutex>
#include <vector>

#include "render/driver_info.h"

namespace brume::render {

// The care of driver objects that the contexts of a share group have in common.
class SharedDriver {
public:
    enum Kind { buffer, texture, renderbuffer };

    // An object's last owner can go on any thread, with no context current. It waits here for one that can delete it.
    void retire(Kind kind, GLuint name) noexcept;
    void collect(Driver& gl);

    // Changes when objects are published, or deleted and their names free. What is known of the bindings is then stale.
    uint64_t epoch() const { return epoch_.load(std::memory_order_acquire); }

    // Call it after filling an object at a moment that the program cannot know of, and so cannot wait for.
    void publish(Driver& gl);

    std::atomic<int> contexts = 0;

private:
    struct Retired {
        Kind kind;
        GLuint name;
    };

    std::mutex mutex_;
    std::vector<Retired> retired_;
    std::atomic<bool> has_any_ = false;
    std::atomic<uint64_t> epoch_ = 0;
};

}  // namespace brume::render
