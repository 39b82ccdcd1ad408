#include <GLFW/glfw3.h>
#include <imgui.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <exception>
#include <glm/common.hpp>

#include "command_line.h"
#include "controls.h"
#include "flags.h"
#include "input.h"
#include "overlay.h"
#include "palette.h"
#include "panel.h"
#include "scene.h"
#include "screenshot.h"
#include "window.h"

namespace viewer {
namespace {

// ImGui's layout follows a change by one frame.
constexpr int frames_to_settle = 2;

class Viewer {
public:
    Viewer(const Settings& settings, bool visible) : settings_(settings), window_(settings, visible) {}

    void take_screenshot(const std::string& path) {
        for (int frame = 0; frame < frames_to_settle; ++frame) update(1, 0);
        draw();
        save_screenshot(path, size_);
    }

    void run() {
        Input input(window_.handle());
        int frames_due = frames_to_settle;
        double last_time = glfwGetTime();
        while (!glfwWindowShouldClose(window_.handle())) {
            const bool minimised = window_.pixel_size().x <= 0 || window_.pixel_size().y <= 0;
            if (frames_due-- > 0 && !minimised) {
                glfwPollEvents();
            } else {
                glfwWaitEvents();
                last_time = glfwGetTime() - 1.0 / 60;
                frames_due = frames_to_settle - 1;
            }
            if (minimised) continue;
            const bool had_input = input.waiting();
            input.deliver();

            const double now = glfwGetTime();
            const auto seconds = static_cast<float>(std::min(now - last_time, 0.5));
            last_time = now;
            if (settings_.drift) settings_.time += seconds;
            update(window_.monitor_scale(), seconds);
            draw();
            window_.swap();
            if (had_input || settings_.drift || is_flying()) frames_due = frames_to_settle;
        }
        std::printf("%s\n", command_for(settings_).c_str());
    }

private:
    void update(float monitor_scale, float seconds) {
        size_ = glm::max(window_.pixel_size(), 1);
        settings_.size = glm::round(glm::vec2(size_) / monitor_scale);
        overlay_.begin_frame(size_, settings_.scale > 0 ? settings_.scale : std::max(monitor_scale, 1.0F), seconds);
        if (!follow_controls(settings_, settings_.sides[panel_.side(settings_)])) {
            glfwSetWindowShouldClose(window_.handle(), GLFW_TRUE);
        }
        if (settings_.split) show_divider(settings_);
        if (settings_.panel) panel_.show(settings_);
        ImGui::Render();
    }

    void draw_side(const Weather& weather, int left, int right) {
        if (weather.color_index) window_.use_palette(make_palette(weather));
        glEnable(GL_SCISSOR_TEST);
        glScissor(left, 0, right - left, size_.y);
        scene_.draw(settings_, weather, size_);
        glDisable(GL_SCISSOR_TEST);
        window_.use_rgba();
    }

    void draw() {
        const float share = settings_.split ? settings_.divider : 1;
        const int divider = static_cast<int>(std::lround(share * static_cast<float>(size_.x)));
        draw_side(settings_.sides[0], 0, divider);
        if (settings_.split) draw_side(settings_.sides[1], divider, size_.x);
        overlay_.draw();
    }

    Settings settings_;
    Window window_;
    Overlay overlay_;
    Scene scene_;
    Panel panel_;
    glm::ivec2 size_{};
};

}  // namespace
}  // namespace viewer

int main(int argc, char** argv) {
    try {
        const auto request = viewer::read_command_line(argc, argv);
        if (!request) return 0;
        viewer::Viewer viewer(request->settings, !request->screenshot);
        if (request->screenshot) {
            viewer.take_screenshot(*request->screenshot);
        } else {
            viewer.run();
        }
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "brume-viewer: %s\n", error.what());
        return 2;
    }
}
