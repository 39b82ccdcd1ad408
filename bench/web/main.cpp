// One workload in a page, for measure.mjs, which asks for each frame. It is linked to brume, and to the peer.

#include <GL/gl.h>

#include <cstdint>

#include "../workloads.h"

// The peer starts only under Emscripten's SDL 1.
extern "C" int SDL_Init(uint32_t systems);
extern "C" void* SDL_SetVideoMode(int width, int height, int bits, uint32_t flags);

namespace {
brume::bench::DrawFrame draw;
}

extern "C" [[gnu::visibility("default")]] void draw_frame(int frame) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw(frame);
}

int main(int argc, char** argv) {
    using namespace brume::bench;
    constexpr uint32_t video = 0x20, opengl = 0x04000000;
    if (argc != 2 || SDL_Init(video) != 0 || !SDL_SetVideoMode(window_width, window_height, 0, opengl)) return 1;
    set_up_scene();
    for (const Workload& workload : plain_workloads()) {
        if (workload.name == argv[1]) draw = workload.load(1);
    }
    return draw ? 0 : 1;
}
