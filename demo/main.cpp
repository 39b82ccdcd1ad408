#include <GLFW/glfw3.h>
#include <imgui.h>

#include <algorithm>
#include <cstdio>
#include <exception>
#include <glm/common.hpp>

#include "canvas.h"
#include "command_line.h"
#include "controls.h"
#include "flags.h"
#include "input.h"
#include "overlay.h"
#include "panel.h"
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
        draw(false);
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
            draw(input.waiting());
            window_.swap();
            if (had_input || settings_.drift || is_flying() || canvas_.is_draft()) frames_due = frames_to_settle;
        }
        std::printf("%s\n", command_for(settings_).c_str());
    }

private:
    void update(float monitor_scale, float seconds) {
        size_ = glm::max(window_.pixel_size(), 1);
        // A window can be dragged to a size that the printed flags could not ask for.
        settings_.size = glm::clamp(glm::ivec2(glm::round(glm::vec2(size_) / monitor_scale)), least_side, largest_side);
        overlay_.begin_frame(size_, settings_.scale > 0 ? settings_.scale : std::max(monitor_scale, 1.0F), seconds);
        if (!follow_controls(settings_, settings_.sides[panel_.side(settings_)])) {
            glfwSetWindowShouldClose(window_.handle(), GLFW_TRUE);
        }
        if (settings_.split) show_divider(settings_);
        if (settings_.panel) panel_.show(settings_);
        ImGui::Render();
    }

    void draw(bool is_user_busy) {
        canvas_.draw(settings_, size_, is_user_busy);
        overlay_.draw();
    }

    Settings settings_;
    Window window_;
    Overlay overlay_;
    Canvas canvas_{window_};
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
