#include "api/programs/objects.h"

namespace brume::api {

namespace {

template <class Object>
Error find_as(const SharedPrograms& shared, GLuint name, Kind kind, std::shared_ptr<Object>& out) {
    std::shared_ptr<GlslObject> object;
    if (const Error error = shared.find(name, kind, object)) return error;
    out = std::static_pointer_cast<Object>(object);
    return {};
}

}  // namespace

Error SharedPrograms::find(GLuint name, Kind kind, std::shared_ptr<GlslObject>& out) const {
    out = glsl.find(name);
    if (!out) return invalid_value("no shader or program has this name");
    if (kind == Kind::either || kind == out->kind) return {};
    return invalid_operation(kind == Kind::shader ? "the name is a program's" : "the name is a shader's");
}

Error SharedPrograms::find(GLuint name, std::shared_ptr<ShaderObject>& out) const {
    return find_as(*this, name, Kind::shader, out);
}

Error SharedPrograms::find(GLuint name, std::shared_ptr<ProgramObject>& out) const {
    return find_as(*this, name, Kind::program, out);
}

void SharedPrograms::collect(GlslObject& object) {
    if (!object.is_deleted || object.users > 0) return;
    const std::shared_ptr<GlslObject> last_owner = glsl.remove(object.name);
    if (object.kind != Kind::program) return;
    for (const auto& shader : std::exchange(static_cast<ProgramObject&>(object).shaders, {})) drop_user(*shader);
}

void SharedPrograms::drop_user(GlslObject& object) {
    --object.users;
    collect(object);
}

}  // namespace brume::api
