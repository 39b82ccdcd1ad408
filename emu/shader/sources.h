#pragma once

// The files under shaders/, built in. The target brume_shader_sources has them without any compiler.

#include <cstdint>
#include <string_view>

namespace brume::shader {

// `name` is a path relative to shaders/, or "generated/layer_fog.glsl": fog.glsl as GLSL 330, to paste after
// definitions of SPIRV_CROSS_CONSTANT_ID_0 to 3 (mode, source, distance, dither). Empty if there is no such file.
std::string_view source(std::string_view name);

// Changes when any of the files does.
uint64_t sources_fingerprint();

}  // namespace brume::shader
