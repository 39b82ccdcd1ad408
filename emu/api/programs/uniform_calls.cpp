#include "api/programs/programs.h"

namespace brume::api {

namespace {

Error set_uniform(Context& context, GLint location, const state::UniformData& data) {
    const auto& executable = Programs::of(context).executable;
    if (!executable) return invalid_operation("no program is in use");
    state::UniformTable& uniforms = *executable->uniforms;
    if (const Error error = uniforms.check(location, data)) return error;
    if (location == -1 || uniforms.holds(location, data)) return {};
    const bool is_sampler = uniforms.at(location).type->kind == state::UniformType::sampler;
    context.change(is_sampler ? dirty::textures : dirty::user_uniforms);
    uniforms.store(location, data);
    return {};
}

}  // namespace

Error set_float_uniform(Context& context, GLint location, int rows, const std::array<GLfloat, 4>& values) {
    return set_uniform(context, location, {values.data(), 1, rows});
}

Error set_integer_uniform(Context& context, GLint location, int rows, const std::array<GLint, 4>& values) {
    return set_uniform(context, location, {values.data(), 1, rows, 1, true});
}

Error set_float_uniforms(Context& context, GLint location, Shape shape, Items<const GLfloat> values) {
    const auto count = static_cast<GLsizei>(values.count / (shape.rows * shape.columns));
    return set_uniform(context, location, {values.data, count, shape.rows, shape.columns, false, shape.is_transposed});
}

Error set_integer_uniforms(Context& context, GLint location, int rows, Items<const GLint> values) {
    return set_uniform(context, location, {values.data, static_cast<GLsizei>(values.count / rows), rows, 1, true});
}

}  // namespace brume::api
