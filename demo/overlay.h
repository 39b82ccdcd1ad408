#pragma once

#include <brume/gl.h>

#include <glm/vec2.hpp>

namespace viewer {

// Dear ImGui's context and look, with its lists drawn in legacy calls.
class Overlay {
public:
    Overlay();
    Overlay(const Overlay&) = delete;
    Overlay& operator=(const Overlay&) = delete;
    ~Overlay();

    void begin_frame(glm::ivec2 size, float scale, float seconds);
    void draw() const;

private:
    void rebuild_font();

    GLuint font_ = 0;
    float scale_ = 0;
};

}  // namespace viewer
