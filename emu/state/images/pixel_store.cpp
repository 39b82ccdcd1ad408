#include "state/images/pixel_store.h"

#include "base/params.h"

namespace brume::state {
namespace {

struct Parameter {
    GLenum pack_name;
    GLenum unpack_name;
    int PixelLayout::*field;
};

constexpr Parameter parameters[] = {
    {GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT, &PixelLayout::alignment},
    {GL_PACK_ROW_LENGTH, GL_UNPACK_ROW_LENGTH, &PixelLayout::row_length},
    {GL_PACK_SKIP_PIXELS, GL_UNPACK_SKIP_PIXELS, &PixelLayout::skip_pixels},
    {GL_PACK_SKIP_ROWS, GL_UNPACK_SKIP_ROWS, &PixelLayout::skip_rows},
    {GL_PACK_SWAP_BYTES, GL_UNPACK_SWAP_BYTES, &PixelLayout::swap_bytes},
    {GL_PACK_LSB_FIRST, GL_UNPACK_LSB_FIRST, &PixelLayout::lsb_first},
    {GL_PACK_IMAGE_HEIGHT, GL_UNPACK_IMAGE_HEIGHT, &PixelLayout::image_height},
    {GL_PACK_SKIP_IMAGES, GL_UNPACK_SKIP_IMAGES, &PixelLayout::skip_images},
};

const Parameter* find(GLenum name) {
    for (const Parameter& parameter : parameters) {
        if (one_of(name, parameter.pack_name, parameter.unpack_name)) return &parameter;
    }
    return nullptr;
}

}  // namespace

Error PixelStore::set(GLenum name, double value) {
    const Parameter* parameter = find(name);
    if (!parameter) return invalid_enum("unknown pixel store parameter");

    const bool is_flag = parameter->field == &PixelLayout::swap_bytes || parameter->field == &PixelLayout::lsb_first;
    const int number = is_flag ? value != 0 : to_int(value);
    if (number < 0) return invalid_value("a pixel store length or skip is negative");
    if (parameter->field == &PixelLayout::alignment && !one_of(number, 1, 2, 4, 8)) {
        return invalid_value("the alignment is not 1, 2, 4 or 8");
    }
    PixelLayout& layout = name == parameter->pack_name ? pack : unpack;
    layout.*parameter->field = number;
    return {};
}

std::optional<int> PixelStore::get(GLenum name) const {
    const Parameter* parameter = find(name);
    if (!parameter) return {};
    return (name == parameter->pack_name ? pack : unpack).*parameter->field;
}

}  // namespace brume::state
