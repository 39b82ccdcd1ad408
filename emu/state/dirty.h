#pragma once

#include <cstdint>

namespace brume::state {

// What a setter leaves out of date. Numbers and choices have separate bits: only `key` can lead to another program.
using DirtyMask = uint32_t;

namespace dirty {
constexpr DirtyMask none = 0;

// A batch outlives these: each draw in it has its own row of a table.
constexpr DirtyMask transform = 1 << 0;
constexpr DirtyMask fog = 1 << 1;
constexpr DirtyMask material = 1 << 2;
constexpr DirtyMask per_draw = transform | fog | material;

constexpr DirtyMask key = 1 << 3;
constexpr DirtyMask lights = 1 << 4;
constexpr DirtyMask unit_numbers = 1 << 5;    // texture matrices, generation planes, environment colours
constexpr DirtyMask raster_numbers = 1 << 6;  // clip planes, sizes, stipples, the alpha reference
constexpr DirtyMask driver = 1 << 7;          // what the driver does by itself: blending, depth, stencil...
constexpr DirtyMask textures = 1 << 8;        // which texture a unit samples, or how
constexpr DirtyMask framebuffer = 1 << 9;
constexpr DirtyMask user_uniforms = 1 << 10;  // numbers that only a program's own shaders read
constexpr DirtyMask switches = 1 << 11;       // of what the driver does by itself, only what it has enabled

constexpr DirtyMask all = (1 << 12) - 1;
}  // namespace dirty

}  // namespace brume::state
