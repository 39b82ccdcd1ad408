#pragma once

#include <string>

#include "render/look_ups.h"
#include "shader/sources.h"
#include "translate/stage.h"

namespace brume::translate {

// One unit of a stage in the driver's form, after what the layer declares for it.
inline std::string driver_text(Stage stage, const Usage& usage, const std::string& unit) {
    const std::string_view globals =
        shader::source(stage == Stage::vertex ? "vertex_globals.glsl" : "fragment_globals.glsl");
    return "#version 330 core\n#define BRUME_ATTRIBUTE in\n" + std::string(globals) +
           render::program_look_ups(usage.look_ups, stage, 0, {}).declarations + unit;
}

}  // namespace brume::translate
