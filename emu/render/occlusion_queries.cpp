#include "render/occlusion_queries.h"

#include "render/driver.h"

namespace brume::render {

void OcclusionQueries::begin(GLuint name) {
    Stretches& stretches = *names.find_or_make(name, [this] {
        auto fresh = std::make_shared<Stretches>(1);
        gl_.GenQueries(1, fresh->data());
        return fresh;
    });
    if (stretches.size() > 1) gl_.DeleteQueries(static_cast<GLsizei>(stretches.size() - 1), &stretches[1]);
    stretches.resize(1);
    gl_.BeginQuery(GL_SAMPLES_PASSED, stretches[0]);
    active_ = name;
}

void OcclusionQueries::pause() {
    if (active_ == 0) return;
    gl_.GenQueries(1, &names.find(active_)->emplace_back());
    gl_.EndQuery(GL_SAMPLES_PASSED);
}

void OcclusionQueries::resume() noexcept {
    if (active_ != 0) gl_.BeginQuery(GL_SAMPLES_PASSED, names.find(active_)->back());
}

void OcclusionQueries::end() {
    gl_.EndQuery(GL_SAMPLES_PASSED);
    active_ = 0;
}

void OcclusionQueries::remove(GLuint name) {
    if (name != 0 && name == active_) end();
    if (const auto query = names.remove(name)) gl_.DeleteQueries(static_cast<GLsizei>(query->size()), query->data());
}

GLuint OcclusionQueries::read(GLuint name, GLenum what) {
    GLuint sum = 0;
    for (const GLuint stretch : *names.find(name)) {
        GLuint value = 0;
        gl_.GetQueryObjectuiv(stretch, what, &value);
        if (what == GL_QUERY_RESULT_AVAILABLE && !value) return GL_FALSE;
        sum += value;
    }
    return what == GL_QUERY_RESULT_AVAILABLE ? GL_TRUE : sum;
}

void OcclusionQueries::release() {
    while (const GLuint name = names.next_taken(1)) remove(name);
}

}  // namespace brume::render
