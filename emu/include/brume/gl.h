/* brume::gl: legacy OpenGL, with exact glFog, on a 3.3 core or ES 3.0 context that you make yourself.
 *
 * Include this in place of <GL/gl.h> and <GL/glext.h>. Every gl* name then means brume's function, in C99 or C++.
 * With GLFW, SDL or GLUT, linking brume::port does all of the following for you; brume_gl_current then gives the
 * handle.
 *
 *     ... make a core context current, with GLFW, SDL or anything else ...
 *     brume_gl_config config = BRUME_GL_CONFIG_INIT;
 *     config.load = glfwGetProcAddress;
 *     brume_gl* gl = brume_gl_create(&config);
 *     if (!gl) puts(brume_gl_error());
 *
 *     each frame:  glFogf(...); glBegin(...); ...      old code, unchanged
 *                  brume_gl_leave(gl);
 *                  glUseProgram(...); ...              new core code, if you have any
 *                  brume_gl_enter(gl);
 *                  brume_gl_end_frame(gl);             draws what is still batched
 *                  glfwSwapBuffers(window);
 *
 *     brume_gl_destroy(gl);
 *
 * Limits
 * - Each function needs the driver context that brume_gl_create saw to be current, unless it says otherwise. Call
 *   brume_gl_leave before you make another one current, or move this one to another thread.
 * - Old and new code share the window's colour, depth and stencil buffers, and no state: each has its own viewport,
 *   depth test, bindings and errors. New code must end its queries, transform feedback and conditional rendering
 *   before brume_gl_enter. State that OpenGL 4.0 and later added is not tracked; leave it at its defaults.
 * - Unless brume::port is linked too, only code that was compiled with this header reaches brume. GLUT and GLU, but for
 *   the five helpers below, do not. Nor do a toolkit's pointers: take those from brume_gl_get_proc_address.
 * - This header may come before or after those of glad, GLFW and SDL. With GLEW, epoxy or a glad that is not found as
 *   <glad/gl.h> or <glad/glad.h>, include the loader first.
 *
 * Define BRUME_GL_PREFIXED to leave the gl* names alone, and write brume_glBegin and so on.
 * The BRUME_* variables of `brume run` (BRUME_DEBUG, BRUME_STATS, BRUME_CAPTURE, ...) apply here too, but BRUME_NATIVE.
 * BRUME_FIXED_CLOCK needs brume::port or `brume run`.
 */
#ifndef BRUME_GL_H
#define BRUME_GL_H

/* A glad header that came later would take the gl* names back, so bring it in now. */
#if !defined(BRUME_GL_PREFIXED) && !defined(__gl_h_) && defined(__has_include)
#if __has_include(<glad/gl.h>)
#include <glad/gl.h>
#elif __has_include(<glad/glad.h>)
#include <glad/glad.h>
#endif
#endif

#include <brume/fog.h>
#include <brume/gl_enums.h>

/* Stand in for <GL/gl.h>, which GLFW and SDL would otherwise bring in, and for <GL/glext.h>. */
#ifndef BRUME_GL_PREFIXED
#ifndef __gl_h_
#define __gl_h_
#endif
#ifndef __GL_H__
#define __GL_H__
#endif
#ifndef GLAPI
#define GLAPI extern
#endif
#ifndef GLAPIENTRY
#ifdef _WIN32
#define GLAPIENTRY __stdcall
#else
#define GLAPIENTRY
#endif
#endif
#include <brume/gl_features.h>
#endif

#include <brume/gl_calls.h>

#ifndef BRUME_GL_API
#ifdef _WIN32
#define BRUME_GL_API
#else
#define BRUME_GL_API __attribute__((visibility("default")))
#endif
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* One legacy context. Several may take turns on one driver context. */
typedef struct brume_gl brume_gl;

typedef void (*brume_gl_proc)(void);

enum { BRUME_GL_MAX_PALETTE = 4096 };

/* Start from BRUME_GL_CONFIG_INIT: later versions add fields at the end, and take those that you lack as zero. */
typedef struct brume_gl_config {
    uint32_t size;

    /* Colour-index mode: `palette_size` colours, a power of two from 4 to BRUME_GL_MAX_PALETTE, each three bytes of
     * red, green and blue. They are copied. Zero and null for RGBA. */
    uint32_t palette_size;
    const uint8_t* palette;

    /* Finds the driver's functions. Set the one that has your loader's type. */
    brume_gl_proc (*load)(const char* name); /* glfwGetProcAddress, eglGetProcAddress, SDL 3 */
    void* (*load_pointer)(const char* name); /* SDL 2's SDL_GL_GetProcAddress */

    /* Shares textures, buffers and lists with this one. Their driver contexts must be the same or share too. */
    brume_gl* share;
} brume_gl_config;

