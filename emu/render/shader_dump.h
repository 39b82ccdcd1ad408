#pragma once

#include "render/program_source.h"

namespace brume::render {

// For --dump-shaders.
void dump_shaders(const std::string& folder, const std::vector<ShaderText>& shaders);

}  // namespace brume::render
