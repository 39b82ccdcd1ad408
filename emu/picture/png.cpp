#include "picture/png.h"

#include <png.h>

#include <array>
#include <csetjmp>
#include <cstdio>
#include <stdexcept>

namespace brume::picture {
namespace {

constexpr size_t signature_size = 8;

void check_signature(std::string_view bytes) {
    std::array<png_byte, signature_size> start{};
    const size_t count = bytes.copy(reinterpret_cast<char*>(start.data()), start.size());
    if (png_sig_cmp(start.data(), 0, count) == 0) return;
    if (png_sig_cmp(start.data(), 1, 3) != 0) throw std::runtime_error("not a PNG file");
    throw std::runtime_error("damaged PNG: it was copied as text, which changed its bytes");
}

// libpng reports errors by longjmp, so each step that calls it holds no object with a destructor.
class Decoder {
public:
    explicit Decoder(std::string_view bytes)
        : rest_(bytes),
          png_(png_create_read_struct(PNG_LIBPNG_VER_STRING, this, on_error, [](png_structp, png_const_charp) {})),
          info_(png_create_info_struct(png_)) {
        if (!info_) {
            png_destroy_read_struct(&png_, nullptr, nullptr);
            throw std::bad_alloc();
        }
        png_set_read_fn(png_, &rest_, on_read);
    }
    Decoder(const Decoder&) = delete;
    Decoder& operator=(const Decoder&) = delete;
    ~Decoder() { png_destroy_read_struct(&png_, &info_, nullptr); }

    bool read_header() {
        if (setjmp(png_jmpbuf(png_))) return false;
        png_set_user_limits(png_, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
        // Text and profiles change no sample, and can be made to inflate without end.
        png_set_keep_unknown_chunks(png_, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);
        png_read_info(png_, info_);
        return true;
    }

    bool read_pixels(Picture& picture) {
        if (setjmp(png_jmpbuf(png_))) return false;
        png_set_expand(png_);
        png_set_scale_16(png_);
        png_set_gray_to_rgb(png_);
        png_set_add_alpha(png_, 0xFFFF, PNG_FILLER_AFTER);
        const int passes = png_set_interlace_handling(png_);
        png_read_update_info(png_, info_);
        for (int pass = 0; pass < passes; ++pass) {
            for (int y = 0; y < picture.height; ++y) png_read_row(png_, picture.at(0, y), nullptr);
        }
        png_read_end(png_, nullptr);
        return true;
    }

    uint64_t width() const { return png_get_image_width(png_, info_); }
    uint64_t height() const { return png_get_image_height(png_, info_); }
    std::string damage() const { return std::string("damaged PNG: ") + message_.data(); }

private:
    static void on_error(png_structp png, png_const_charp message) {
        auto& kept = static_cast<Decoder*>(png_get_error_ptr(png))->message_;
        std::snprintf(kept.data(), kept.size(), "%s", message);
        png_longjmp(png, 1);
    }

    static void on_read(png_structp png, png_bytep bytes, size_t count) {
        auto& rest = *static_cast<std::string_view*>(png_get_io_ptr(png));
        if (rest.size() < count) png_error(png, "the file is cut short");
        rest.remove_prefix(rest.copy(reinterpret_cast<char*>(bytes), count));
    }

    std::array<char, 256> message_{};
    std::string_view rest_;
    png_structp png_;
    png_infop info_;
};

}  // namespace

Picture decode_png(std::string_view bytes) {
    check_signature(bytes);
    Decoder decoder(bytes);
    if (!decoder.read_header()) throw std::runtime_error(decoder.damage());
    check_size(decoder.width(), decoder.height());
    Picture picture(static_cast<int>(decoder.width()), static_cast<int>(decoder.height()));
    if (!decoder.read_pixels(picture)) throw std::runtime_error(decoder.damage());
    return picture;
}

Picture read_png(const std::string& path) {
    try {
        return decode_png(InputFile(path).whole());
    } catch (const std::runtime_error& error) {
        throw std::runtime_error(path + ": " + error.what());
    }
}

std::string encode_png(const Picture& picture) {
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    image.width = picture.width;
    image.height = picture.height;
    image.format = PNG_FORMAT_RGBA;
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    std::string bytes(size, '\0');
    if (!png_image_write_to_memory(&image, bytes.data(), &size, 0, picture.rgba.data(), 0, nullptr)) {
        throw std::runtime_error(std::string("cannot make a PNG: ") + image.message);
    }
    bytes.resize(size);
    bytes.shrink_to_fit();
    return bytes;
}

void write_png(const std::string& path, const Picture& picture) {
    write_file(path, encode_png(picture));
}

}  // namespace brume::picture
