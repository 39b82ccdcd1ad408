// Many small models, each with its own place: the habits of games from buffer objects on.

#define GL_GLEXT_PROTOTYPES

#include <cmath>
#include <cstddef>
#include <cstring>

#include "scene.h"

namespace brume::bench {
namespace {

struct Vertex {
    Vec3 position, normal;
    std::array<GLfloat, 2> texture;
};

constexpr int mesh_vertices = 96;

// A vault of 32 triangles, or of 24 quads. Those are flat, as OpenGL does not say along which diagonal one bends.
std::vector<Vertex> make_vault(GLenum mode, float radius) {
    const int columns = 4, rows = mode == GL_QUADS ? 6 : 4;
    const std::vector<int> corners = mode == GL_QUADS ? std::vector{0, 1, 3, 2} : std::vector{0, 1, 2, 1, 3, 2};
    std::vector<Vertex> vertices;
    for (int cell = 0; cell < columns * rows; ++cell) {
        for (const int corner : corners) {
            const int column = cell % columns + corner % 2, row = cell / columns + corner / 2;
            const float s = static_cast<float>(column) / columns, t = static_cast<float>(row) / rows;
            const float x = 1.2f * s - 0.6f, y = 1.2f * t - 0.6f, z = std::sqrt(1 - x * x);
            vertices.push_back({{x * radius, y * radius, z * radius}, {x, 0, z}, {s, t}});
        }
    }
    return vertices;
}

void point_at_vertices() {
    const auto at = [](size_t offset) { return reinterpret_cast<const void*>(offset); };
    glVertexPointer(3, GL_FLOAT, sizeof(Vertex), at(offsetof(Vertex, position)));
    glNormalPointer(GL_FLOAT, sizeof(Vertex), at(offsetof(Vertex, normal)));
    glTexCoordPointer(2, GL_FLOAT, sizeof(Vertex), at(offsetof(Vertex, texture)));
}

// Each thing is one of 64 models, and each model has a buffer object.
class Crowd {
public:
    explicit Crowd(int count, GLenum mode = GL_TRIANGLES) : mode_(mode), things_(scatter(count)), buffers_(64) {
        glGenBuffers(static_cast<GLsizei>(buffers_.size()), buffers_.data());
        for (size_t i = 0; i < buffers_.size(); ++i) {
            model_ = make_vault(mode, things_[i].radius * 30 / -things_[i].z * (1 + static_cast<float>(i) / 100));
            glBindBuffer(GL_ARRAY_BUFFER, buffers_[i]);
            refill(GL_STATIC_DRAW);
        }
        for (const GLenum array : {GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_TEXTURE_COORD_ARRAY})
            glEnableClientState(array);
    }

    void refill(GLenum usage) const {
        glBufferData(GL_ARRAY_BUFFER, mesh_vertices * sizeof(Vertex), model_.data(), usage);
    }

    template <class Prepare>
    void draw(Prepare prepare) const {
        for (size_t i = 0; i < things_.size(); ++i) {
            glPushMatrix();
            glTranslatef(things_[i].x, things_[i].y, things_[i].z);
            glBindBuffer(GL_ARRAY_BUFFER, buffers_[i % buffers_.size()]);
            prepare(i, things_[i]);
            point_at_vertices();
            glDrawArrays(mode_, 0, mesh_vertices);
            glPopMatrix();
        }
    }

