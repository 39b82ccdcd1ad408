#include "driver/shared_objects.h"

#include <algorithm>

#include "base/notice.h"
#include "driver/gl.h"

namespace brume::driver {

void SharedObjects::retire(Kind kind, GLuint name) noexcept {
    if (name == 0) return;
    try {
        const std::lock_guard lock(mutex_);
        retired_.push_back({kind, name});
        has_any_ = true;
    } catch (const std::exception&) {
        say_once("out of memory: a deleted object stays with the driver until its context goes");
    }
}

void SharedObjects::collect(Gl& gl) {
    if (!has_any_) return;
    const std::lock_guard lock(mutex_);
    ++epoch_;
    for (const auto [kind, name] : retired_) {
        switch (kind) {
            case buffer: gl.DeleteBuffers(1, &name); break;
            case texture: gl.DeleteTextures(1, &name); break;
            case renderbuffer: gl.DeleteRenderbuffers(1, &name); break;
        }
    }
    retired_.clear();
    has_any_ = false;
}

int SharedObjects::take_slot() {
    const std::lock_guard lock(mutex_);
    const size_t slot = std::find(taken_slots_.begin(), taken_slots_.end(), false) - taken_slots_.begin();
    if (slot == taken_slots_.size()) taken_slots_.push_back(false);
    taken_slots_[slot] = true;
    return static_cast<int>(slot);
}

void SharedObjects::free_slot(int slot) {
    const std::lock_guard lock(mutex_);
    taken_slots_[slot] = false;
}

}  // namespace brume::driver
