#pragma once

// The layer's only way to the translator, and so to glslang and SPIRV-Cross. A page that has no shaders of its own is
// linked with another table, and without all three.

#include "render/programs/glsl_program.h"
#include "translate/arb/program.h"
#include "translate/cross_compile.h"
#include "translate/glsl/shader.h"

namespace brume::render {

struct Compiler {
    bool is_linked;
    decltype(&translate::glsl::compile) compile_glsl;
    decltype(&render::link_glsl) link_glsl;
    decltype(&translate::arb::translate) translate_arb;
    decltype(&translate::cross_compile) cross_compile;
};

extern const Compiler compiler;

}  // namespace brume::render
