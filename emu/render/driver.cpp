#include "render/driver.h"

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <stdexcept>

#include "base/notice.h"
#include "base/toolkit_call.h"

namespace brume::render {

namespace {

void GLAD_API_PTR report(GLenum /*source*/, GLenum type, GLuint /*id*/, GLenum /*severity*/, GLsizei /*length*/,
                         const GLchar* message, const void* /*user*/) {
    // A program's wrong shader arrives as another type, and is no error of brume's making.
    // Nor is a lack of memory, which the program hears of as GL_OUT_OF_MEMORY.
    if (type != GL_DEBUG_TYPE_ERROR || std::string_view(message).starts_with("GL_OUT_OF_MEMORY")) return;
    if (ToolkitCall::is_under_way()) return;
    std::array<char, 512> line{};
    std::snprintf(line.data(), line.size(), "driver error: %s", message);
    say(line.data());
}

GLADapiproc find(void* loader, const char* name) {
    return (*static_cast<const Loader*>(loader))(name);
}

}  // namespace

Driver::Driver(const Loader& load, const Settings& settings) : GladGLContext{} {
    const int version = gladLoadGLContextUserPtr(this, find, const_cast<Loader*>(&load));
    if (version == 0) throw std::runtime_error("no OpenGL context is current");
    const auto text = [this](GLenum name) {
        const auto* value = reinterpret_cast<const char*>(GetString(name));
        return std::string(value ? value : "");
    };
    info.vendor = text(GL_VENDOR);
    info.renderer = text(GL_RENDERER);
    info.version = text(GL_VERSION);
    if (!VERSION_3_3 || info.version.starts_with("OpenGL ES")) {
        throw std::runtime_error("the driver has OpenGL " + info.version + ", and brume needs 3.3");
    }

    has_labels = settings.debug && KHR_debug;
    if (has_labels) {
        longest_message = std::max(integer(GL_MAX_DEBUG_MESSAGE_LENGTH) - 1, 0);
        Enable(GL_DEBUG_OUTPUT);
        Enable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
        DebugMessageCallback(report, nullptr);
        DebugMessageControl(GL_DEBUG_SOURCE_SHADER_COMPILER, GL_DONT_CARE, GL_DONT_CARE, 0, nullptr, GL_FALSE);
    }
    if (settings.plain_driver) {
        ARB_buffer_storage = ARB_get_program_binary = 0;
        EXT_texture_compression_s3tc = EXT_texture_filter_anisotropic = EXT_texture_sRGB = 0;
    }
    if (ARB_get_program_binary && integer(GL_NUM_PROGRAM_BINARY_FORMATS) == 0) ARB_get_program_binary = 0;

    std::array<float, 2> point_sizes{};
    GetFloatv(GL_POINT_SIZE_RANGE, point_sizes.data());
    info.max_point_size = point_sizes[1];
    GetIntegerv(GL_MAX_VIEWPORT_DIMS, info.max_viewport.data());
    GetQueryiv(GL_SAMPLES_PASSED, GL_QUERY_COUNTER_BITS, &info.query_counter_bits);
    info.subpixel_bits = integer(GL_SUBPIXEL_BITS);
    info.uniform_alignment = integer(GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT);
    constexpr GLint least_block_size = 16384;
    info.max_block_size = settings.plain_driver ? least_block_size : integer(GL_MAX_UNIFORM_BLOCK_SIZE);
    info.has_s3tc = EXT_texture_compression_s3tc;
    info.has_srgb_s3tc = EXT_texture_compression_s3tc && EXT_texture_sRGB;
    info.has_anisotropy = EXT_texture_filter_anisotropic;
}

GLint Driver::integer(GLenum name) const {
    GLint value = 0;
    GetIntegerv(name, &value);
    return value;
}

bool Driver::take_errors() const {
    // A driver may keep a flag for each kind of error, and gives them in any order.
    constexpr int kinds_of_error = 8;
    for (int i = 0; i < kinds_of_error; ++i) {
        const GLenum error = GetError();
        if (error == GL_NO_ERROR || error == GL_OUT_OF_MEMORY) return error == GL_OUT_OF_MEMORY;
        if (!has_other_callers) continue;
        say_once(
            "an OpenGL call went past brume, and the core driver refused it. It came from the system's GLU or GLUT, "
            "a loader's pointer or a file without <brume/gl.h>: link brume::port, which takes those too");
    }
    return false;
}

void Driver::check_allocation(uint64_t bytes) const {
    constexpr uint64_t large = 256 << 10;
    if (bytes >= large && take_errors()) throw std::bad_alloc();
}

void Driver::label(GLenum kind, GLuint name, std::string_view text, int64_t number) const {
    if (!has_labels) return;
    std::array<char, 200> line{};
    std::snprintf(line.data(), line.size(), number < 0 ? "%.*s" : "%.*s %u", static_cast<int>(text.size()), text.data(),
                  static_cast<unsigned>(number));
    ObjectLabel(kind, name, -1, line.data());
}

void Driver::write_unsynchronized(size_t offset, const void* data, size_t size) const {
    void* const target =
        MapBufferRange(GL_COPY_WRITE_BUFFER, static_cast<GLintptr>(offset), static_cast<GLsizeiptr>(size),
                       GL_MAP_WRITE_BIT | GL_MAP_UNSYNCHRONIZED_BIT | GL_MAP_INVALIDATE_RANGE_BIT);
    if (!target) throw std::bad_alloc();
    std::memcpy(target, data, size);
    UnmapBuffer(GL_COPY_WRITE_BUFFER);
}

}  // namespace brume::render
