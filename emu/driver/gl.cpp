#include "driver/gl.h"

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <stdexcept>

#include "base/notice.h"
#include "base/toolkit_call.h"
#include "state/gl_limits.h"

#ifdef __EMSCRIPTEN__
// WebGL has it, and Emscripten's loader does not.
extern "C" void emscripten_glGetBufferSubData(GLenum target, GLintptr offset, GLsizeiptr size, void* data);
#endif

namespace brume::driver {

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

Gl::Gl(const Loader& load, const Settings& settings) : GladGLContext{} {
    GetString = reinterpret_cast<PFNGLGETSTRINGPROC>(load("glGetString"));
    const auto text = [this](GLenum name) {
        const auto* value = GetString ? reinterpret_cast<const char*>(GetString(name)) : nullptr;
        return std::string(value ? value : "");
    };
    info.vendor = text(GL_VENDOR);
    info.renderer = text(GL_RENDERER);
    info.version = text(GL_VERSION);
    if (info.version.empty()) throw std::runtime_error("no OpenGL context is current");
    info.is_embedded = info.version.starts_with("OpenGL ES");
    info.has_canvas = info.version.find("WebGL") != std::string::npos;
    const auto load_all = info.is_embedded ? gladLoadGLES2ContextUserPtr : gladLoadGLContextUserPtr;
    if (!load_all(this, find, const_cast<Loader*>(&load)) || !(VERSION_3_3 || ES_VERSION_3_0)) {
        throw std::runtime_error("the driver has " + std::string(info.is_embedded ? "" : "OpenGL ") + info.version +
                                 ", and brume needs OpenGL 3.3 or OpenGL ES 3.0");
    }
    if (info.is_embedded) load_embedded_extensions(load);
    find_caps(settings);
    read_limits();
    if (settings.stats) count_calls();

    has_labels = settings.debug && KHR_debug;
    if (has_labels) {
        longest_message = std::max(integer(GL_MAX_DEBUG_MESSAGE_LENGTH) - 1, 0);
        Enable(GL_DEBUG_OUTPUT);
        Enable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
        DebugMessageCallback(report, nullptr);
        DebugMessageControl(GL_DEBUG_SOURCE_SHADER_COMPILER, GL_DONT_CARE, GL_DONT_CARE, 0, nullptr, GL_FALSE);
    }
}

// They go under their desktop names.
void Gl::load_embedded_extensions(const Loader& load) {
    const auto take = [&]<class Function>(Function& function, const char* name) {
        function = reinterpret_cast<Function>(load(name));
    };
    take(BufferStorage, "glBufferStorageEXT");
    take(DrawElementsInstancedBaseVertex, "glDrawElementsInstancedBaseVertexOES");
    take(MultiDrawArrays, "glMultiDrawArraysEXT");
    take(MultiDrawElementsBaseVertex, "glMultiDrawElementsBaseVertexEXT");
    take(SamplerParameterIuiv, "glSamplerParameterIuivOES");
    take(TexParameterIuiv, "glTexParameterIuivOES");
#ifdef __EMSCRIPTEN__
    GetBufferSubData = emscripten_glGetBufferSubData;
#endif
    DebugMessageCallback = DebugMessageCallbackKHR;
    DebugMessageControl = DebugMessageControlKHR;
    GetPointerv = GetPointervKHR;
    ObjectLabel = ObjectLabelKHR;
    PopDebugGroup = PopDebugGroupKHR;
    PushDebugGroup = PushDebugGroupKHR;
}

void Gl::read_limits() {
    std::array<float, 2> point_sizes{};
    GetFloatv(info.is_embedded ? GL_ALIASED_POINT_SIZE_RANGE : GL_POINT_SIZE_RANGE, point_sizes.data());
    info.max_point_size = point_sizes[1];
    GetIntegerv(GL_MAX_VIEWPORT_DIMS, info.max_viewport.data());
    info.query_counter_bits = 32;
    if (caps.sample_counts) GetQueryiv(GL_SAMPLES_PASSED, GL_QUERY_COUNTER_BITS, &info.query_counter_bits);
    info.subpixel_bits = integer(GL_SUBPIXEL_BITS);
    info.uniform_alignment = integer(GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT);
    constexpr GLint least_block_size = 16384;
    info.max_block_size = caps.large_blocks ? integer(GL_MAX_UNIFORM_BLOCK_SIZE) : least_block_size;
    info.vertex_uniform_components = integer(GL_MAX_VERTEX_UNIFORM_COMPONENTS);
    info.fragment_uniform_components = integer(GL_MAX_FRAGMENT_UNIFORM_COMPONENTS);
    info.varying_components =
        std::min(integer(GL_MAX_VERTEX_OUTPUT_COMPONENTS), integer(GL_MAX_FRAGMENT_INPUT_COMPONENTS));
    info.sampler_units = std::min(integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 2, state::max_image_units);

    const auto side = [&](GLenum name) { return std::min(integer(name), state::max_texture_size); };
    info.images = {.texture_size = side(GL_MAX_TEXTURE_SIZE),
                   .volume_size = side(GL_MAX_3D_TEXTURE_SIZE),
                   .cube_size = side(GL_MAX_CUBE_MAP_TEXTURE_SIZE),
                   .rectangle_size = side(caps.texture_rectangle ? GL_MAX_RECTANGLE_TEXTURE_SIZE : GL_MAX_TEXTURE_SIZE),
                   .layers = side(GL_MAX_ARRAY_TEXTURE_LAYERS),
                   .renderbuffer_size = side(GL_MAX_RENDERBUFFER_SIZE),
                   .samples = integer(GL_MAX_SAMPLES),
                   .integer_samples = info.is_embedded ? 0 : integer(GL_MAX_INTEGER_SAMPLES),
                   .draw_buffers = std::min(
                       {integer(GL_MAX_DRAW_BUFFERS), integer(GL_MAX_COLOR_ATTACHMENTS), state::max_draw_buffers})};
    GetFloatv(GL_MAX_TEXTURE_LOD_BIAS, &info.images.lod_bias);
    if (caps.anisotropy) GetFloatv(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, &info.images.anisotropy);
}

void Gl::set_depth_range(double z_near, double z_far) const {
    if (!info.is_embedded) return DepthRange(z_near, z_far);
    DepthRangef(static_cast<float>(z_near), static_cast<float>(z_far));
}

void Gl::set_clear_depth(double depth) const {
    if (!info.is_embedded) return ClearDepth(depth);
    ClearDepthf(static_cast<float>(depth));
}

void Gl::set_draw_buffer(GLenum name) const {
    if (!info.is_embedded) return DrawBuffer(name);
    DrawBuffers(1, &name);
}

GLint Gl::integer(GLenum name) const {
    GLint value = 0;
    GetIntegerv(name, &value);
    return value;
}

bool Gl::take_errors() const {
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

void Gl::check_allocation(uint64_t bytes) const {
    constexpr uint64_t large = 256 << 10;
    if (bytes >= large && take_errors()) throw std::bad_alloc();
}

void Gl::label(GLenum kind, GLuint name, std::string_view text, int64_t number) const {
    if (!has_labels) return;
    std::array<char, 200> line{};
    std::snprintf(line.data(), line.size(), number < 0 ? "%.*s" : "%.*s %u", static_cast<int>(text.size()), text.data(),
                  static_cast<unsigned>(number));
    ObjectLabel(kind, name, -1, line.data());
}

void Gl::write_unsynchronized(size_t offset, const void* data, size_t size) const {
    if (!caps.map_buffer) {
        return BufferSubData(GL_COPY_WRITE_BUFFER, static_cast<GLintptr>(offset), static_cast<GLsizeiptr>(size), data);
    }
    void* const target =
        MapBufferRange(GL_COPY_WRITE_BUFFER, static_cast<GLintptr>(offset), static_cast<GLsizeiptr>(size),
                       GL_MAP_WRITE_BIT | GL_MAP_UNSYNCHRONIZED_BIT | GL_MAP_INVALIDATE_RANGE_BIT);
    if (!target) throw std::bad_alloc();
    std::memcpy(target, data, size);
    UnmapBuffer(GL_COPY_WRITE_BUFFER);
}

}  // namespace brume::driver
