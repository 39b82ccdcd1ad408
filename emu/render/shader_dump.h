#pragma once

#include "driver/program.h"

namespace brume::render {

// For --dump-shaders.
void dump_shaders(const std::string& folder, const driver::ProgramText& text);

}  // namespace brume::render
