#include "driver/vertex_input.h"

#include "driver/gl.h"

namespace brume::driver {

ProgramInputs::ProgramInputs(std::vector<AttributeLocation> given) : locations(std::move(given)) {
    for (const AttributeLocation& input : locations) {
        attributes.at(input.location) = input.attribute + 1;
        read |= state::bit(input.attribute);
    }
}

void VertexInput::bind() {
    if (is_bound_) return;
    if (!name_) gl_.GenVertexArrays(1, &name_);
    gl_.BindVertexArray(name_);
    is_bound_ = true;
}

void VertexInput::apply(const ProgramInputs& inputs, const VertexSource& source) {
    const bool is_same =
        source.whole.buffer && source.whole == whole_ && has_same_bytes(inputs.attributes, attributes_);
    if (is_same && !(inputs.read & ~source.supplied & ~state::bit(state::attribute::draw_rows))) return;
    whole_ = source.whole;
    attributes_ = inputs.attributes;
    bind();
    uint32_t enabled = 0;
    GLuint bound = 0;
    for (const AttributeLocation& input : inputs.locations) {
        const GLuint location = input.location;
        if (!(source.supplied & state::bit(input.attribute))) {
            const Vec4& value = source.constants[input.attribute];
            if (constants_[location] != value) gl_.VertexAttrib4f(location, value.x, value.y, value.z, value.w);
            constants_[location] = value;
            continue;
        }
        enabled |= state::bit(input.location);
        constants_[location].reset();  // a draw from an array leaves the constant undefined
        const AttributeFormat& format = source.formats[input.attribute];
        if (formats_[location] == format) continue;
        formats_[location] = format;
        if (bound != format.buffer) gl_.BindBuffer(GL_ARRAY_BUFFER, bound = format.buffer);
        gl_.VertexAttribPointer(location, format.size, format.type, format.normalized, format.stride,
                                reinterpret_cast<const void*>(format.offset));
    }
    for (const int location : state::Bits(enabled ^ enabled_)) {
        (enabled >> location & 1 ? gl_.EnableVertexAttribArray : gl_.DisableVertexAttribArray)(location);
    }
    enabled_ = enabled;
}

void VertexInput::bind_indices(GLuint buffer) {
    bind();
    if (buffer != index_buffer_) gl_.BindBuffer(GL_ELEMENT_ARRAY_BUFFER, index_buffer_ = buffer);
}

void VertexInput::forget() {
    is_bound_ = false;
    whole_ = {};
    formats_ = {};
    constants_ = {};
    index_buffer_ = 0;
}

void VertexInput::release() {
    gl_.DeleteVertexArrays(1, &name_);
    name_ = enabled_ = 0;
    forget();
}

}  // namespace brume::driver