    void draw() const {
        draw([](size_t, const Thing&) {});
    }

private:
    GLenum mode_;
    std::vector<Thing> things_;
    std::vector<GLuint> buffers_;
    std::vector<Vertex> model_;
};

template <GLenum mode>
DrawFrame meshes(int scale) {
    return [crowd = Crowd(1000 * scale, mode)](int) { crowd.draw(); };
}

DrawFrame buffer_data(int scale) {
    return
        [crowd = Crowd(1000 * scale)](int) { crowd.draw([&](size_t, const Thing&) { crowd.refill(GL_STREAM_DRAW); }); };
}

GLuint make_program() {
    const char* const vertex = R"(
        void main() {
            gl_Position = ftransform();
            gl_TexCoord[0] = gl_MultiTexCoord0;
            gl_FogFragCoord = -(gl_ModelViewMatrix * gl_Vertex).z;
        })";
    const char* const fragment = R"(
        uniform sampler2D image;
        uniform vec3 tint;
        void main() {
            vec3 color = tint * texture2D(image, gl_TexCoord[0].st).rgb;
            gl_FragColor = vec4(mix(gl_Fog.color.rgb, color, exp(-gl_Fog.density * gl_FogFragCoord)), 1.0);
        })";
    const GLuint program = glCreateProgram();
    for (const auto& [stage, text] : {std::pair{GL_VERTEX_SHADER, vertex}, {GL_FRAGMENT_SHADER, fragment}}) {
        const GLuint shader = glCreateShader(stage);
        glShaderSource(shader, 1, &text, nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
    return program;
}

template <bool switches>
DrawFrame glsl(int scale) {
    const GLuint program = make_program();
    return [crowd = Crowd(1000 * scale), program, tint = glGetUniformLocation(program, "tint")](int) {
        crowd.draw([&](size_t i, const Thing& thing) {
            if (switches) glUseProgram(i % 2 ? 0 : program);
            if (!switches || i % 2 == 0) glUniform3fv(tint, 1, thing.color.data());
        });
    };
}

void load_arb_program(GLenum target, GLuint name, const char* text) {
    glBindProgramARB(target, name);
    glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, static_cast<GLsizei>(std::strlen(text)), text);
    glEnable(target);
}

DrawFrame arb_programs(int scale) {
    load_arb_program(GL_VERTEX_PROGRAM_ARB, 1, R"(!!ARBvp1.0
        PARAM mvp[4] = {state.matrix.mvp};
        DP4 result.position.x, mvp[0], vertex.position;
        DP4 result.position.y, mvp[1], vertex.position;
        DP4 result.position.z, mvp[2], vertex.position;
        DP4 result.position.w, mvp[3], vertex.position;
        DP4 result.fogcoord.x, -state.matrix.modelview.row[2], vertex.position;
        MOV result.texcoord, vertex.texcoord;
        END)");
    load_arb_program(GL_FRAGMENT_PROGRAM_ARB, 2, R"(!!ARBfp1.0
        OPTION ARB_fog_exp;
        TEMP texel;
        TEX texel, fragment.texcoord, texture[0], 2D;
        MUL result.color, texel, program.local[0];
        END)");
    return [crowd = Crowd(1000 * scale)](int) {
        crowd.draw([](size_t, const Thing& thing) {
            glProgramLocalParameter4fARB(GL_FRAGMENT_PROGRAM_ARB, 0, thing.color[0], thing.color[1], thing.color[2], 1);
        });
    };
}

DrawFrame moving_light(int scale) {
    turn_on_sun();
    return [crowd = Crowd(1000 * scale)](int) {
        crowd.draw([](size_t, const Thing& thing) {
            const std::array<GLfloat, 4> lamp{thing.color[0], thing.color[1], 3, 1};
            glLightfv(GL_LIGHT0, GL_POSITION, lamp.data());
        });
    };
}

DrawFrame materials(int scale) {
    turn_on_sun();
    return [crowd = Crowd(1000 * scale)](int) {
        crowd.draw([](size_t, const Thing& thing) {
            const std::array<GLfloat, 4> paint{thing.color[0], thing.color[1], thing.color[2], 1};
            glMaterialfv(GL_FRONT, GL_DIFFUSE, paint.data());
        });
    };
}

DrawFrame wireframe(int scale) {
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    return [crowd = Crowd(200 * scale)](int) { crowd.draw(); };
}

// The colour of the next frame shows what was picked.
DrawFrame picking(int scale) {
    return [crowd = Crowd(200 * scale), hits = std::vector<GLuint>(4096)](int) mutable {
        glSelectBuffer(static_cast<GLsizei>(hits.size()), hits.data());
        glRenderMode(GL_SELECT);
        glMatrixMode(GL_PROJECTION);
        glPushMatrix();
        glLoadIdentity();
        glFrustum(-0.06, 0.06, -0.06, 0.06, 1, 100);
        glMatrixMode(GL_MODELVIEW);
        glPushName(0);
        crowd.draw([](size_t i, const Thing&) { glLoadName(static_cast<GLuint>(i)); });
        glPopName();
        glMatrixMode(GL_PROJECTION);
        glPopMatrix();
        glMatrixMode(GL_MODELVIEW);
        const auto count = static_cast<float>(glRenderMode(GL_RENDER));
        draw_sprite({0, 0, -10, 2, {count / 8, static_cast<float>(hits[3] % 16) / 16, 1}});
    };
}

// Lists of several models, called in no order.
DrawFrame models(int scale) {
    turn_on_sun();
    constexpr int kinds = 5;
    const GLuint first = glGenLists(kinds);
    for (int kind = 0; kind < kinds; ++kind) {
        glNewList(first + kind, GL_COMPILE);
        glBegin(GL_QUADS);
        for (const Vertex& vertex : make_vault(GL_QUADS, 0.3f + 0.05f * static_cast<float>(kind))) {
            glNormal3fv(vertex.normal.data());
            glTexCoord2fv(vertex.texture.data());
            glVertex3fv(vertex.position.data());
        }
        glEnd();
        glEndList();
    }
    return [things = scatter(2000 * scale), first](int frame) {
        for (const Thing& thing : things) {
            glPushMatrix();
            glTranslatef(thing.x, thing.y, thing.z);
            glRotatef(static_cast<float>(frame) + 90 * thing.color[1], 0, 0, 1);
            glCallList(first + static_cast<int>(thing.color[0] * 1000) % kinds);
            glPopMatrix();
        }
    };
}

}  // namespace

std::vector<Workload> mesh_workloads() {
    return {
        {"meshes", meshes<GL_TRIANGLES>},
        {"quad-meshes", meshes<GL_QUADS>},
        {"buffer-data", buffer_data},
        {"glsl", glsl<false>},
        {"glsl-and-fixed", glsl<true>},
        {"arb-programs", arb_programs},
        {"moving-light", moving_light},
        {"materials", materials},
        {"models", models},
        {"wireframe", wireframe},
        {"picking", picking},
    };
}

}  // namespace brume::bench
