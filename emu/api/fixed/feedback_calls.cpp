#include "api/fixed/calls.h"

namespace brume::api {

namespace {

using geometry::Feedback;

template <class T>
Error set_buffer(const Feedback& feedback, GLenum mode, Feedback::Output<T>& output, Items<T> buffer) {
    if (feedback.mode() == mode) return invalid_operation("the buffer is in use");
    if (const Error error = buffer.check()) return error;
    output = {buffer.data, static_cast<size_t>(buffer.count), 0, true};
    return {};
}

// Outside selection the name stack's calls do nothing.
template <class Change>
Error change_names(Context& context, Error problem, Change change) {
    Feedback& feedback = context.batcher.feedback;
    if (feedback.mode() != GL_SELECT) return {};
    if (problem) return problem;
    feedback.close_hit();
    change(feedback.names);
    return {};
}

}  // namespace

GLint render_mode(Context& context, GLenum mode) {
    Feedback& feedback = context.batcher.feedback;
    if (!one_of(mode, GL_RENDER, GL_SELECT, GL_FEEDBACK)) {
        context.report(invalid_enum("not a render mode"));
    } else if ((mode == GL_SELECT && !feedback.hits.is_set) || (mode == GL_FEEDBACK && !feedback.tokens.is_set)) {
        context.report(invalid_operation("the mode has no buffer yet"));
    } else {
        context.flush();
        return feedback.switch_mode(mode);
    }
    return 0;
}

Error select_buffer(Context& context, Items<GLuint> buffer) {
    Feedback& feedback = context.batcher.feedback;
    return set_buffer(feedback, GL_SELECT, feedback.hits, buffer);
}

Error feedback_buffer(Context& context, GLenum type, Items<GLfloat> buffer) {
    Feedback& feedback = context.batcher.feedback;
    if (type < GL_2D || type > GL_4D_COLOR_TEXTURE) return invalid_enum("not a type of feedback");
    const Error error = set_buffer(feedback, GL_FEEDBACK, feedback.tokens, buffer);
    if (!error) feedback.token_type = type;
    return error;
}

Error pass_marker(Context& context, float value) {
    context.batcher.feedback.add_marker(value);
    return {};
}

Error init_names(Context& context) {
    return change_names(context, {}, [](auto& names) { names.clear(); });
}

Error load_name(Context& context, GLuint name) {
    const Error problem =
        context.batcher.feedback.names.empty() ? invalid_operation("the name stack is empty") : Error{};
    return change_names(context, problem, [&](auto& names) { names.back() = name; });
}

Error push_name(Context& context, GLuint name) {
    const bool is_full = context.batcher.feedback.names.size() >= state::max_name_depth;
    const Error problem = is_full ? Error{GL_STACK_OVERFLOW, "the name stack is full"} : Error{};
    return change_names(context, problem, [&](auto& names) { names.push_back(name); });
}

Error pop_name(Context& context) {
    const bool is_empty = context.batcher.feedback.names.empty();
    const Error problem = is_empty ? Error{GL_STACK_UNDERFLOW, "the name stack is empty"} : Error{};
    return change_names(context, problem, [](auto& names) { names.pop_back(); });
}

}  // namespace brume::api
