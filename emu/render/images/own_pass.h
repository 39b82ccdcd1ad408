#pragma once

#include "render/renderer.h"

namespace brume::render {

// While it lives, the driver has the program's per-fragment state, and code of brume's own may change any of it.
// What it draws counts in no occlusion query. No draw may be pending.
class OwnPass {
public:
    explicit OwnPass(Renderer& renderer) : renderer_(renderer) {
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
};

}  // namespace brume::render
