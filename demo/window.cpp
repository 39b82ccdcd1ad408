#include "window.h"

#include <GLFW/glfw3.h>

#include <stdexcept>
#include <string>

namespace viewer {
namespace {

std::string glfw_error() {
    const char* text = nullptr;
    glfwGetError(&text);
    return text ? text : "no reason given";
}

brume_gl* make_legacy_context(const std::vector<uint8_t>& palette) {
    brume_gl_config config = BRUME_GL_CONFIG_INIT;
    config.load = glfwGetProcAddress;
    config.palette = palette.data();
    config.palette_size = palette.size() / 3;
    brume_gl* gl = brume_gl_create(&config);
    if (!gl) throw std::runtime_error(brume_gl_error());
    return gl;
}

}  // namespace

Window::Window(const Settings& settings, bool visible) {
    if (!glfwInit()) throw std::runtime_error("no display (" + glfw_error() + "); without one, run it under xvfb-run");
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_SAMPLES, settings.antialias ? 4 : 0);
    glfwWindowHint(GLFW_VISIBLE, visible);
    // A screenshot has the same pixels on any monitor.
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, visible);
    glfwWindowHint(GLFW_COCOA_RETINA_FRAMEBUFFER, visible);
    window_.reset(glfwCreateWindow(settings.size.x, settings.size.y, "brume", nullptr, nullptr));
    if (!window_) throw std::runtime_error("cannot open a window with OpenGL 3.3 core (" + glfw_error() + ")");
    glfwMakeContextCurrent(handle());
    glfwSwapInterval(1);
    rgba_.reset(make_legacy_context({}));
}

void Window::Closer::operator()(GLFWwindow* window) const {
    glfwDestroyWindow(window);
    glfwTerminate();
}

glm::ivec2 Window::pixel_size() const {
    glm::ivec2 size;
    glfwGetFramebufferSize(handle(), &size.x, &size.y);
    return size;
}

float Window::monitor_scale() const {
    float scale = 1;
    glfwGetWindowContentScale(handle(), &scale, nullptr);
    return scale;
}

void Window::use_rgba() {
    if (indexed_) brume_gl_leave(indexed_.get());
    brume_gl_enter(rgba_.get());
}

void Window::use_palette(const std::vector<uint8_t>& palette) {
    brume_gl_leave(rgba_.get());
    if (!indexed_) indexed_.reset(make_legacy_context(palette));
    brume_gl_enter(indexed_.get());
    brume_gl_set_palette(indexed_.get(), 0, palette.size() / 3, palette.data());
}

void Window::swap() {
    brume_gl_end_frame(rgba_.get());
    glfwSwapBuffers(handle());
}

}  // namespace viewer
