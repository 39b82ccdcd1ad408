#include "window.h"

#include <GLFW/glfw3.h>
#include <imgui.h>

#include <algorithm>
#include <stdexcept>
#include <string>

namespace viewer {
namespace {

std::string glfw_error() {
    const char* text = nullptr;
    glfwGetError(&text);
    return text ? text : "no reason given";
}

Input& input_of(GLFWwindow* window) {
    return *static_cast<Input*>(glfwGetWindowUserPointer(window));
}

double pixels_a_point(GLFWwindow* window) {
    int points = 0;
    int pixels = 0;
    glfwGetWindowSize(window, &points, nullptr);
    glfwGetFramebufferSize(window, &pixels, nullptr);
    return static_cast<double>(pixels) / std::max(points, 1);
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

void Window::send_events_to(Input& input) {
    ImGuiIO& io = ImGui::GetIO();
    io.ClipboardUserData = handle();
    io.SetClipboardTextFn = [](void* owner, const char* text) {
        glfwSetClipboardString(static_cast<GLFWwindow*>(owner), text);
    };
    io.GetClipboardTextFn = [](void* owner) { return glfwGetClipboardString(static_cast<GLFWwindow*>(owner)); };

    glfwSetWindowUserPointer(handle(), &input);
    glfwSetCursorPosCallback(handle(), [](GLFWwindow* source, double x, double y) {
        const double ratio = pixels_a_point(source);
        input_of(source).move(static_cast<float>(x * ratio), static_cast<float>(y * ratio));
    });
    glfwSetScrollCallback(handle(), [](GLFWwindow* source, double x, double y) {
        input_of(source).scroll(static_cast<float>(x), static_cast<float>(y));
    });
    glfwSetMouseButtonCallback(handle(), [](GLFWwindow* source, int button, int action, int) {
        input_of(source).button(button, action == GLFW_PRESS);
    });
    glfwSetKeyCallback(handle(), [](GLFWwindow* source, int key, int, int action, int) {
        if (action != GLFW_REPEAT) input_of(source).key(key, action == GLFW_PRESS);
    });
    glfwSetCharCallback(handle(), [](GLFWwindow* source, unsigned letter) { input_of(source).letter(letter); });
}

}  // namespace viewer
