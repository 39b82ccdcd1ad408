#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glcorearb.h>

#include <cstddef>
#include <stdexcept>

#include "kit/device.h"

namespace brume::test {
namespace {

void attach(GLuint program, GLenum stage, const std::string& text) {
    const GLuint shader = glCreateShader(stage);
    const char* source = text.c_str();
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    GLint compiled = 0;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    char log[2000] = "";
    glGetShaderInfoLog(shader, sizeof log, nullptr, log);
    if (!compiled) throw std::runtime_error(log + text);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

GLuint link(const Drawing& drawing) {
    const GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, drawing.vertex_shader);
    attach(program, GL_FRAGMENT_SHADER, drawing.fragment_shader);
    glLinkProgram(program);
    GLint linked = 0;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    char log[2000] = "";
    glGetProgramInfoLog(program, sizeof log, nullptr, log);
    if (!linked) throw std::runtime_error(log);
    return program;
}

class GlDevice : public Device {
public:
    explicit GlDevice(bool es) {
        const EGLint es3[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE};
        const EGLint core[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
        eglInitialize(display_, nullptr, nullptr);
        eglBindAPI(es ? EGL_OPENGL_ES_API : EGL_OPENGL_API);
        context_ = eglCreateContext(display_, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, es ? es3 : core);
        if (context_ == EGL_NO_CONTEXT || !eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context_)) {
            throw std::runtime_error("EGL gives no context");
        }
        GLuint name = 0;
        glGenRenderbuffers(1, &name);
        glBindRenderbuffer(GL_RENDERBUFFER, name);
        GLuint framebuffer = 0;
        glGenFramebuffers(1, &framebuffer);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, name);
        glGenVertexArrays(1, &name);
        glBindVertexArray(name);
        glGenBuffers(1, &name);
        glBindBuffer(GL_ARRAY_BUFFER, name);
        glGenBuffers(1, &blocks_);
        glBindBuffer(GL_UNIFORM_BUFFER, blocks_);
        attribute(0, 4, offsetof(Point, color));
        attribute(1, 3, offsetof(Point, eye));
        attribute(2, 1, offsetof(Point, coord));
        attribute(3, 1, offsetof(Vertex, x));
    }

    ~GlDevice() override {
        eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglDestroyContext(display_, context_);
    }

    Pixels draw(const Drawing& drawing) override {
        const auto width = static_cast<GLsizei>(drawing.columns.size());
        const auto height = static_cast<GLsizei>(drawing.rows.size());
        const GLuint program = link(drawing);
        glUseProgram(program);
        glUniformBlockBinding(program, glGetUniformBlockIndex(program, drawing.block_name.c_str()), drawing.binding);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32F, width, height);
        glClear(GL_COLOR_BUFFER_BIT);
        glBufferData(GL_ARRAY_BUFFER, width * sizeof(Vertex), drawing.columns.data(), GL_STREAM_DRAW);
        glBufferData(GL_UNIFORM_BUFFER, height * sizeof(AlignedBlock), drawing.rows.data(), GL_STREAM_DRAW);
        for (int row = 0; row < height; ++row) {
            glViewport(0, row, width, 1);
            glBindBufferRange(GL_UNIFORM_BUFFER, drawing.binding, blocks_, row * sizeof(AlignedBlock),
                              sizeof(brume_fog_block));
            glDrawArrays(GL_POINTS, 0, width);
        }
        Pixels pixels(width * height);
        glReadPixels(0, 0, width, height, GL_RGBA, GL_FLOAT, pixels.data());
        glDeleteProgram(program);
        if (const GLenum error = glGetError()) throw std::runtime_error("GL error " + std::to_string(error));
        return pixels;
    }

private:
    static void attribute(GLuint location, GLint size, size_t offset) {
        glEnableVertexAttribArray(location);
        glVertexAttribPointer(location, size, GL_FLOAT, GL_FALSE, sizeof(Vertex), reinterpret_cast<void*>(offset));
    }

    EGLDisplay display_ = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
    EGLContext context_ = EGL_NO_CONTEXT;
    GLuint blocks_ = 0;
};

}  // namespace

std::unique_ptr<Device> make_gl_device(bool es) {
    return std::make_unique<GlDevice>(es);
}

}  // namespace brume::test
