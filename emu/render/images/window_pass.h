#pragma once

#include <map>
#include <string_view>

#include "render/driver_info.h"
#include "state/images/image.h"

namespace brume::render {

// A small program of brume's own that fills a rectangle of the window. Of the program's per-fragment state only the
// scissor, the write masks, dithering and sRGB encoding stay on. The renderer must forget the driver's state
// afterwards.
class WindowPass {
public:
    WindowPass(Driver& gl, std::string_view fragment_shader) : gl_(gl), fragment_shader_(fragment_shader) {}

    void begin(const state::Region& area);
    // `name` is a literal.
    GLint uniform(const char* name);
    void draw() const;
    void release();

private:
    void build();

    Driver& gl_;
    std::string_view fragment_shader_;
    GLuint program_ = 0;
    GLuint vertex_array_ = 0;
    std::map<std::string_view, GLint> locations_;
};

}  // namespace brume::render
