// Tells a file's format, and hands it to its reader.

#include "screenshot/screenshot.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <stdexcept>
#include <string_view>

#include "picture/file.h"
#include "picture/png.h"
#include "screenshot/formats.h"

namespace brume::screenshot {
namespace {

using namespace std::string_view_literals;

struct Format {
    const char* name;
    std::string_view start;  // '?' is any byte, and ' ' any white space
    picture::Picture (*decode)(std::string_view) = nullptr;
};

constexpr size_t longest_start = 18;

constexpr auto known_formats = std::to_array<Format>({
    {"PNG", "\x89PNG", picture::decode_png},
    {"PNG", "?PNG?\n", picture::decode_png},  // with its top bits lost, which its reader explains
    {"BMP", "BM?????????????\0\0\0"sv, decode_bmp},
    {"JPEG", "\xFF\xD8\xFF", decode_jpeg},
    {"PGM", "P2 ", decode_ppm},
    {"PPM", "P3 ", decode_ppm},
    {"PGM", "P5 ", decode_ppm},
    {"PPM", "P6 ", decode_ppm},
    {"PBM", "P4 "},
    {"PAM", "P7 "},
    {"GIF", "GIF8?a"},
    {"WebP", "RIFF????WEBP"},
    {"TIFF", "II*\0"sv},
    {"TIFF", "MM\0*"sv},
    {"PCX", "\x0A\x05\x01"},
    {"DDS", "DDS |"},
    {"QOI", "qoif"},
    {"OpenEXR", "v/1\x01"},
    {"AVIF", "????ftypavif"},
    {"HEIF", "????ftypheic"},
    {"JPEG XL", "\xFF\x0A"},
    {"Photoshop", "8BPS"},
    {"XWD", "\0\0??\0\0\0\x07\0\0\0\x02"sv},
    // TGA has no signature: these are its kinds of palette and of pixels.
    {"TGA", "?\0\x02"sv, decode_tga},
    {"TGA", "?\0\x03"sv, decode_tga},
    {"TGA", "?\0\x0A"sv, decode_tga},
    {"TGA", "?\0\x0B"sv, decode_tga},
    {"TGA", "?\x01\x01", decode_tga},
    {"TGA", "?\x01\x09", decode_tga},
});

constexpr std::string_view picture_endings =
    ".apng .avif .bmp .dds .dib .exr .gif .hdr .heic .heif .ico .iff .j2k .jfif .jp2 .jpe .jpeg .jpg .jxl .ktx .ktx2 "
    ".lbm .pam .pbm .pcx .pfm .pgm .png .pnm .ppm .psd .qoi .ras .rgb .rgba .sgi .svg .targa .tga .tif .tiff .webp "
    ".xbm .xcf .xpm .xwd ";

// Three bytes are too few to go by, so a TGA must also have a size and one of the depths.
bool is_plausible_tga(std::string_view start) {
    return start.size() >= longest_start && (start[12] || start[13]) && (start[14] || start[15]) &&
           "\x08\x0F\x10\x18\x20"sv.find(start[16]) != std::string_view::npos;
}

const Format* format_of(std::string_view start) {
    const auto fits = [](char wanted, char byte) {
        return wanted == '?' || wanted == byte || (wanted == ' ' && std::isspace(static_cast<unsigned char>(byte)));
    };
    for (const Format& format : known_formats) {
        if (!std::ranges::equal(format.start, start.substr(0, format.start.size()), fits)) continue;
        if (format.decode != decode_tga || is_plausible_tga(start)) return &format;
    }
    return nullptr;
}

picture::Picture read_any(picture::InputFile& file) {
    const std::string_view start = file.start(longest_start);
    if (start.empty()) throw std::runtime_error("the file is empty");
    const Format* format = format_of(start);
    if (format && format->decode) return format->decode(file.whole());
    throw std::runtime_error((format ? std::string("its format is ") + format->name + ", " : std::string()) +
                             "not a PNG, BMP, TGA, JPEG or PPM file");
}

}  // namespace

picture::Picture read(const std::string& path) {
    try {
        picture::InputFile file(path);
        return read_any(file);
    } catch (const std::runtime_error& error) {
        throw std::runtime_error(path + ": " + error.what());
    }
}

std::string ending(const std::filesystem::path& path) {
    std::string text = path.extension().string();
    for (char& letter : text) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    return text;
}

bool is_picture(const std::filesystem::path& path) {
    if (path.has_extension() && picture_endings.find(ending(path) + ' ') != std::string_view::npos) return true;
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(path, ignored)) return false;
    try {
        return format_of(picture::InputFile(path.string()).start(longest_start)) != nullptr;
    } catch (const std::runtime_error&) {
        return true;  // It may be one, and `read` will say what is wrong.
    }
}

}  // namespace brume::screenshot
