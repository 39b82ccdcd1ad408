#include "input.h"

#include <GLFW/glfw3.h>
#include <imgui.h>

#include <algorithm>
#include <set>

namespace viewer {
namespace {

#if IMGUI_VERSION_NUM < 18700
constexpr ImGuiKey keypad_enter = ImGuiKey_KeyPadEnter;
#else
constexpr ImGuiKey keypad_enter = ImGuiKey_KeypadEnter;
#endif

void map_keys(ImGuiIO& io) {
    constexpr std::pair<ImGuiKey, int> keys[]{{ImGuiKey_Tab, GLFW_KEY_TAB},
                                              {ImGuiKey_LeftArrow, GLFW_KEY_LEFT},
                                              {ImGuiKey_RightArrow, GLFW_KEY_RIGHT},
                                              {ImGuiKey_UpArrow, GLFW_KEY_UP},
                                              {ImGuiKey_DownArrow, GLFW_KEY_DOWN},
                                              {ImGuiKey_PageUp, GLFW_KEY_PAGE_UP},
                                              {ImGuiKey_PageDown, GLFW_KEY_PAGE_DOWN},
                                              {ImGuiKey_Home, GLFW_KEY_HOME},
                                              {ImGuiKey_End, GLFW_KEY_END},
                                              {ImGuiKey_Insert, GLFW_KEY_INSERT},
                                              {ImGuiKey_Delete, GLFW_KEY_DELETE},
                                              {ImGuiKey_Backspace, GLFW_KEY_BACKSPACE},
                                              {ImGuiKey_Space, GLFW_KEY_SPACE},
                                              {ImGuiKey_Enter, GLFW_KEY_ENTER},
                                              {ImGuiKey_Escape, GLFW_KEY_ESCAPE},
                                              {keypad_enter, GLFW_KEY_KP_ENTER},
                                              {ImGuiKey_A, GLFW_KEY_A},
                                              {ImGuiKey_C, GLFW_KEY_C},
                                              {ImGuiKey_V, GLFW_KEY_V},
                                              {ImGuiKey_X, GLFW_KEY_X},
                                              {ImGuiKey_Y, GLFW_KEY_Y},
                                              {ImGuiKey_Z, GLFW_KEY_Z}};
    for (const auto& [imgui_key, glfw_key] : keys) io.KeyMap[imgui_key] = glfw_key;
}

void set_key(int key, bool down) {
    ImGuiIO& io = ImGui::GetIO();
    io.KeysDown[key] = down;
    io.KeyCtrl = io.KeysDown[GLFW_KEY_LEFT_CONTROL] || io.KeysDown[GLFW_KEY_RIGHT_CONTROL];
    io.KeyShift = io.KeysDown[GLFW_KEY_LEFT_SHIFT] || io.KeysDown[GLFW_KEY_RIGHT_SHIFT];
    io.KeyAlt = io.KeysDown[GLFW_KEY_LEFT_ALT] || io.KeysDown[GLFW_KEY_RIGHT_ALT];
    io.KeySuper = io.KeysDown[GLFW_KEY_LEFT_SUPER] || io.KeysDown[GLFW_KEY_RIGHT_SUPER];
}

ImVec2 in_pixels(GLFWwindow* window, double x, double y) {
    int points = 0;
    int pixels = 0;
    glfwGetWindowSize(window, &points, nullptr);
    glfwGetFramebufferSize(window, &pixels, nullptr);
    const double ratio = static_cast<double>(pixels) / std::max(points, 1);
    return {static_cast<float>(x * ratio), static_cast<float>(y * ratio)};
}

}  // namespace

Input::Input(GLFWwindow* window) {
    ImGuiIO& io = ImGui::GetIO();
    map_keys(io);
    io.ClipboardUserData = window;
    io.SetClipboardTextFn = [](void* owner, const char* text) {
        glfwSetClipboardString(static_cast<GLFWwindow*>(owner), text);
    };
    io.GetClipboardTextFn = [](void* owner) { return glfwGetClipboardString(static_cast<GLFWwindow*>(owner)); };
    glfwSetWindowUserPointer(window, this);
    listen(window);
}

void Input::queue(GLFWwindow* window, Event event) {
    static_cast<Input*>(glfwGetWindowUserPointer(window))->events_.push_back(std::move(event));
}

void Input::listen(GLFWwindow* window) {
    glfwSetCursorPosCallback(window, [](GLFWwindow* source, double x, double y) {
        queue(source, {Kind::motion, 0, [place = in_pixels(source, x, y)] { ImGui::GetIO().MousePos = place; }});
    });
    glfwSetScrollCallback(window, [](GLFWwindow* source, double x, double y) {
        queue(source, {Kind::motion, 0, [=] {
                           ImGui::GetIO().MouseWheelH += static_cast<float>(x);
                           ImGui::GetIO().MouseWheel += static_cast<float>(y);
                       }});
    });
    glfwSetMouseButtonCallback(window, [](GLFWwindow* source, int button, int action, int) {
        if (button >= ImGuiMouseButton_COUNT) return;
        queue(source, {Kind::button, button, [=] { ImGui::GetIO().MouseDown[button] = action == GLFW_PRESS; }});
    });
    glfwSetKeyCallback(window, [](GLFWwindow* source, int key, int, int action, int) {
        if (key == GLFW_KEY_UNKNOWN || action == GLFW_REPEAT) return;
        queue(source, {Kind::key, key, [=] { set_key(key, action == GLFW_PRESS); }});
    });
    glfwSetCharCallback(window, [](GLFWwindow* source, unsigned letter) {
        queue(source, {Kind::text, 0, [=] { ImGui::GetIO().AddInputCharacter(letter); }});
    });
}

void Input::deliver() {
    std::set<int> changed_keys;
    bool moved = false;
    while (!events_.empty()) {
        const Event& event = events_.front();
        const bool is_button = event.kind == Kind::button;
        if (is_button && (moved || !changed_keys.empty())) return;
        if (event.kind == Kind::key && !changed_keys.insert(event.code).second) return;
        moved |= event.kind == Kind::motion;
        event.apply();
        events_.pop_front();
        if (is_button) return;
    }
}

}  // namespace viewer
