#pragma once

#include "render/renderer.h"

namespace brume::render {

// While it lives, the driver has the program's per-fragment state, and code of brume's own may change any of it.
// No draw may be pending.
class OwnPass {
public:
    explicit OwnPass(Renderer& renderer) : renderer_(renderer) { renderer.apply_driver_state(); }
    OwnPass(const OwnPass&) = delete;
    OwnPass& operator=(const OwnPass&) = delete;
    ~OwnPass() { renderer_.forget_driver_state(); }

private:
    Renderer& renderer_;
};

}  // namespace brume::render
