#include "platform/glx/front.h"

#include <string_view>

#include "api/window_calls.h"
#include "platform/glx/font.h"
#include "platform/glx/protocol.h"
#include "platform/glx/x_display.h"
#include "platform/hooks.h"

namespace brume::platform::glx {

namespace real {
namespace {
decltype(&glXMakeCurrent) make_current;
decltype(&glXMakeContextCurrent) make_context_current;
PFNGLXMAKECURRENTREADSGIPROC make_current_read;
decltype(&glXCopyContext) copy_context;
decltype(&glXQueryDrawable) query_drawable;
decltype(&glXSwapBuffers) swap_buffers;
PFNGLXSWAPBUFFERSMSCOMLPROC swap_buffers_msc;
PFNGLXCOPYSUBBUFFERMESAPROC copy_sub_buffer;
decltype(&glXWaitGL) wait_gl;
decltype(&glXWaitX) wait_x;
PFNGLXBINDTEXIMAGEEXTPROC bind_tex_image;
PFNGLXRELEASETEXIMAGEEXTPROC release_tex_image;
decltype(&glXUseXFont) use_x_font;
decltype(&glXDestroyWindow) destroy_window;
decltype(&glXDestroyPixmap) destroy_pixmap;
decltype(&glXDestroyGLXPixmap) destroy_glx_pixmap;
decltype(&glXDestroyPbuffer) destroy_pbuffer;
PFNGLXDESTROYGLXPBUFFERSGIXPROC destroy_pbuffer_sgix;
}  // namespace
}  // namespace real

namespace {

api::Proc load(const char* name) {
    return reinterpret_cast<api::Proc>(real::get_proc_address(reinterpret_cast<const GLubyte*>(name)));
}

bool bind_quietly(const Binding& binding) {
    auto* display = static_cast<Display*>(binding.display);
    bool bound = false;
    without_x_errors(display, [&] {
        auto* context = static_cast<GLXContext>(binding.context);
        bound = real::make_context_current(display, binding.draw, binding.read, context);
    });
    return bound;
}

std::array<int, 2> size_of(void* connection, Surface drawable) {
    auto* display = static_cast<Display*>(connection);
    std::array<unsigned, 2> size{};
    without_x_errors(display, [&] {
        real::query_drawable(display, drawable, GLX_WIDTH, &size[0]);
        real::query_drawable(display, drawable, GLX_HEIGHT, &size[1]);
    });
    return {static_cast<int>(size[0]), static_cast<int>(size[1])};
}

void swap_quietly(void* display, Surface drawable) {
    real::swap_buffers(static_cast<Display*>(display), drawable);
}

void display_closed(Display* display) {
    WindowSystem& glx = window_system();
    const Binding current = glx.current_binding();
    if (current.display == display || glx.display_of(current.context) == display) glx.drop_current();
    glx.destroy_all(display);
}

Bool make_current(Display* display, GLXDrawable drawable, GLXContext context) {
    if (context) watch_display(display);
    return window_system().make_current({display, context, drawable, drawable},
                                        [&] { return real::make_current(display, drawable, context); });
}

template <auto& driver_call>
Bool make_context_current(Display* display, GLXDrawable draw, GLXDrawable read, GLXContext context) {
    if (context) watch_display(display);
    return window_system().make_current({display, context, draw, read},
                                        [&] { return driver_call(display, draw, read, context); });
}

void destroy_context(Display* display, GLXContext context) {
    window_system().destroy(context);
    real::destroy_context(display, context);
}

template <auto& driver_call>
void destroy_drawable(Display* display, GLXDrawable drawable) {
    window_system().submit();
    // Mesa 25 crashes when it later flushes the front buffer of a drawable that has gone.
    if (window_system().current_binding().draw == drawable) load("glFlush")();
    driver_call(display, drawable);
}

void copy_context(Display* display, GLXContext from, GLXContext to, unsigned long mask) {
    WindowSystem& glx = window_system();
    if (glx.is_layered(from) != glx.is_layered(to)) return raise_x_error(display, X_GLXCopyContext, BadMatch);
    if (!glx.is_layered(from)) return real::copy_context(display, from, to, mask);
    if (!glx.copy_state(from, to, static_cast<uint32_t>(mask))) raise_x_error(display, X_GLXCopyContext, BadAccess);
}

// GLX_EXT_texture_from_pixmap.
template <auto& driver_call, class... Rest>
void change_texture(Display* display, GLXDrawable pixmap, Rest... rest) {
    api::Context* context = api::current_context();
    if (!context) return driver_call(display, pixmap, rest...);
    unsigned target = 0;
    without_x_errors(display, [&] { real::query_drawable(display, pixmap, GLX_TEXTURE_TARGET_EXT, &target); });
    const auto kind = target == GLX_TEXTURE_RECTANGLE_EXT ? api::SurfaceTexture::rectangle : api::SurfaceTexture::two_d;
    const auto change = [&] { driver_call(display, pixmap, rest...); };
    api::change_bound_texture(*context, kind, std::cref(change));
}

void swap_buffers(Display* display, GLXDrawable drawable) {
    window_system().finish_frame(drawable);
    real::swap_buffers(display, drawable);
}

int64_t swap_buffers_msc(Display* display, GLXDrawable drawable, int64_t target, int64_t divisor, int64_t remainder) {
    window_system().finish_frame(drawable);
    return real::swap_buffers_msc(display, drawable, target, divisor, remainder);
}

void use_x_font(Font font, int first, int count, int list_base) {
    if (!api::current_context()) return real::use_x_font(font, first, count, list_base);
    auto* display = static_cast<Display*>(window_system().current_binding().display);
    make_font_lists(window_system(), display, font, first, count, list_base);
}

// libglvnd's dispatch stubs serve for the other functions.
std::span<const Hook> hooks() {
    static const std::array table{
        hook("glXCreateContext", real::create_context, create_context),
        hook("glXCreateNewContext", real::create_new_context, create_new_context),
        hook("glXCreateContextWithConfigSGIX", real::create_context_sgix, create_context_sgix),
        hook("glXCreateContextAttribsARB", real::create_context_attribs, create_context_attribs),
        hook("glXDestroyContext", real::destroy_context, destroy_context),
        hook("glXCopyContext", real::copy_context, copy_context),
        hook("glXMakeCurrent", real::make_current, make_current),
        hook("glXMakeContextCurrent", real::make_context_current, make_context_current<real::make_context_current>),
        hook("glXMakeCurrentReadSGI", real::make_current_read, make_context_current<real::make_current_read>),
        hook("glXSwapBuffers", real::swap_buffers, swap_buffers),
        hook("glXSwapBuffersMscOML", real::swap_buffers_msc, swap_buffers_msc),
        hook("glXCopySubBufferMESA", real::copy_sub_buffer, submit_then<real::copy_sub_buffer>),
        hook("glXWaitGL", real::wait_gl, submit_then<real::wait_gl>),
        hook("glXWaitX", real::wait_x, submit_then<real::wait_x>),
        hook("glXBindTexImageEXT", real::bind_tex_image, change_texture<real::bind_tex_image>),
        hook("glXReleaseTexImageEXT", real::release_tex_image, change_texture<real::release_tex_image>),
        hook("glXUseXFont", real::use_x_font, use_x_font),
        hook("glXDestroyWindow", real::destroy_window, destroy_drawable<real::destroy_window>),
        hook("glXDestroyPixmap", real::destroy_pixmap, destroy_drawable<real::destroy_pixmap>),
        hook("glXDestroyGLXPixmap", real::destroy_glx_pixmap, destroy_drawable<real::destroy_glx_pixmap>),
        hook("glXDestroyPbuffer", real::destroy_pbuffer, destroy_drawable<real::destroy_pbuffer>),
        hook("glXDestroyGLXPbufferSGIX", real::destroy_pbuffer_sgix, destroy_drawable<real::destroy_pbuffer_sgix>),
        hook("glXChooseVisual", real::choose_visual, choose_visual),
        hook("glXChooseFBConfig", real::choose_configs, choose_configs),
        hook("glXGetConfig", real::get_visual_attribute, get_visual_attribute),
        hook("glXGetFBConfigs", real::get_configs),
        hook("glXGetFBConfigAttrib", real::get_config_attribute, get_config_attribute),
        hook("glXQueryDrawable", real::query_drawable),
    };
    return table;
}

void (*display_in_use)() = nullptr;

}  // namespace

void start(void* (*get_proc_address)(const GLubyte*), void (*on_display)()) {
    window_system();
    real::get_proc_address = get_proc_address;
    display_in_use = on_display;
    fill_hooks(hooks(), load);
}

api::Proc function(const char* name) noexcept {
    const bool is_glx = std::string_view(name).starts_with("glX");
    return is_glx ? hooked(hooks(), name, load(name)) : window_system().gl_function(name);
}

WindowSystem& window_system() {
    // Never destroyed: a game may still draw from another thread or an atexit handler.
    static auto& system = *new WindowSystem({load, bind_quietly, size_of, swap_quietly});
    return system;
}

void watch_display(Display* display) noexcept {
    if (display_in_use) display_in_use();
    on_display_close(display, display_closed);
}

}  // namespace brume::platform::glx
