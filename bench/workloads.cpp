// Plain OpenGL 1.1, written as a game of its time would have it. Nothing here knows of brume.

#include <cmath>

#include "scene.h"

namespace brume::bench {
namespace {

DrawFrame quads(int scale) {
    return [things = scatter(20000 * scale)](int) {
        for (const Thing& thing : things) draw_sprite(thing);
    };
}

DrawFrame fog_numbers(int scale) {
    return [things = scatter(4000 * scale)](int) {
        for (const Thing& thing : things) {
            const std::array<GLfloat, 4> color{thing.color[2], thing.color[0], thing.color[1], 1};
            glFogf(GL_FOG_DENSITY, 0.03f * thing.color[0]);
            glFogfv(GL_FOG_COLOR, color.data());
            draw_sprite(thing);
        }
    };
}

DrawFrame fog_modes(int scale) {
    return [things = scatter(3000 * scale)](int) {
        constexpr std::array modes{GL_LINEAR, GL_EXP, GL_EXP2};
        for (size_t i = 0; i < things.size(); ++i) {
            glFogi(GL_FOG_MODE, modes[i % modes.size()]);
            draw_sprite(things[i]);
        }
    };
}

GLuint make_cube() {
    const GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    glBegin(GL_QUADS);
    for (int face = 0; face < 6; ++face) {
        const int axis = face / 2;
        const float side = face % 2 ? -1 : 1;
        Vec3 normal{};
        normal[axis] = side;
        glNormal3fv(normal.data());
        for (const auto& [s, t] : {std::array{0.f, 0.f}, {1.f, 0.f}, {1.f, 1.f}, {0.f, 1.f}}) {
            Vec3 corner{};
            corner[axis] = side / 4;
            corner[(axis + 1) % 3] = side * (s - 0.5f) / 2;
            corner[(axis + 2) % 3] = (t - 0.5f) / 2;
            glTexCoord2f(s, t);
            glVertex3fv(corner.data());
        }
    }
    glEnd();
    glEndList();
    return list;
}

DrawFrame cubes(int scale) {
    turn_on_sun();
    glEnable(GL_CULL_FACE);
    return [things = scatter(3000 * scale), cube = make_cube()](int frame) {
        for (const Thing& thing : things) {
            glPushMatrix();
            glTranslatef(thing.x, thing.y, thing.z);
            glRotatef(frame + 360 * thing.color[0], thing.color[0], thing.color[1], thing.color[2]);
            glCallList(cube);
            glPopMatrix();
        }
    };
}

constexpr int patch_cells = 11;  // each way, so 242 triangles

struct PatchVertex {
    Vec3 position;
    std::array<GLfloat, 2> texture;
    std::array<GLubyte, 4> color;
};

std::vector<PatchVertex> make_patch(const Thing& thing) {
    std::vector<PatchVertex> vertices;
    for (int row = 0; row <= patch_cells; ++row) {
        for (int column = 0; column <= patch_cells; ++column) {
            const float s = static_cast<float>(column) / patch_cells, t = static_cast<float>(row) / patch_cells;
            const float height = std::sin(5 * s) * std::cos(4 * t);
            const auto shade = [&](int i) { return static_cast<GLubyte>(thing.color[i] * (200 + 50 * height)); };
            vertices.push_back({{thing.x + thing.radius * (2 * s - 1), thing.y + thing.radius * (2 * t - 1),
                                 thing.z + thing.radius * height / 4},
                                {s, t},
                                {shade(0), shade(1), shade(2), 255}});
        }
    }
    return vertices;
}

DrawFrame elements(int scale) {
    std::vector<std::vector<PatchVertex>> patches;
    for (const Thing& thing : scatter(1000 * scale)) patches.push_back(make_patch(thing));
    constexpr int pitch = patch_cells + 1;
    std::vector<GLushort> indices;
    for (int cell = 0; cell < patch_cells * patch_cells; ++cell) {
        const int corner = cell / patch_cells * pitch + cell % patch_cells;
        for (const int step : {0, 1, pitch, 1, pitch + 1, pitch}) indices.push_back(corner + step);
    }
    std::array<GLuint, 8> textures{};
    for (size_t i = 0; i < textures.size(); ++i) textures[i] = make_texture(static_cast<int>(i));
    for (const GLenum array : {GL_VERTEX_ARRAY, GL_TEXTURE_COORD_ARRAY, GL_COLOR_ARRAY}) glEnableClientState(array);

    return [patches = std::move(patches), indices, textures](int) {
        for (size_t i = 0; i < patches.size(); ++i) {
            if (i % 4 == 0) glBindTexture(GL_TEXTURE_2D, textures[i / 4 % textures.size()]);
            const PatchVertex& first = patches[i].front();
            glVertexPointer(3, GL_FLOAT, sizeof first, &first.position);
            glTexCoordPointer(2, GL_FLOAT, sizeof first, &first.texture);
            glColorPointer(4, GL_UNSIGNED_BYTE, sizeof first, &first.color);
            glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(indices.size()), GL_UNSIGNED_SHORT, indices.data());
        }
    };
}

DrawFrame lists(int scale) {
    constexpr size_t quads_in_list = 200;
    const int count = 300 * scale;
    const std::vector<Thing> things = scatter(count * static_cast<int>(quads_in_list));
    const GLuint first = glGenLists(count);
    for (int list = 0; list < count; ++list) {
        glNewList(first + list, GL_COMPILE);
        for (size_t i = 0; i < quads_in_list; ++i) draw_sprite(things[list * quads_in_list + i]);
        glEndList();
    }
    return [first, count](int) {
        for (int list = 0; list < count; ++list) glCallList(first + list);
    };
}

DrawFrame full_screen(int scale) {
    return [count = 20 * scale](int) {
        for (int i = 0; i < count; ++i) {
            const float distance = 80 - 50.f * i / count;
            glBegin(GL_QUADS);
            glColor3f(1, static_cast<float>(i) / count, 0.5f);
            quad_corners(0, 0, -distance, aspect * distance / 2, distance / 2);
            glEnd();
        }
    };
}

DrawFrame one_quad(int) {
    return [](int) { draw_sprite({0, 0, -30, 5, {1, 0.5f, 0.2f}}); };
}

}  // namespace

std::vector<Workload> plain_workloads() {
    return {
        {"quads", quads},
        {"fog-numbers", fog_numbers},
        {"fog-modes", fog_modes},
        {"cubes", cubes},
        {"elements", elements},
        {"lists", lists},
        {"full-screen", full_screen},
        {"one-quad", one_quad},
    };
}

}  // namespace brume::bench
