#include "render/occlusion_queries.h"

#include "render/driver.h"

namespace brume::render {

void OcclusionQueries::begin(GLuint name) {
    const auto query = names.find_or_make(name, [this] {
        auto fresh = std::make_shared<GLuint>();
        gl_.GenQueries(1, fresh.get());
        return fresh;
    });
    gl_.BeginQuery(GL_SAMPLES_PASSED, *query);
    active_ = name;
}

void OcclusionQueries::end() {
    gl_.EndQuery(GL_SAMPLES_PASSED);
    active_ = 0;
}

void OcclusionQueries::remove(GLuint name) {
    if (name != 0 && name == active_) end();
    if (const auto query = names.remove(name)) gl_.DeleteQueries(1, query.get());
}

GLuint OcclusionQueries::read(GLuint name, GLenum what) {
    GLuint value = 0;
    gl_.GetQueryObjectuiv(*names.find(name), what, &value);
    return value;
}

void OcclusionQueries::release() {
    while (const GLuint name = names.next_taken(1)) remove(name);
}

}  // namespace brume::render
