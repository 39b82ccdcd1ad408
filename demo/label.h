#pragma once

#include <glm/vec3.hpp>
#include <string>

namespace viewer {

// Writes `text` above a point of the scene with glBitmap, in the current colour and the panel's font.
void draw_label(glm::vec3 point, const std::string& text);

}  // namespace viewer
