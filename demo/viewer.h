#pragma once

#include "canvas.h"
#include "clock.h"
#include "input.h"
#include "overlay.h"
#include "panel.h"

namespace viewer {

// The whole viewer, a frame at a time. The platform owns the window and the loop.
class Viewer {
public:
    Viewer(const Settings& settings, const brume_gl_config& config) : settings_(settings), contexts_(config) {}

    const Settings& settings() const { return settings_; }
    Input& input() { return input_; }

    // One repeatable picture.
    void draw_still(glm::ivec2 size);

    // False when the user asks to quit.
    bool draw_frame(glm::ivec2 size, float monitor_scale);
    // Call it once the driver has done that frame's work.
    void frame_finished() { canvas_.frame_finished(); }
    // Whether the next frame can wait for an event.
    bool is_resting() const { return frames_due_ <= 0; }

private:
    // ImGui's layout follows a change by one frame.
    static constexpr int frames_to_settle = 2;

    bool update(glm::ivec2 size, float monitor_scale, float seconds);
    void draw(glm::ivec2 size);

    Settings settings_;
    Contexts contexts_;
    Overlay overlay_;
    Input input_;
    Canvas canvas_{contexts_};
    Panel panel_;
    int frames_due_ = frames_to_settle;
    double last_time_ = seconds_now();
};

}  // namespace viewer
