#pragma once

#include <brume/gl_enums.h>

#include <atomic>
#include <mutex>
#include <vector>

#include "driver/caps.h"

namespace brume::driver {

// The care of driver objects that the contexts of a share group have in common.
class SharedObjects {
public:
    enum Kind { buffer, texture, renderbuffer };

    // An object's last owner can go on any thread, with no context current. It waits here for one that can delete it.
    void retire(Kind kind, GLuint name) noexcept;
    void collect(Gl& gl);

    // Changes when objects are deleted and their names free. What is known of the bindings is then stale.
    uint64_t epoch() const { return epoch_.load(std::memory_order_acquire); }

    // Buffers and lists reach the driver when a draw needs them, a moment that the program cannot wait for in another
    // context. So each context has a slot, and driver copies of its own. They pass to whichever takes the slot next.
    int take_slot();
    void free_slot(int slot);

private:
    struct Retired {
        Kind kind;
        GLuint name;
    };

    std::mutex mutex_;
    std::vector<Retired> retired_;
    std::vector<bool> taken_slots_;
    std::atomic<bool> has_any_ = false;
    std::atomic<uint64_t> epoch_ = 0;
};

}  // namespace brume::driver
