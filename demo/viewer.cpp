#include "viewer.h"

#include <imgui.h>

#include <algorithm>
#include <glm/common.hpp>

#include "controls.h"

namespace viewer {

void Viewer::draw_still(glm::ivec2 size) {
    for (int frame = 0; frame < frames_to_settle; ++frame) update(size, 1, 0);
    draw(size);
}

bool Viewer::draw_frame(glm::ivec2 size, float monitor_scale) {
    const double now = seconds_now();
    if (is_resting()) {
        last_time_ = now - 1.0 / 60;
        frames_due_ = frames_to_settle;
    }
    --frames_due_;
    const auto seconds = static_cast<float>(std::min(now - last_time_, 0.5));
    last_time_ = now;

    const bool had_input = input_.waiting();
    input_.deliver();
    if (settings_.drift) settings_.time += seconds;
    const bool goes_on = update(size, monitor_scale, seconds);
    draw(size);
    contexts_.end_frame();
    if (had_input || settings_.drift || is_flying() || canvas_.is_draft()) frames_due_ = frames_to_settle;
    return goes_on;
}

bool Viewer::update(glm::ivec2 size, float monitor_scale, float seconds) {
    // A window can be dragged to a size that the printed flags could not ask for.
    settings_.size = glm::clamp(glm::ivec2(glm::round(glm::vec2(size) / monitor_scale)), least_side, largest_side);
    overlay_.begin_frame(size, settings_.scale > 0 ? settings_.scale : std::max(monitor_scale, 1.0F), seconds);
    const bool goes_on = follow_controls(settings_, settings_.sides[panel_.side(settings_)]);
    if (settings_.split) show_divider(settings_);
    if (settings_.panel) panel_.show(settings_);
    ImGui::Render();
    return goes_on;
}

void Viewer::draw(glm::ivec2 size) {
    canvas_.draw(settings_, size, input_.waiting());
    overlay_.draw();
}

}  // namespace viewer
