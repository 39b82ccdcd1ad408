#pragma once

// What glLinkProgram makes.

#include <map>

#include "render/user_stage.h"
#include "translate/glsl/shader.h"

namespace brume::render {

class Renderer;

struct GlslProgram {
    UserStages stages;
    std::shared_ptr<state::UniformTable> uniforms;

    // As the program wrote them, built-in ones included.
    std::vector<driver::ActiveVariable> active_uniforms;
    std::vector<driver::ActiveVariable> active_attributes;
    std::map<std::string, int, std::less<>> attribute_locations;
};

using AttributeBindings = std::map<std::string, int, std::less<>>;
using GlslUnits = std::vector<std::shared_ptr<const translate::glsl::Unit>>;

// Null, with the reason in `log`, if the units do not link.
std::shared_ptr<const GlslProgram> link_glsl(Renderer& renderer, GLuint name, const GlslUnits& units,
                                             const AttributeBindings& bindings, std::string& log);

}  // namespace brume::render
