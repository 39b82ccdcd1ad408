#include "render/shared_driver.h"

#include "base/notice.h"
#include "render/driver.h"

namespace brume::render {

void SharedDriver::retire(Kind kind, GLuint name) noexcept {
    if (name == 0) return;
    try {
        const std::lock_guard lock(mutex_);
        retired_.push_back({kind, name});
        has_any_ = true;
    } catch (const std::exception&) {
        say_once("out of memory: a deleted object stays with the driver until its context goes");
    }
}

void SharedDriver::collect(Driver& gl) {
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

void SharedDriver::publish(Driver& gl) {
    if (contexts <= 1) return;
    gl.Finish();
    ++epoch_;  // another context sees the new contents only once it has attached the object again
}

}  // namespace brume::render
