#pragma once

// What desktop/ and web/ each give to the rest of the viewer, besides a window and its events.

#include <brume/shader.h>

#include <string>

#include "settings.h"

namespace viewer::platform {

// The panel's words that differ.
extern const char* const subtitle;
extern const char* const controls_hint;
extern const char* const copy_view_caption;

// Puts what reopens this view on the clipboard.
void copy_view(const Settings& settings);

// The bytes of a whole fragment shader. Throws std::runtime_error.
std::string shader(const brume_shader_options& options);

// Makes the texture a copy of the window's lower left corner.
void copy_to_texture(GLuint texture, glm::ivec2 size);

}  // namespace viewer::platform
