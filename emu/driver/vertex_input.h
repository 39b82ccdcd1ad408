#pragma once

#include <optional>
#include <utility>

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

enum class Layout { own, streamed, mesh };

// The attributes that a draw takes from buffers. The others have one value for the whole draw.
struct VertexSource {
    // Where one buffer has them all, these three settle the formats.
    struct Whole {
        GLuint buffer = 0;
        Layout layout = Layout::own;
        state::AttributeMask supplied = 0;

        bool operator==(const Whole&) const = default;
    } whole;
    state::AttributeMask supplied = 0;
    std::array<AttributeFormat, state::attribute::count> formats;
    state::AttributeValues constants;

    // Takes such a buffer. Gives false if the caller has to fill in the formats.
    bool describes(GLuint buffer, Layout layout) {
        const Whole now{buffer, layout, supplied};
        return std::exchange(whole, now) == now;
    }
};

// Where a program reads its attributes.
struct ProgramInputs {
    ProgramInputs() = default;
    ProgramInputs(std::vector<AttributeLocation> given);

    std::vector<AttributeLocation> locations;
    std::array<uint8_t, state::max_generic_attributes> attributes{};  // by location, plus one
    state::AttributeMask read = 0;
};

// The context's one vertex array object. Remembers what it points at, and sends only differences.
class VertexInput {
public:
    explicit VertexInput(Gl& gl) : gl_(gl) {}

    void apply(const ProgramInputs& inputs, const VertexSource& source);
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

    // Of the last draw.
    VertexSource::Whole whole_;
    decltype(ProgramInputs::attributes) attributes_{};
};

}  // namespace brume::driver
