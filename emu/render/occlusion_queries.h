#pragma once

#include <vector>

#include "base/name_table.h"
#include "render/driver_info.h"

namespace brume::render {

// A context's occlusion queries. A legacy program may invent their names, so each stands for one of the driver's.
class OcclusionQueries {
public:
    explicit OcclusionQueries(Driver& gl) : gl_(gl) {}

    // The driver's queries whose counts add up to this one's: more than one if it was paused.
    using Stretches = std::vector<GLuint>;
    NameTable<Stretches> names;

    GLuint active() const { return active_; }
    void begin(GLuint name);
    void end();
    void remove(GLuint name);

    // Around draws of brume's own, which must not count.
    void pause();
    void resume() noexcept;

    // `what` is GL_QUERY_RESULT or GL_QUERY_RESULT_AVAILABLE, of a query that has ended.
    GLuint read(GLuint name, GLenum what);

    void release();

private:
    Driver& gl_;
    GLuint active_ = 0;
};

}  // namespace brume::render
