#pragma once

// The shader and program objects that a share group has in common.

#include "api/programs/calls.h"
#include "render/programs/glsl_program.h"
#include "translate/arb/program.h"

namespace brume::api {

struct GlslObject {
    GLuint name = 0;
    Kind kind = Kind::shader;
    std::string log;
    bool is_deleted = false;
    int users = 0;  // programs that it is attached to, or contexts that use it: it keeps its name until the last goes
};

struct ShaderObject : GlslObject {
    GLenum type = GL_NONE;
    std::optional<std::string> source;
    std::shared_ptr<const translate::glsl::Unit> unit;  // null unless the last compilation succeeded
};

struct ProgramObject : GlslObject {
    std::vector<std::shared_ptr<ShaderObject>> shaders;
    render::AttributeBindings bindings;
    std::shared_ptr<const render::GlslProgram> linked;  // null unless the last link succeeded
    bool is_valid = false;
};

struct ArbProgram {
    GLuint name = 0;
    translate::Stage stage = translate::Stage::vertex;
    std::string text;
    translate::arb::Counts counts;
    std::shared_ptr<const render::UserStage> code;  // null until it has a text
    const std::shared_ptr<state::ParameterBank> locals = std::make_shared<state::ParameterBank>();
};

struct SharedPrograms {
    // Guards the members of the objects, and the functions below. It is never held while compiling or linking.
    std::mutex mutex;
    NameTable<GlslObject> glsl;
    NameTable<ArbProgram> arb;

    Error find(GLuint name, Kind kind, std::shared_ptr<GlslObject>& out) const;
    Error find(GLuint name, std::shared_ptr<ShaderObject>& out) const;
    Error find(GLuint name, std::shared_ptr<ProgramObject>& out) const;

    // Takes the name from an object that is deleted and has no user left.
    void collect(GlslObject& object);
    void drop_user(GlslObject& object);
};

}  // namespace brume::api
