// Little is drawn between one change of state and the next.

#include "scene.h"

namespace brume::bench {
namespace {

template <class Draw>
DrawFrame each_of(int count, Draw draw) {
    return [things = scatter(count), draw](int) {
        for (size_t i = 0; i < things.size(); ++i) draw(i, things[i]);
    };
}

DrawFrame textures(int scale) {
    std::array<GLuint, 8> names{};
    for (size_t i = 0; i < names.size(); ++i) names[i] = make_texture(static_cast<int>(i));
    return each_of(3000 * scale, [names](size_t i, const Thing& thing) {
        glBindTexture(GL_TEXTURE_2D, names[i % names.size()]);
        draw_sprite(thing);
    });
}

DrawFrame toggles(int scale) {
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glAlphaFunc(GL_GREATER, 0.5f);
    return each_of(2000 * scale, [](size_t i, const Thing& thing) {
        (i & 1 ? glEnable : glDisable)(GL_BLEND);
        (i & 2 ? glEnable : glDisable)(GL_ALPHA_TEST);
        (i & 4 ? glEnable : glDisable)(GL_TEXTURE_2D);
        draw_sprite(thing);
    });
}

DrawFrame texture_matrices(int scale) {
    return each_of(2000 * scale, [](size_t, const Thing& thing) {
        glMatrixMode(GL_TEXTURE);
        glLoadIdentity();
        glTranslatef(thing.color[0], thing.color[1], 0);
        glMatrixMode(GL_MODELVIEW);
        draw_sprite(thing);
    });
}

DrawFrame push_attrib(int scale) {
    return each_of(500 * scale, [](size_t, const Thing& thing) {
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE);
        glDepthMask(GL_FALSE);
        draw_sprite(thing);
        glPopAttrib();
    });
}

DrawFrame new_lists(int scale) {
    constexpr size_t quads_in_list = 200;
    return [things = scatter(50 * quads_in_list * scale)](int) {
        for (size_t first = 0; first < things.size(); first += quads_in_list) {
            const GLuint list = glGenLists(1);
            glNewList(list, GL_COMPILE);
            for (size_t i = 0; i < quads_in_list; ++i) draw_sprite(things[first + i]);
            glEndList();
            glCallList(list);
            glDeleteLists(list, 1);
        }
    };
}

// A light map or a page of glyphs, replaced for each quad.
template <GLenum format>
DrawFrame uploads(int scale) {
    constexpr int side = 512;
    std::vector<GLubyte> texels(side * side * 2);
    for (size_t i = 0; i < texels.size(); ++i) texels[i] = static_cast<GLubyte>(i / 64 + i / side / 4);
    glTexImage2D(GL_TEXTURE_2D, 0, format, side, side, 0, format, GL_UNSIGNED_BYTE, texels.data());
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    return each_of(4 * scale, [texels](size_t, const Thing& thing) {
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, side, side, format, GL_UNSIGNED_BYTE, texels.data());
        draw_sprite(thing);
    });
}

DrawFrame wide_lines(int scale) {
    glLineWidth(3);
    glDisable(GL_TEXTURE_2D);
    return each_of(2000 * scale, [](size_t, const Thing& thing) {
        glBegin(GL_LINES);
        glColor3fv(thing.color.data());
        glVertex3f(thing.x - thing.radius, thing.y - thing.radius / 3, thing.z);
        glVertex3f(thing.x + thing.radius, thing.y + thing.radius / 3, thing.z);
        glEnd();
    });
}

}  // namespace

std::vector<Workload> state_workloads() {
    return {
        {"textures", textures},
        {"toggles", toggles},
        {"texture-matrices", texture_matrices},
        {"push-attrib", push_attrib},
        {"new-lists", new_lists},
        {"alpha-uploads", uploads<GL_ALPHA>},
        {"luminance-uploads", uploads<GL_LUMINANCE_ALPHA>},
        {"wide-lines", wide_lines},
    };
}

}  // namespace brume::bench
