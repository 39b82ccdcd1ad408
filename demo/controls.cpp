#include "controls.h"

#include <GLFW/glfw3.h>
#include <imgui.h>

#include <glm/trigonometric.hpp>

namespace viewer {
namespace {

constexpr float metres_a_second = 110;
constexpr float degrees_a_second = 60;
constexpr float metres_a_notch = 30;

bool held(int key) {
    return ImGui::IsKeyDown(static_cast<ImGuiKey>(key));
}

float axis(int less, int more) {
    return static_cast<float>(held(more) - held(less));
}

glm::vec3 flight_keys() {
    return {axis(GLFW_KEY_A, GLFW_KEY_D), axis(GLFW_KEY_Q, GLFW_KEY_E), axis(GLFW_KEY_S, GLFW_KEY_W)};
}

glm::vec2 turning_keys() {
    return {axis(GLFW_KEY_LEFT, GLFW_KEY_RIGHT), axis(GLFW_KEY_DOWN, GLFW_KEY_UP)};
}

bool pressed(int key) {
    return ImGui::IsKeyPressed(static_cast<ImGuiKey>(key), false);
}

void follow_mouse(Camera& camera, const ImGuiIO& io) {
    if (ImGui::IsAnyMouseDown()) {
        const float degrees_a_pixel = 2 * glm::degrees(Camera::half_height) / io.DisplaySize.y;
        camera.turn(degrees_a_pixel * io.MouseDelta.x, -degrees_a_pixel * io.MouseDelta.y);
    }
    if (io.MouseWheel != 0) camera.fly({0, 0, metres_a_notch * io.MouseWheel});
}

}  // namespace

bool is_flying() {
    return flight_keys() != glm::vec3(0) || turning_keys() != glm::vec2(0);
}

bool follow_controls(Settings& settings, Weather& edited) {
    const ImGuiIO& io = ImGui::GetIO();
    if (!io.WantCaptureMouse) follow_mouse(settings.camera, io);
    if (io.WantTextInput) return true;

    if (is_flying()) {
        const glm::vec2 turn = degrees_a_second * io.DeltaTime * turning_keys();
        settings.camera.turn(turn.x, turn.y);
        settings.camera.fly((io.KeyShift ? 4.0F : 1.0F) * metres_a_second * io.DeltaTime * flight_keys());
    }
    for (const Choice& choice : preset_names) {
        if (pressed(GLFW_KEY_1 + static_cast<int>(choice.value))) edited = preset(choice.value);
    }
    if (pressed(GLFW_KEY_F)) edited.fog = !edited.fog;
    if (pressed(GLFW_KEY_H)) settings.panel = !settings.panel;
    if (pressed(GLFW_KEY_R)) settings.camera = {};
    if (pressed(GLFW_KEY_SPACE)) settings.drift = !settings.drift;
    return !pressed(GLFW_KEY_ESCAPE);
}

}  // namespace viewer
