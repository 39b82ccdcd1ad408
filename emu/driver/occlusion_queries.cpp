#include "driver/occlusion_queries.h"

#include "base/notice.h"
#include "driver/gl.h"

namespace brume::driver {

GLenum OcclusionQueries::target() const {
    return gl_.caps.sample_counts ? GL_SAMPLES_PASSED : GL_ANY_SAMPLES_PASSED;
}

void OcclusionQueries::begin(GLuint name, GLuint guess) {
    Query& query = *names.find_or_make(name, [this] {
        auto fresh = std::make_shared<Query>();
        gl_.GenQueries(1, &fresh->parts.emplace_back());
        if (!gl_.caps.sample_counts) {
            say_once("this driver cannot count samples, so an occlusion query gives 0 or the area of the viewport");
        }
        if (!gl_.caps.prompt_queries) {
            say_once("this driver answers an occlusion query only in a later frame; until then it counts as visible");
        }
        return fresh;
    });
    std::vector<GLuint>& parts = query.parts;
    if (parts.size() > 1) gl_.DeleteQueries(static_cast<GLsizei>(parts.size() - 1), &parts[1]);
    parts.resize(1);
    query.guess = guess;
    gl_.BeginQuery(target(), parts[0]);
    active_ = name;
}

void OcclusionQueries::pause() {
    if (active_ == 0) return;
    gl_.GenQueries(1, &names.find(active_)->parts.emplace_back());
    gl_.EndQuery(target());
}

void OcclusionQueries::resume() noexcept {
    if (active_ != 0) gl_.BeginQuery(target(), names.find(active_)->parts.back());
}

void OcclusionQueries::end() {
    gl_.EndQuery(target());
    active_ = 0;
}

void OcclusionQueries::remove(GLuint name) {
    if (name != 0 && name == active_) end();
    const auto query = names.remove(name);
    if (query) gl_.DeleteQueries(static_cast<GLsizei>(query->parts.size()), query->parts.data());
}

GLuint OcclusionQueries::read(GLuint name, GLenum what) {
    const auto query = names.find(name);
    // A browser gives no result until the program returns to it, so a loop that waits for one would never end.
    if (!gl_.caps.prompt_queries && what == GL_QUERY_RESULT_AVAILABLE) return GL_TRUE;
    GLuint sum = 0;
    for (const GLuint part : query->parts) {
        GLuint value = 0;
        if (!gl_.caps.prompt_queries) {
            gl_.GetQueryObjectuiv(part, GL_QUERY_RESULT_AVAILABLE, &value);
            if (!value) return query->guess;
        }
        gl_.GetQueryObjectuiv(part, what, &value);
        if (what == GL_QUERY_RESULT_AVAILABLE && !value) return GL_FALSE;
        sum += value;
    }
    if (what == GL_QUERY_RESULT_AVAILABLE) return GL_TRUE;
    return gl_.caps.sample_counts || sum == 0 ? sum : query->guess;
}

void OcclusionQueries::release() {
    while (const GLuint name = names.next_taken(1)) remove(name);
}

}  // namespace brume::driver
