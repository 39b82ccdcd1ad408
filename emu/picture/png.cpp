#include "picture/png.h"

#include <png.h>

#include <array>
#include <cerrno>
#include <csetjmp>
#include <cstdio>
#include <cstring>
#include <memory>
#include <stdexcept>

namespace brume::picture {
namespace {

struct FileCloser {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, FileCloser>;

[[noreturn]] void fail(const std::string& path, const std::string& cause) {
    throw std::runtime_error(path + ": " + cause);
}

constexpr size_t signature_size = 8;

void check_signature(const std::string& path, std::FILE* file) {
    std::array<png_byte, signature_size> start{};
    const size_t count = std::fread(start.data(), 1, start.size(), file);
    if (std::ferror(file)) fail(path, std::strerror(errno));
    if (count == 0) fail(path, "the file is empty");
    if (png_sig_cmp(start.data(), 0, count) == 0) return;
    if (png_sig_cmp(start.data(), 1, 3) == 0) fail(path, "damaged PNG: it was copied as text, which changed its bytes");
    const bool jpeg = start[0] == 0xFF && start[1] == 0xD8;
    fail(path, jpeg ? "a JPEG file, not a PNG" : "not a PNG file");
}

// libpng reports errors by longjmp, so each step that calls it holds no object with a destructor.
class Decoder {
public:
    explicit Decoder(std::FILE* file)
        : png_(png_create_read_struct(PNG_LIBPNG_VER_STRING, this, on_error, [](png_structp, png_const_charp) {})),
          info_(png_create_info_struct(png_)) {
        if (!info_) {
            png_destroy_read_struct(&png_, nullptr, nullptr);
            throw std::bad_alloc();
        }
        png_set_read_fn(png_, file, on_read);
    }
    Decoder(const Decoder&) = delete;
    Decoder& operator=(const Decoder&) = delete;
    ~Decoder() { png_destroy_read_struct(&png_, &info_, nullptr); }

    bool read_header() {
        if (setjmp(png_jmpbuf(png_))) return false;
        png_set_sig_bytes(png_, signature_size);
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
        auto* file = static_cast<std::FILE*>(png_get_io_ptr(png));
        if (std::fread(bytes, 1, count, file) == count) return;
        png_error(png, std::ferror(file) ? std::strerror(errno) : "the file is cut short");
    }

    std::array<char, 256> message_{};
    png_structp png_;
    png_infop info_;
};

}  // namespace

Picture read_png(const std::string& path) {
    const File file(std::fopen(path.c_str(), "rb"));
    if (!file) fail(path, std::strerror(errno));
    check_signature(path, file.get());

    Decoder decoder(file.get());
    if (!decoder.read_header()) fail(path, decoder.damage());
    if (decoder.width() * decoder.height() > max_pixels) {
        fail(path, "too large: " + std::to_string(decoder.width()) + " x " + std::to_string(decoder.height()) +
                       " pixels, and the limit is " + std::to_string(max_pixels) + " (8192 x 8192)");
    }
    Picture picture(static_cast<int>(decoder.width()), static_cast<int>(decoder.height()));
    if (!decoder.read_pixels(picture)) fail(path, decoder.damage());
    return picture;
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

void write_file(const std::string& path, std::string_view bytes) {
    const File file(std::fopen(path.c_str(), "wb"));
    const bool written =
        file && std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size() && std::fflush(file.get()) == 0;
    if (!written) fail(path, std::string("cannot write: ") + std::strerror(errno));
}

}  // namespace brume::picture
