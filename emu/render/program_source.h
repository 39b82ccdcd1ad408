#pragma once

// A variant's text: the files of shaders/, behind the macros of its key.

#include "render/blocks.h"

namespace brume::render {

struct ShaderText {
    GLenum stage;
    std::string text;
};

// brume's own shader comes first in each stage, then the units of the program's.
std::vector<ShaderText> program_source(const ProgramKey& key, const StageCode* vertex, const StageCode* fragment,
                                       const DrawTables& tables);

}  // namespace brume::render
