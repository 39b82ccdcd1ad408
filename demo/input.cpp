#include "input.h"

#include <GLFW/glfw3.h>
#include <imgui.h>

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

}  // namespace

Input::Input() {
    map_keys(ImGui::GetIO());
}

void Input::move(float x, float y) {
    events_.push_back({Kind::motion, 0, [=] { ImGui::GetIO().MousePos = {x, y}; }});
}

void Input::scroll(float right, float up) {
    events_.push_back({Kind::motion, 0, [=] {
                           ImGui::GetIO().MouseWheelH += right;
                           ImGui::GetIO().MouseWheel += up;
                       }});
}

void Input::button(int button, bool down) {
    if (button >= ImGuiMouseButton_COUNT) return;
    events_.push_back({Kind::button, button, [=] { ImGui::GetIO().MouseDown[button] = down; }});
}

void Input::key(int key, bool down) {
    if (key != GLFW_KEY_UNKNOWN) events_.push_back({Kind::key, key, [=] { set_key(key, down); }});
}

void Input::letter(unsigned code_point) {
    events_.push_back({Kind::text, 0, [=] { ImGui::GetIO().AddInputCharacter(code_point); }});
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
