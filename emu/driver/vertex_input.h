#pragma once

#include <optional>

#include "driver/program.h"
#include "state/attribute.h"
#include "state/gl_limits.h"

namespace brume::driver {

// Where one attribute lies in a driver buffer.
struct AttributeFormat {
    GLuint buffer = 0;
    GLenum type = GL_FLOAT;
    size_t offset = 0;
    GLsizei stride = 0;
    uint8_t size = 4;
    bool normalized = false;

    bool operator==(const AttributeFormat&) const = default;
};

// The attributes that a draw takes from buffers. The others have one value for the whole draw.
struct VertexSource {
    state::AttributeMask supplied = 0;
    std::array<AttributeFormat, state::attribute::count> formats;
    state::AttributeValues constants;
};

// The context's one vertex array object. Remembers what it points at, and sends only differences.
class VertexInput {
public:
    explicit VertexInput(Gl& gl) : gl_(gl) {}

    void apply(const std::vector<AttributeLocation>& inputs, const VertexSource& source);
    void bind_indices(GLuint buffer);

    void forget();
    void release();

private:
    void bind();

    Gl& gl_;
    GLuint name_ = 0;
    bool is_bound_ = false;
    uint32_t enabled_ = 0;  // by location, like the two below
    std::array<AttributeFormat, state::max_generic_attributes> formats_;
    std::array<std::optional<Vec4>, state::max_generic_attributes> constants_;
    GLuint index_buffer_ = 0;
};

}  // namespace brume::driver
