#include "support/gl_context.h"

#include <GL/glx.h>

#include <stdexcept>

// What the driver keeps until exit is not brume's to free.
extern "C" __attribute__((visibility("default"))) const char* __lsan_default_suppressions() {
    return "leak:_dri.so\nleak:libgallium\nleak:libLLVM\nleak:libGLX_mesa\n";
}

namespace brume::test {
namespace {

// Never closed: closing it unloads the driver, and with it the names in a sanitizer's report.
Display* display() {
    static Display* const connection = XInitThreads() ? XOpenDisplay(nullptr) : nullptr;
    if (!connection) throw std::runtime_error("no X display: set DISPLAY, or use xvfb-run");
    return connection;
}

// No pbuffer that Mesa can swap has an accumulation buffer.
bool needs_window(const ContextOptions& options) {
    return options.window || options.accumulation;
}

GLXFBConfig choose_config(const ContextOptions& options) {
    // clang-format off
    const int wanted[] = {
        GLX_DRAWABLE_TYPE, needs_window(options) ? GLX_WINDOW_BIT : GLX_PBUFFER_BIT,
        GLX_DOUBLEBUFFER, True,
        GLX_RED_SIZE, 8, GLX_GREEN_SIZE, 8, GLX_BLUE_SIZE, 8, GLX_ALPHA_SIZE, 8,
        GLX_DEPTH_SIZE, 24, GLX_STENCIL_SIZE, 8,
        GLX_ACCUM_RED_SIZE, options.accumulation ? 16 : 0,
        None};
    // clang-format on
    int count = 0;
    GLXFBConfig* configs = glXChooseFBConfig(display(), DefaultScreen(display()), wanted, &count);
    GLXFBConfig chosen = nullptr;
    for (int i = 0; i < count && !chosen; ++i) {
        int red_bits = 0;
        glXGetFBConfigAttrib(display(), configs[i], GLX_RED_SIZE, &red_bits);
        // Mesa's software drivers can swap a pbuffer only if its visual is as deep as its pixels.
        XVisualInfo* visual = glXGetVisualFromFBConfig(display(), configs[i]);
        if (red_bits == 8 && visual && (needs_window(options) || visual->depth == 32)) chosen = configs[i];
        XFree(visual);
    }
    XFree(configs);
    if (!chosen) throw std::runtime_error("the display has no 8-bit RGBA configuration with depth and stencil");
    return chosen;
}

}  // namespace

struct GlContext::Handles {
    GLXContext context = nullptr;
    GLXDrawable drawable = None;
    Colormap colormap = None;  // a window's

    void open_window(GLXFBConfig config, const ContextOptions& options) {
        XVisualInfo* visual = glXGetVisualFromFBConfig(display(), config);
        const Window root = DefaultRootWindow(display());
        colormap = XCreateColormap(display(), root, visual->visual, AllocNone);
        XSetWindowAttributes attributes{};
        attributes.colormap = colormap;
        drawable = XCreateWindow(display(), root, 0, 0, options.width, options.height, 0, visual->depth, InputOutput,
                                 visual->visual, CWColormap | CWBorderPixel, &attributes);
        XFree(visual);
        XMapWindow(display(), drawable);
    }

    void open_pbuffer(GLXFBConfig config, const ContextOptions& options) {
        const int size[] = {GLX_PBUFFER_WIDTH, options.width, GLX_PBUFFER_HEIGHT, options.height, None};
        drawable = glXCreatePbuffer(display(), config, size);
    }
};

GlContext::GlContext(const ContextOptions& options, const GlContext* share_with)
    : handles_(std::make_unique<Handles>()) {
    GLXFBConfig config = choose_config(options);
    GLXContext shared = share_with ? share_with->handles_->context : nullptr;
    handles_->context = glXCreateNewContext(display(), config, GLX_RGBA_TYPE, shared, True);
    if (!handles_->context) throw std::runtime_error("glXCreateNewContext failed");
    if (needs_window(options)) {
        handles_->open_window(config, options);
    } else {
        handles_->open_pbuffer(config, options);
    }
    make_current();
}

GlContext::~GlContext() {
    if (glXGetCurrentContext() == handles_->context) release_current();
    glXDestroyContext(display(), handles_->context);
    if (handles_->colormap != None) {
        XDestroyWindow(display(), handles_->drawable);
        XFreeColormap(display(), handles_->colormap);
    } else {
        glXDestroyPbuffer(display(), handles_->drawable);
    }
}

void GlContext::make_current() const {
    if (!glXMakeContextCurrent(display(), handles_->drawable, handles_->drawable, handles_->context)) {
        throw std::runtime_error("glXMakeContextCurrent failed");
    }
}

void GlContext::swap_buffers() const {
    glXSwapBuffers(display(), handles_->drawable);
}

void GlContext::release_current() {
    glXMakeContextCurrent(display(), None, None, nullptr);
}

}  // namespace brume::test
