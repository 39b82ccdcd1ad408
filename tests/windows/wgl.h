#pragma once

#include "support/rendered_test.h"
#include "windows/programs/window.h"
// These need the types of those.
#include <GL/glu.h>
#include <GL/wglext.h>

#define WGL(type, name) reinterpret_cast<type>(reinterpret_cast<void (*)()>(wglGetProcAddress(#name)))

namespace brume::test {

// Makes a list that draws a quad of that colour.
inline GLuint quad_list(const Color& color) {
    const GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    glColor4dv(color.data());
    draw_quad();
    glEndList();
    return list;
}

inline bool runs_on_brume() {
    return std::string_view(reinterpret_cast<const char*>(glGetString(GL_RENDERER))).starts_with("brume on ");
}

}  // namespace brume::test
