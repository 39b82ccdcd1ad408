#include "state/vertex_array.h"

#include <cstring>

#include "base/params.h"

namespace brume::state {

namespace {

constexpr uint32_t type_bit(GLenum type) {
    return type - GL_BYTE <= GL_DOUBLE - GL_BYTE ? bit(static_cast<int>(type - GL_BYTE)) : 0;
}

constexpr uint32_t reals = type_bit(GL_FLOAT) | type_bit(GL_DOUBLE);
constexpr uint32_t coordinates = reals | type_bit(GL_SHORT) | type_bit(GL_INT);
constexpr uint32_t any_type = coordinates | type_bit(GL_BYTE) | type_bit(GL_UNSIGNED_BYTE) |
                              type_bit(GL_UNSIGNED_SHORT) | type_bit(GL_UNSIGNED_INT);

struct Rule {
    int least_size, most_size;
    uint32_t types;
};

Rule rule_of(int index) {
    switch (index) {
        case attribute::position: return {2, 4, coordinates};
        case attribute::color: return {3, 4, any_type};
        case attribute::normal: return {3, 3, coordinates | type_bit(GL_BYTE)};
        case attribute::secondary_color: return {3, 4, any_type};
        case attribute::fog_coord: return {1, 1, reals};
        case attribute::color_index: return {1, 1, coordinates | type_bit(GL_UNSIGNED_BYTE)};
        case attribute::edge_flag: return {1, 1, type_bit(GL_UNSIGNED_BYTE)};
        default: return {1, 4, index < attribute::generic0 ? coordinates : any_type};
    }
}

// Signed values follow the rule of today's drivers, which read the large arrays themselves: zero stays zero.
template <class T>
float convert(T value, bool normalized) {
    if constexpr (std::is_integral_v<T> && std::is_signed_v<T>) {
        if (normalized)
            return std::max(static_cast<float>(value) / static_cast<float>(std::numeric_limits<T>::max()), -1.0F);
    }
    return normalized ? to_unit(value) : static_cast<float>(value);
}

struct Fetch {
    const ArrayView& view;
    const uint32_t* indices;
    size_t first, count;
    Vec4* out;
    size_t out_step;

    template <class T, int size>
    void run() const {
        const size_t step = view.format.step();
        const bool normalized = view.format.normalized;
        const std::byte* const data = view.data;
        for (size_t i = 0; i < count; ++i) {
            const std::byte* const element = data + (indices ? indices[i] : first + i) * step;
            const auto component = [&](int c, float otherwise) {
                if (c >= size) return otherwise;
                T value;
                std::memcpy(&value, element + c * sizeof(T), sizeof value);
                return convert(value, normalized);
            };
            out[i * out_step] = {component(0, 0), component(1, 0), component(2, 0), component(3, 1)};
        }
    }

    template <class T>
    void run() const {
        switch (view.format.size) {
            case 1: return run<T, 1>();
            case 2: return run<T, 2>();
            case 3: return run<T, 3>();
            default: return run<T, 4>();
        }
    }
};

}  // namespace

ArrayFormat default_array_format(int index) {
    if (index == attribute::edge_flag) return {GL_UNSIGNED_BYTE, 1};
    return {GL_FLOAT, index == attribute::secondary_color ? 3 : rule_of(index).most_size};
}

Error check_array_format(int index, const ArrayFormat& format) {
    const Rule rule = rule_of(index);
    if (format.stride < 0) return invalid_value("the stride is negative");
    if (!(rule.types & type_bit(format.type))) return invalid_enum("not a type of this array");
    if (format.size < rule.least_size || format.size > rule.most_size) return invalid_value("not a size of this array");
    return {};
}

Vec4 ArrayView::at(size_t index) const {
    Vec4 value;
    fetch(nullptr, index, 1, &value, 1);
    return value;
}

void ArrayView::fetch(const uint32_t* indices, size_t first, size_t count, Vec4* out, size_t out_step) const {
    const Fetch job{*this, indices, first, count, out, out_step};
    switch (format.type) {
        case GL_BYTE: return job.run<GLbyte>();
        case GL_UNSIGNED_BYTE: return job.run<GLubyte>();
        case GL_SHORT: return job.run<GLshort>();
        case GL_UNSIGNED_SHORT: return job.run<GLushort>();
        case GL_INT: return job.run<GLint>();
        case GL_UNSIGNED_INT: return job.run<GLuint>();
        case GL_DOUBLE: return job.run<GLdouble>();
        default: return job.run<GLfloat>();
    }
}

}  // namespace brume::state
