// What each format needs around stb_image, which misreads some kinds of file in silence.

#include "screenshot/formats.h"

#include <algorithm>
#include <charconv>
#include <stdexcept>
#include <string>

#include "screenshot/stb.h"

namespace brume::screenshot {
namespace {

using picture::Picture;

uint32_t little_endian(std::string_view bytes, size_t place, size_t size) {
    uint32_t value = 0;
    while (size-- > 0) value = value << 8 | static_cast<uint8_t>(bytes.at(place + size));
    return value;
}

// Many programs save 32 bits and leave the fourth byte zero.
Picture without_unused_alpha(Picture decoded) {
    for (size_t alpha = 3; alpha < decoded.rgba.size(); alpha += 4) {
        if (decoded.rgba[alpha] != 0) return decoded;
    }
    decoded.make_opaque();
    return decoded;
}

// stb_image wants a true-colour BMP's pixels right after the header, and loses the masks in one of 52 or 56 bytes.
std::string straightened_bmp(std::string bytes) {
    constexpr size_t offset_field = 10;
    constexpr size_t header = 14;
    if (bytes.size() < header + 40) return bytes;
    const size_t size = little_endian(bytes, header, 4);
    if (size < 40 || size > 124 || little_endian(bytes, 28, 2) < 16) return bytes;
    const bool masks_follow = size == 40 && little_endian(bytes, 30, 4) == 3;
    size_t end = header + size + (masks_follow ? 12 : 0);
    const size_t pixels = little_endian(bytes, offset_field, 4);
    if (pixels > bytes.size()) fail_damaged("BMP");
    if (pixels < end) fail_damaged("BMP", "its pixels start inside its header");

    const size_t padding = size == 52 || size == 56 ? 108 - size : 0;
    bytes.replace(end, pixels - end, padding, '\0');
    end += padding;
    bytes[header] = static_cast<char>(size + padding);
    bytes.replace(offset_field, 4, {static_cast<char>(end), 0, 0, 0});
    return bytes;
}

// Takes a PPM's next number, past spaces and comments.
uint32_t take_number(std::string_view& text) {
    const auto skip_to = [&](size_t place) { text.remove_prefix(std::min(place, text.size())); };
    for (;;) {
        skip_to(text.find_first_not_of(" \t\r\n\v\f"));
        if (!text.starts_with('#')) break;
        skip_to(text.find_first_of("\r\n"));
    }
    uint32_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    skip_to(end - text.data());
    // A space ends every number, so one at the very end may have lost digits.
    if (text.empty()) fail_damaged("PPM");
    if (error != std::errc()) fail_damaged("PPM", "a number is missing or wrong");
    return number;
}

uint32_t take_sample(std::string_view& bytes, size_t size) {
    if (bytes.size() < size) fail_damaged("PPM");
    uint32_t sample = 0;
    for (const char byte : bytes.substr(0, size)) sample = sample << 8 | static_cast<uint8_t>(byte);
    bytes.remove_prefix(size);
    return sample;
}

// stb_image reads a PPM or PGM rightly only if it is binary and counts to 255, so each is first made that.
std::string as_byte_ppm(std::string_view rest) {
    const bool text = rest[1] == '2' || rest[1] == '3';
    const bool grey = rest[1] == '2' || rest[1] == '5';
    rest.remove_prefix(2);
    const bool windows_lines = rest.starts_with("\r\n");
    const uint64_t width = take_number(rest);
    const uint64_t height = take_number(rest);
    const uint32_t most = take_number(rest);
    picture::check_size(width, height);
    if (most == 0 || most > 65535) fail_damaged("PPM", "its largest value is not from 1 to 65535");

    const size_t samples = width * height * (grey ? 1 : 3);
    const size_t size = most > 255 ? 2 : 1;
    // One byte ends the header, unless Windows made two of it, and perhaps of each such byte in the pixels.
    if (!text && windows_lines && rest.starts_with("\r\n")) {
        if (rest.size() > samples * size + 2) fail_damaged("PPM", "it was written as text, which changed its bytes");
        rest.remove_prefix(1);
    }
    rest.remove_prefix(1);

    std::string bytes = (grey ? "P5 " : "P6 ") + std::to_string(width) + " " + std::to_string(height) + " 255\n";
    for (size_t i = 0; i < samples; ++i) {
        const uint32_t sample = text ? take_number(rest) : take_sample(rest, size);
        if (sample > most) fail_damaged("PPM", "a sample is above its largest value");
        bytes += static_cast<char>((sample * 255 + most / 2) / most);
    }
    return bytes;
}

}  // namespace

Picture decode_bmp(std::string_view bytes) {
    return without_unused_alpha(decode_with_stb("BMP", straightened_bmp(std::string(bytes))));
}

Picture decode_jpeg(std::string_view bytes) {
    return decode_with_stb("JPEG", bytes);
}

Picture decode_ppm(std::string_view bytes) {
    return decode_with_stb("PPM", as_byte_ppm(bytes));
}

Picture decode_tga(std::string_view bytes) {
    if (bytes.size() < 18) fail_damaged("TGA");
    const bool palette_is_shifted = bytes[1] == 1 && little_endian(bytes, 3, 2) != 0;
    const bool rows_are_out_of_order = (bytes[17] & 0xD0) != 0;
    if (palette_is_shifted) throw std::runtime_error("cannot read this TGA: its palette does not start at 0");
    if (rows_are_out_of_order) throw std::runtime_error("cannot read this TGA: it is interleaved or right to left");
    return without_unused_alpha(decode_with_stb("TGA", bytes));
}

}  // namespace brume::screenshot
