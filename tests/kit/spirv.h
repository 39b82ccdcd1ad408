#pragma once

// SPIR-V as bytes, by way of glslang and SPIRV-Tools. Each failure is an exception that holds the tool's log.

#include <string>

namespace brume::test {

enum class Source { glsl_vertex, glsl_fragment, hlsl_fragment };

std::string compile_for_vulkan(Source source, const std::string& text);

// What spirv-as and spirv-link would make of the two.
std::string link_spirv(const std::string& host_assembly, const std::string& library);

// spirv-val, for Vulkan 1.0.
void validate_spirv(const std::string& module);

// glslang's check of an OpenGL or OpenGL ES fragment shader, which is stricter than Mesa's.
void validate_glsl(const std::string& text);

}  // namespace brume::test
