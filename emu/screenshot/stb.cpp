#include "screenshot/stb.h"

#include <stb_image.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <stdexcept>

namespace brume::screenshot {
namespace {

// stb_image takes zeros for the bytes that a file lacks, and says nothing. This notes that it asked for them.
struct Source {
    std::string_view rest;
    const char* read_ahead = nullptr;
    bool ran_out = false;

    static int read(void* self, char* into, int wanted) {
        auto& source = *static_cast<Source*>(self);
        // The first read fills its buffer, which may come up short. Reads to any other place are of pixels.
        if (!source.read_ahead) source.read_ahead = into;
        const auto count = static_cast<int>(source.rest.copy(into, wanted));
        source.rest.remove_prefix(count);
        if (count < (into == source.read_ahead ? 1 : wanted)) source.ran_out = true;
        return count;
    }

    static void skip(void* self, int count) {
        auto& rest = static_cast<Source*>(self)->rest;
        rest.remove_prefix(std::min<size_t>(count, rest.size()));
    }

    static int at_end(void* self) { return static_cast<Source*>(self)->rest.empty(); }
};

}  // namespace

void fail_damaged(const std::string& format, const std::string& cause) {
    throw std::runtime_error("damaged " + format + ": " + cause);
}

picture::Picture decode_with_stb(const std::string& format, std::string_view bytes) {
    constexpr stbi_io_callbacks callbacks{Source::read, Source::skip, Source::at_end};
    int width = 0;
    int height = 0;
    // A header that this refuses is refused below too, and with a better reason.
    if (Source header{bytes}; stbi_info_from_callbacks(&callbacks, &header, &width, &height, nullptr)) {
        // A top-down BMP has a negative height.
        picture::check_size(static_cast<uint32_t>(width), std::abs(int64_t{height}));
    }

    Source source{bytes};
    const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
        stbi_load_from_callbacks(&callbacks, &source, &width, &height, nullptr, 4), stbi_image_free);
    if (source.ran_out) fail_damaged(format);
    if (!pixels) {
        const char* reason = stbi_failure_reason();
        throw std::runtime_error("cannot read this " + format + ": " + (reason ? reason : "it is damaged"));
    }
    if (width <= 0 || height <= 0) fail_damaged(format, "it has no pixels");
    picture::Picture decoded(width, height);
    std::copy_n(pixels.get(), decoded.rgba.size(), decoded.rgba.begin());
    return decoded;
}

}  // namespace brume::screenshot
