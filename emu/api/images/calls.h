#pragma once

// The handlers that entry_points.table names.

#include "api/context.h"
#include "driver/images/framebuffers.h"

namespace brume::api {

// The arguments that the 1D, 2D and 3D forms of a call have in common.
struct NewImage {
    int dimensions;
    GLenum target;
    GLint level;
    int64_t internal_format;  // a GLint for some calls, a GLenum for others
    state::Extent size;
    GLint border;
};

struct SubImage {
    int dimensions;
    GLenum target;
    GLint level;
    state::Region region;
};

// client_images.cpp
state::ClientImage unpacked(Context& context, const state::ImageRequest& request);
state::ClientImage unpacked_bytes(Context& context, const void* data, GLsizei size);
// These two give no pixels for a size that the call will refuse, so that a display list does not read them.
state::ClientImage texels(Context& context, const state::ImageRequest& request);
state::ClientImage map_values(Context& context, GLenum map, GLsizei size, GLenum type, const void* values);
inline state::ImageRequest stipple_at(const void* mask) {
    return {2, {32, 32}, GL_COLOR_INDEX, GL_BITMAP, mask};
}

// texture_calls.cpp
Error generate_textures(Context& context, Items<GLuint> names);
Error delete_textures(Context& context, Items<const GLuint> names);
GLboolean is_texture(Context& context, GLuint name);
Error bind_texture(Context& context, GLenum target, GLuint name);
GLboolean are_textures_resident(Context& context, Items<const GLuint> names, GLboolean* residences);
Error prioritize_textures(Context& context, Items<const GLuint> names, Items<const GLfloat> priorities);
Error texture_parameter(Context& context, GLenum target, GLenum name, const Params& params);
Error get_texture_parameter(Context& context, GLenum target, GLenum name, Answer answer);
Error integer_texture_parameter(Context& context, GLenum target, GLenum name, const Params& params);
Error get_integer_texture_parameter(Context& context, GLenum target, GLenum name, void* values);
Error generate_mipmap(Context& context, GLenum target);

// texture_image_calls.cpp
Error texture_image(Context& context, const NewImage& wanted, GLenum format, GLenum type, const void* pixels);
Error texture_sub_image(Context& context, const SubImage& part, const state::ClientImage& pixels);
Error compressed_image(Context& context, const NewImage& wanted, const void* data, GLsizei size);
Error compressed_sub_image(Context& context, const SubImage& part, GLenum format, const state::ClientImage& blocks);
Error copy_image(Context& context, const NewImage& wanted, GLint x, GLint y);
Error copy_sub_image(Context& context, const SubImage& part, GLint x, GLint y);

// texture_read_calls.cpp
Error get_level_parameter(Context& context, GLenum target, GLint level, GLenum name, Answer answer);
Error get_texture_image(Context& context, GLenum target, GLint level, GLenum format, GLenum type, void* pixels);
Error get_compressed_image(Context& context, GLenum target, GLint level, void* blocks);

// pixel_calls.cpp
Error pixel_store(Context& context, GLenum name, double value);
Error pixel_transfer(Context& context, GLenum name, double value);
Error pixel_zoom(Context& context, float x, float y);
Error pixel_map(Context& context, GLenum map, GLsizei size, const state::ClientImage& values);
Error get_pixel_map(Context& context, GLenum map, GLenum type, void* values);
Error polygon_stipple(Context& context, const state::ClientImage& mask);
Error get_polygon_stipple(Context& context, GLubyte* mask);
Error draw_bitmap(Context& context, const state::ClientImage& bitmap, float x_origin, float y_origin, float x_move,
                  float y_move);
Error draw_pixels(Context& context, const state::ClientImage& pixels);
Error copy_pixels(Context& context, const state::Region& source, GLenum type);
Error read_pixels(Context& context, GLint x, GLint y, const state::ImageRequest& request);
Error clear_accumulation(Context& context, const Vec4& color);
Error accumulate(Context& context, GLenum operation, float value);

// framebuffer_calls.cpp
Error clear_integer_color(Context& context, GLuint red, GLuint green, GLuint blue, GLuint alpha);
Error draw_buffer(Context& context, GLenum name);
Error draw_buffers(Context& context, GLsizei count, Items<const GLenum> names);
Error read_buffer(Context& context, GLenum name);
Error generate_framebuffers(Context& context, Items<GLuint> names);
Error delete_framebuffers(Context& context, Items<const GLuint> names);
GLboolean is_framebuffer(Context& context, GLuint name);
Error bind_framebuffer(Context& context, GLenum target, GLuint name);
GLenum framebuffer_status(Context& context, GLenum target);
Error blit(Context& context, const driver::BlitRectangle& from, const driver::BlitRectangle& to, GLbitfield buffers,
           GLenum filter);

// attachment_calls.cpp
Error attach_texture(Context& context, int dimensions, GLenum target, GLenum attachment, GLenum image_target,
                     GLuint name, GLint level, GLint layer);
Error attach_layer(Context& context, GLenum target, GLenum attachment, GLuint name, GLint level, GLint layer);
Error attach_renderbuffer(Context& context, GLenum target, GLenum attachment, GLenum renderbuffer_target, GLuint name);
Error get_attachment_parameter(Context& context, GLenum target, GLenum attachment, GLenum name, Answer answer);

// renderbuffer_calls.cpp
Error generate_renderbuffers(Context& context, Items<GLuint> names);
Error delete_renderbuffers(Context& context, Items<const GLuint> names);
GLboolean is_renderbuffer(Context& context, GLuint name);
Error bind_renderbuffer(Context& context, GLenum target, GLuint name);
Error renderbuffer_storage(Context& context, GLenum target, GLsizei samples, GLenum internal_format, GLsizei width,
                           GLsizei height);
Error get_renderbuffer_parameter(Context& context, GLenum target, GLenum name, Answer answer);

}  // namespace brume::api
