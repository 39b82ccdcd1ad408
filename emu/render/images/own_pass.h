#pragma once

#include "render/debug_group.h"
#include "render/renderer.h"

namespace brume::render {

// While it lives, the driver has the program's per-fragment state, and code of brume's own may change any of it.
// What it draws counts in no occlusion query. No draw may be pending.
class OwnPass {
public:
    OwnPass(Renderer& renderer, const char* call) : renderer_(renderer), group_(renderer.driver(), call) {
        renderer.apply_driver_state();
        renderer.queries.pause();
    }
    OwnPass(const OwnPass&) = delete;
    OwnPass& operator=(const OwnPass&) = delete;
    ~OwnPass() {
        renderer_.queries.resume();
        renderer_.forget_driver_state();
    }

private:
    Renderer& renderer_;
    DebugGroup group_;
};

}  // namespace brume::render
