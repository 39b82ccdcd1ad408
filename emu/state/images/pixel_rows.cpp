#include "state/images/pixel_rows.h"

#include <algorithm>
#include <cstring>
#include <limits>
#include <type_traits>

#include "base/params.h"
#include "state/images/small_floats.h"

namespace brume::state {
namespace {

struct Half {
    uint16_t bits;
};

// The elements of a row, at any alignment and in either byte order.
template <class Element, class Byte>
class Elements {
public:
    Elements(const BasicImageView<Byte>& image, Row row) : bytes_(image.row(row.y, row.z)), swap_(image.swap_bytes) {}

    Element operator[](size_t index) const {
        uint8_t bytes[sizeof(Element)];
        std::memcpy(bytes, bytes_ + index * sizeof(Element), sizeof(Element));
        if (swap_) std::ranges::reverse(bytes);
        Element element;
        std::memcpy(&element, bytes, sizeof(Element));
        return element;
    }

    void set(size_t index, Element element) const {
        uint8_t bytes[sizeof(Element)];
        std::memcpy(bytes, &element, sizeof(Element));
        if (swap_) std::ranges::reverse(bytes);
        std::memcpy(bytes_ + index * sizeof(Element), bytes, sizeof(Element));
    }

private:
    Byte* bytes_;
    bool swap_;
};

template <class Element, class Byte>
Elements<Element, Byte> elements_of(const BasicImageView<Byte>& image, Row row) {
    return {image, row};
}

template <class Byte, class Visit>
void visit_packed_words(const BasicImageView<Byte>& image, Row row, Visit visit) {
    switch (image.format.element_bytes) {
        case 1: return visit(elements_of<uint8_t>(image, row));
        case 2: return visit(elements_of<uint16_t>(image, row));
        default: return visit(elements_of<uint32_t>(image, row));
    }
}

template <class Byte, class Visit>
void visit_integers(const BasicImageView<Byte>& image, Row row, Visit visit) {
    switch (image.format.type) {
        case GL_BYTE: return visit(elements_of<int8_t>(image, row));
        case GL_SHORT: return visit(elements_of<int16_t>(image, row));
        case GL_INT: return visit(elements_of<int32_t>(image, row));
        default: return visit_packed_words(image, row, visit);
    }
}

template <class Byte, class Visit>
void visit_elements(const BasicImageView<Byte>& image, Row row, Visit visit) {
    switch (image.format.type) {
        case GL_HALF_FLOAT: return visit(elements_of<Half>(image, row));
        case GL_FLOAT: return visit(elements_of<float>(image, row));
        default: return visit_integers(image, row, visit);
    }
}

// Signed values follow the rule that keeps zero exact, as the driver does with the images that it takes directly.
template <class Element>
float to_real(Element element) {
    if constexpr (std::is_same_v<Element, Half>) {
        return from_half(element.bits);
    } else if constexpr (std::is_same_v<Element, float>) {
        return element;
    } else {
        return static_cast<float>(std::max(element / static_cast<double>(std::numeric_limits<Element>::max()), -1.0));
    }
}

template <class Element>
Element from_real(float value) {
    if constexpr (std::is_same_v<Element, Half>) {
        return {to_half(value)};
    } else if constexpr (std::is_same_v<Element, float>) {
        return value;
    } else {
        const double held = std::is_signed_v<Element> && value < 0 ? -saturate(-value) : saturate(value);
        const double scaled = held * std::numeric_limits<Element>::max();
        return static_cast<Element>(scaled + std::copysign(0.5, scaled));
    }
}

template <class Element>
uint32_t to_index(Element element) {
    if constexpr (std::is_integral_v<Element>) {
        return static_cast<uint32_t>(int64_t{element});
    } else {
        return to_int(std::trunc(to_real(element)));
    }
}

template <class Element>
Element from_index(uint32_t index) {
    if constexpr (std::is_integral_v<Element>) {
        return static_cast<Element>(index & std::numeric_limits<Element>::max());
    } else {
        return from_real<Element>(static_cast<float>(static_cast<int32_t>(index)));
    }
}

uint32_t field_mask(const PixelFormat& format, int component) {
    return (1U << format.fields.width[component]) - 1;
}

// Both take and give components in the format's order.
Rgba decode_word(const PixelFormat& format, uint32_t word) {
    if (format.type == GL_UNSIGNED_INT_5_9_9_9_REV) {
        const auto rgb = from_shared_exponent(word);
        return {rgb[0], rgb[1], rgb[2]};
    }
    Rgba components{};
    for (int c = 0; c < format.components; ++c) {
        const uint32_t field = word >> format.fields.shift[c] & field_mask(format, c);
        components[c] = format.type == GL_UNSIGNED_INT_10F_11F_11F_REV
                            ? from_unsigned_float(field, format.fields.width[c] - 5)
                            : static_cast<float>(field) / static_cast<float>(field_mask(format, c));
    }
    return components;
}

uint32_t encode_word(const PixelFormat& format, const Rgba& components) {
    if (format.type == GL_UNSIGNED_INT_5_9_9_9_REV) {
        return to_shared_exponent({components[0], components[1], components[2]});
    }
    uint32_t word = 0;
    for (int c = 0; c < format.components; ++c) {
        const uint32_t field = format.type == GL_UNSIGNED_INT_10F_11F_11F_REV
                                   ? to_unsigned_float(components[c], format.fields.width[c] - 5)
                                   : std::lrint(saturate(components[c]) * static_cast<float>(field_mask(format, c)));
        word |= field << format.fields.shift[c];
    }
    return word;
}

template <class Color>
Color to_rgba(const PixelFormat& format, const Color& components) {
    Color color{0, 0, 0, 1};
    for (int c = 0; c < format.components; ++c) {
        if (format.channels[c] == Channel::luminance) {
            color[0] = color[1] = color[2] = components[c];
        } else {
            color[static_cast<int>(format.channels[c])] = components[c];
        }
    }
    return color;
}

template <class Color>
Color from_rgba(const PixelFormat& format, const Color& color) {
    Color components{};
    for (int c = 0; c < format.components; ++c) {
        components[c] = color[format.channels[c] == Channel::luminance ? 0 : static_cast<int>(format.channels[c])];
    }
    return components;
}

template <class Byte>
uint8_t bit_mask(const BasicImageView<Byte>& image, size_t bit) {
    return image.lsb_first ? 1U << bit % 8 : 0x80U >> bit % 8;
}

constexpr double largest_depth_24 = 0xFFFFFF;

}  // namespace

void unpack_colors(const ImageView& image, Row row, Rgba* colors) {
    const PixelFormat& format = image.format;
    const size_t width = image.size.width;
    if (format.packed) {
        return visit_packed_words(image, row, [&](auto words) {
            for (size_t x = 0; x < width; ++x) colors[x] = to_rgba(format, decode_word(format, words[x]));
        });
    }
    visit_elements(image, row, [&](auto elements) {
        for (size_t x = 0; x < width; ++x) {
            Rgba components{};
            for (int c = 0; c < format.components; ++c) components[c] = to_real(elements[x * format.components + c]);
            colors[x] = to_rgba(format, components);
        }
    });
}

void pack_colors(const Rgba* colors, const ImageTarget& image, Row row) {
    const PixelFormat& format = image.format;
    const size_t width = image.size.width;
    if (format.packed) {
        return visit_packed_words(image, row, [&](auto words) {
            for (size_t x = 0; x < width; ++x) words.set(x, encode_word(format, from_rgba(format, colors[x])));
        });
    }
    visit_elements(image, row, [&](auto elements) {
        for (size_t x = 0; x < width; ++x) {
            const Rgba components = from_rgba(format, colors[x]);
            for (int c = 0; c < format.components; ++c) {
                elements.set(x * format.components + c, from_real<decltype(elements[0])>(components[c]));
            }
        }
    });
}

void unpack_integers(const ImageView& image, Row row, IntegerRgba* colors) {
    const PixelFormat& format = image.format;
    visit_integers(image, row, [&](auto elements) {
        for (size_t x = 0; x < static_cast<size_t>(image.size.width); ++x) {
            IntegerRgba components{};
            for (int c = 0; c < format.components; ++c) components[c] = int64_t{elements[x * format.components + c]};
            colors[x] = to_rgba(format, components);
        }
    });
}

void pack_integers(const IntegerRgba* colors, const ImageTarget& image, Row row) {
    const PixelFormat& format = image.format;
    visit_integers(image, row, [&](auto elements) {
        using Range = std::numeric_limits<decltype(elements[0])>;
        for (size_t x = 0; x < static_cast<size_t>(image.size.width); ++x) {
            const IntegerRgba components = from_rgba(format, colors[x]);
            for (int c = 0; c < format.components; ++c) {
                elements.set(x * format.components + c, std::clamp<int64_t>(components[c], Range::min(), Range::max()));
            }
        }
    });
}

void unpack_depths(const ImageView& image, Row row, float* depths) {
    const size_t width = image.size.width;
    if (image.format.type == GL_UNSIGNED_INT_24_8) {
        const auto words = elements_of<uint32_t>(image, row);
        for (size_t x = 0; x < width; ++x) depths[x] = static_cast<float>((words[x] >> 8) / largest_depth_24);
    } else if (image.format.packed) {
        const auto reals = elements_of<float>(image, row);
        for (size_t x = 0; x < width; ++x) depths[x] = reals[2 * x];
    } else {
        visit_elements(image, row, [&](auto elements) {
            for (size_t x = 0; x < width; ++x) depths[x] = to_real(elements[x]);
        });
    }
}

void pack_depths(const float* depths, const ImageTarget& image, Row row) {
    const size_t width = image.size.width;
    if (image.format.type == GL_UNSIGNED_INT_24_8) {
        const auto words = elements_of<uint32_t>(image, row);
        for (size_t x = 0; x < width; ++x) {
            const auto depth = static_cast<uint32_t>(std::lrint(saturate(depths[x]) * largest_depth_24));
            words.set(x, depth << 8 | (words[x] & 0xFFU));
        }
    } else if (image.format.packed) {
        const auto reals = elements_of<float>(image, row);
        for (size_t x = 0; x < width; ++x) reals.set(2 * x, saturate(depths[x]));
    } else {
        visit_elements(image, row, [&](auto elements) {
            for (size_t x = 0; x < width; ++x) elements.set(x, from_real<decltype(elements[0])>(saturate(depths[x])));
        });
    }
}

void unpack_indices(const ImageView& image, Row row, uint32_t* indices) {
    const size_t width = image.size.width;
    if (image.format.is_bitmap()) {
        const uint8_t* bytes = image.row(row.y, row.z);
        for (size_t x = 0, bit = image.first_bit; x < width; ++x, ++bit) {
            indices[x] = (bytes[bit / 8] & bit_mask(image, bit)) != 0;
        }
    } else if (image.format.packed) {
        const auto words = elements_of<uint32_t>(image, row);
        const size_t words_in_pixel = image.format.pixel_bytes / 4;
        for (size_t x = 0; x < width; ++x) indices[x] = words[(x + 1) * words_in_pixel - 1] & 0xFFU;
    } else {
        visit_elements(image, row, [&](auto elements) {
            for (size_t x = 0; x < width; ++x) indices[x] = to_index(elements[x]);
        });
    }
}

void pack_indices(const uint32_t* indices, const ImageTarget& image, Row row) {
    const size_t width = image.size.width;
    if (image.format.is_bitmap()) {
        uint8_t* bytes = image.row(row.y, row.z);
        for (size_t x = 0, bit = image.first_bit; x < width; ++x, ++bit) {
            const uint8_t mask = bit_mask(image, bit);
            bytes[bit / 8] = (bytes[bit / 8] & ~mask) | (indices[x] & 1U ? mask : 0);
        }
    } else if (image.format.type == GL_UNSIGNED_INT_24_8) {
        const auto words = elements_of<uint32_t>(image, row);
        for (size_t x = 0; x < width; ++x) words.set(x, (words[x] & ~0xFFU) | (indices[x] & 0xFFU));
    } else if (image.format.packed) {
        const auto words = elements_of<uint32_t>(image, row);
        for (size_t x = 0; x < width; ++x) words.set(2 * x + 1, indices[x] & 0xFFU);
    } else {
        visit_elements(image, row, [&](auto elements) {
            for (size_t x = 0; x < width; ++x) elements.set(x, from_index<decltype(elements[0])>(indices[x]));
        });
    }
}

}  // namespace brume::state