#define BRUME_GL_CONFIG_INIT \
    { sizeof(brume_gl_config), 0, 0, 0, 0, 0 }

/* Makes a legacy context and enters it. Null on failure. */
BRUME_GL_API brume_gl* brume_gl_create(const brume_gl_config* config);

/* Draws what is batched, leaves, and deletes brume's objects in the driver. Call it before the driver context goes.
 * Null is allowed. */
BRUME_GL_API void brume_gl_destroy(brume_gl* gl);

/* The one that is entered on this thread; or, entered or not, the one that brume::port made for the current window,
 * which is not yours to destroy and needs no brume_gl_end_frame. Null if there is neither. */
BRUME_GL_API brume_gl* brume_gl_current(void);

/* Why this thread's last failed call failed. The functions below that return int give 1, or 0 for a failure, which
 * changes nothing and is also said once on stderr. */
BRUME_GL_API const char* brume_gl_error(void);

/* Call it before each swap, entered or not. Brume batches draws, and the last batch is otherwise still waiting. */
BRUME_GL_API int brume_gl_end_frame(brume_gl* gl);

/* Hands the driver to new code: draws what is batched, and puts the driver's state back as it was at the last
 * brume_gl_enter or at brume_gl_create. Until the next enter, this header's gl* names go straight to the driver.
 * Fails between glBegin and glEnd. Leaving twice is harmless. */
BRUME_GL_API int brume_gl_leave(brume_gl* gl);

/* Hands it back: the old code finds its state as it left it. Fails while another brume_gl is entered on this thread,
 * or this one on another. Entering twice is harmless. */
BRUME_GL_API int brume_gl_enter(brume_gl* gl);

/* The old code's view and fog, so that a draw that has moved to a shader of yours matches its neighbours. These three
 * call no driver function, and work entered or not.
 *
 * `which` is GL_MODELVIEW, GL_PROJECTION or GL_TEXTURE (of the active unit); the result is column-major.
 * The key picks a shader from <brume/shader.h> or `brume shader`, and the block is its uniform block. Either may be
 * null. */
BRUME_GL_API int brume_gl_get_viewport(const brume_gl* gl, GLint viewport[4]);
BRUME_GL_API int brume_gl_get_matrix(const brume_gl* gl, GLenum which, float matrix[16]);
BRUME_GL_API int brume_gl_get_fog(const brume_gl* gl, brume_fog_key* key, brume_fog_block* block);

/* The driver's name for one of the old code's textures, for new code to sample; 0 if there is none.
 * The texture stays the old code's to change and delete. */
BRUME_GL_API GLuint brume_gl_get_texture(brume_gl* gl, GLuint texture);

/* What the old code takes for its window: a framebuffer of yours, or 0. At first, the one bound at brume_gl_create. */
BRUME_GL_API int brume_gl_set_framebuffer(brume_gl* gl, GLuint framebuffer);

/* Replaces `count` colours from `first` on, for later draws. Pixels already drawn keep their colours. */
BRUME_GL_API int brume_gl_set_palette(brume_gl* gl, uint32_t first, uint32_t count, const uint8_t* colors);

/* Brume's entry point of that name, for old code that looks its extensions up; null if OpenGL has no such name.
 * Needs no context. */
BRUME_GL_API brume_gl_proc brume_gl_get_proc_address(const char* name);

/* GLU's common helpers, with or without <GL/glu.h>. Mipmaps keep the image's own size, a power of two or not. */
BRUME_GL_API void brume_gluOrtho2D(GLdouble left, GLdouble right, GLdouble bottom, GLdouble top);
BRUME_GL_API void brume_gluPerspective(GLdouble degrees, GLdouble aspect, GLdouble z_near, GLdouble z_far);
BRUME_GL_API void brume_gluLookAt(GLdouble eye_x, GLdouble eye_y, GLdouble eye_z, GLdouble at_x, GLdouble at_y,
                                  GLdouble at_z, GLdouble up_x, GLdouble up_y, GLdouble up_z);
BRUME_GL_API void brume_gluPickMatrix(GLdouble x, GLdouble y, GLdouble width, GLdouble height, GLint* viewport);
BRUME_GL_API GLint brume_gluBuild2DMipmaps(GLenum target, GLint components, GLsizei width, GLsizei height,
                                           GLenum format, GLenum type, const void* pixels);
#ifndef BRUME_GL_PREFIXED
#define gluOrtho2D brume_gluOrtho2D
#define gluPerspective brume_gluPerspective
#define gluLookAt brume_gluLookAt
#define gluPickMatrix brume_gluPickMatrix
#define gluBuild2DMipmaps brume_gluBuild2DMipmaps
#endif

#ifdef __cplusplus
}
#endif

#endif
