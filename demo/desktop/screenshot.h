#pragma once

#include <glm/vec2.hpp>
#include <string>

namespace viewer {

// Saves the back buffer as a PNG. Throws std::runtime_error.
void save_screenshot(const std::string& path, glm::ivec2 size);

}  // namespace viewer
