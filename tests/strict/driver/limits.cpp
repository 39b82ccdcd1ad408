// The least limits that OpenGL 3.3 allows, both reported and enforced.

#include <algorithm>
#include <map>

#include "strict/driver/hooks.h"

namespace brume::strict {
namespace {

constexpr GLint side = 1024, volume_side = 256;
constexpr GLint texture_units = 48;
constexpr GLint block_size = 16384, block_alignment = 256;

// The viewport is as large as the display. Points keep Mesa's range: the least, 1 to 1, leaves nothing to test.
constexpr GLint viewport_side = 1280;

const std::map<GLenum, GLint> least{
    {GL_MAX_TEXTURE_SIZE, side},
    {GL_MAX_CUBE_MAP_TEXTURE_SIZE, side},
    {GL_MAX_RECTANGLE_TEXTURE_SIZE, side},
    {GL_MAX_RENDERBUFFER_SIZE, side},
    {GL_MAX_3D_TEXTURE_SIZE, volume_side},
    {GL_MAX_ARRAY_TEXTURE_LAYERS, volume_side},
    {GL_MAX_TEXTURE_LOD_BIAS, 2},
    {GL_MAX_VIEWPORT_DIMS, viewport_side},
    {GL_SUBPIXEL_BITS, 4},
    {GL_MAX_SAMPLES, 4},
    {GL_MAX_INTEGER_SAMPLES, 1},
    {GL_MAX_TEXTURE_IMAGE_UNITS, 16},
    {GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, 16},
    {GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, texture_units},
    {GL_MAX_UNIFORM_BLOCK_SIZE, block_size},
    {GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT, block_alignment},
    {GL_MAX_VERTEX_UNIFORM_COMPONENTS, 1024},
    {GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, 1024},
    {GL_MAX_VERTEX_OUTPUT_COMPONENTS, 64},
    {GL_MAX_FRAGMENT_INPUT_COMPONENTS, 128},
};

template <class T>
bool answer_least(GLenum name, T* values) {
    const auto found = least.find(name);
    if (found == least.end()) return false;
    std::fill_n(values, name == GL_MAX_VIEWPORT_DIMS ? 2 : 1, static_cast<T>(found->second));
    return true;
}

void get_integers(GLenum name, GLint* values) {
    count_query("glGetIntegerv");
    if (!answer_least(name, values)) MESA(glGetIntegerv)(name, values);
}

void get_floats(GLenum name, GLfloat* values) {
    count_query("glGetFloatv");
    if (!answer_least(name, values)) MESA(glGetFloatv)(name, values);
}

void require_at_most(int64_t value, int64_t limit, const char* what) {
    if (value > limit) complain(what + (" is " + std::to_string(value)) + ", over " + std::to_string(limit));
}

constexpr auto check_image_1d = [](GLenum, GLint, GLenum, GLsizei width, auto...) {
    require_at_most(width, side, "an image's width");
};
constexpr auto check_image_2d = [](GLenum, GLint, GLenum, GLsizei width, GLsizei height, auto...) {
    require_at_most(std::max(width, height), side, "an image's side");
};
constexpr auto check_image_3d = [](GLenum target, GLint, GLenum, GLsizei width, GLsizei height, GLsizei depth,
                                   auto...) {
    require_at_most(std::max(width, height), target == GL_TEXTURE_3D ? volume_side : side, "an image's side");
    require_at_most(depth, volume_side, "an image's depth");
};

void check_copy(GLenum target, GLint level, GLenum format, GLint, GLint, GLsizei width, GLsizei height, GLint) {
    check_image_2d(target, level, format, width, height);
}

void check_unit(GLenum unit) {
    require_at_most(unit - GL_TEXTURE0, texture_units - 1, "a texture unit");
}

void check_range(GLenum target, GLuint, GLuint buffer, GLintptr offset, GLsizeiptr size) {
    if (target != GL_UNIFORM_BUFFER) return;
    require_at_most(offset % block_alignment, 0, "the misalignment of a uniform block");
    GLint whole = 0;
    MESA(glBindBuffer)(target, buffer);
    MESA(glGetBufferParameteriv)(target, GL_BUFFER_SIZE, &whole);
    require_at_most(offset + size, whole, "the end of a uniform block");
}

void set_viewport(GLint x, GLint y, GLsizei width, GLsizei height) {
    MESA(glViewport)(x, y, std::min(width, viewport_side), std::min(height, viewport_side));
}

}  // namespace

// A block with too little behind it is undefined, and may end the program.
void check_uniform_blocks() {
    GLint program = 0, blocks = 0;
    MESA(glGetIntegerv)(GL_CURRENT_PROGRAM, &program);
    if (program) MESA(glGetProgramiv)(program, GL_ACTIVE_UNIFORM_BLOCKS, &blocks);
    for (GLint block = 0; block < blocks; ++block) {
        GLint size = 0, binding = 0, buffer = 0, bound = 0;
        MESA(glGetActiveUniformBlockiv)(program, block, GL_UNIFORM_BLOCK_DATA_SIZE, &size);
        MESA(glGetActiveUniformBlockiv)(program, block, GL_UNIFORM_BLOCK_BINDING, &binding);
        MESA(glGetIntegeri_v)(GL_UNIFORM_BUFFER_BINDING, binding, &buffer);
        MESA(glGetIntegeri_v)(GL_UNIFORM_BUFFER_SIZE, binding, &bound);
        const bool is_whole_buffer = buffer != 0 && bound == 0;
        require_at_most(size, is_whole_buffer ? block_size : std::min(bound, block_size), "a uniform block's size");
    }
}

Hooks limit_hooks() {
    return {
        INSTEAD(glGetIntegerv, get_integers),
        INSTEAD(glGetFloatv, get_floats),
        INSTEAD(glViewport, set_viewport),
        BEFORE(glTexImage1D, check_image_1d),
        BEFORE(glTexImage2D, check_image_2d),
        BEFORE(glTexImage3D, check_image_3d),
        BEFORE(glCompressedTexImage2D, check_image_2d),
        BEFORE(glCompressedTexImage3D, check_image_3d),
        BEFORE(glRenderbufferStorageMultisample, check_image_2d),
        BEFORE(glCopyTexImage2D, check_copy),
        BEFORE(glActiveTexture, check_unit),
        BEFORE(glBindBufferRange, check_range),
    };
}

}  // namespace brume::strict
