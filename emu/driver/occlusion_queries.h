#pragma once

#include <vector>

#include "base/name_table.h"
#include "driver/caps.h"

namespace brume::driver {

// A context's occlusion queries. A legacy program may invent their names, so each stands for one of the driver's.
class OcclusionQueries {
public:
    explicit OcclusionQueries(Gl& gl) : gl_(gl) {}

    struct Query {
        std::vector<GLuint> parts;  // the driver's, whose counts add up: more than one if it was paused
        GLuint guess = 0;
    };
    NameTable<Query> names;

    GLuint active() const { return active_; }
    // `guess` is the count to give, where the driver tells only that it is not zero.
    void begin(GLuint name, GLuint guess);
    void end();
    void remove(GLuint name);

    // Around draws of brume's own, which must not count.
    void pause();
    void resume() noexcept;

    // `what` is GL_QUERY_RESULT or GL_QUERY_RESULT_AVAILABLE, of a query that has ended.
    GLuint read(GLuint name, GLenum what);

    void release();

private:
    GLenum target() const;

    Gl& gl_;
    GLuint active_ = 0;
};

}  // namespace brume::driver
