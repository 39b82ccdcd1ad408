#include "api/fixed/calls.h"
#include "api/names.h"

namespace brume::api {

namespace {

constexpr Error not_a_query_target = invalid_enum("not a query target");

}  // namespace

Error generate_queries(Context& context, Items<GLuint> names) {
    return generate_names(context.device.queries.names, names);
}

Error delete_queries(Context& context, Items<const GLuint> names) {
    for (const GLuint name : names) context.device.queries.remove(name);
    return names.check();
}

GLboolean is_query(Context& context, GLuint name) {
    return context.device.queries.names.find(name) != nullptr;
}

Error begin_query(Context& context, GLenum target, GLuint name) {
    if (target != GL_SAMPLES_PASSED) return not_a_query_target;
    if (name == 0 || context.device.queries.active())
        return invalid_operation("the name is zero, or a query is active");
    context.flush();
    const state::Box& viewport = context.state.viewport.box;
    context.device.queries.begin(name, std::max(viewport.width * viewport.height, 1));
    return {};
}

Error end_query(Context& context, GLenum target) {
    if (target != GL_SAMPLES_PASSED) return not_a_query_target;
    if (!context.device.queries.active()) return invalid_operation("no query is active");
    context.flush();
    context.device.queries.end();
    return {};
}

Error get_query(Context& context, GLenum target, GLenum what, Answer answer) {
    if (target != GL_SAMPLES_PASSED) return not_a_query_target;
    if (!one_of(what, GL_CURRENT_QUERY, GL_QUERY_COUNTER_BITS)) return invalid_enum("not a parameter of the target");
    answer.set(what == GL_CURRENT_QUERY ? context.device.queries.active() : context.device.info.query_counter_bits);
    return {};
}

Error get_query_object(Context& context, GLuint name, GLenum what, Answer answer) {
    driver::OcclusionQueries& queries = context.device.queries;
    if (!queries.names.find(name) || name == queries.active()) return invalid_operation("not a query that has ended");
    if (!one_of(what, GL_QUERY_RESULT, GL_QUERY_RESULT_AVAILABLE)) return invalid_enum("not a parameter of a query");
    answer.set(queries.read(name, what));
    return {};
}

}  // namespace brume::api
