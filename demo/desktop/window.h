#pragma once

#include <memory>

#include "../input.h"
#include "../settings.h"

struct GLFWwindow;

namespace viewer {

// A window whose OpenGL 3.3 core context is current.
class Window {
public:
    Window(const Settings& settings, bool visible);

    GLFWwindow* handle() const { return window_.get(); }
    glm::ivec2 pixel_size() const;
    float monitor_scale() const;

    // Also gives ImGui the clipboard.
    void send_events_to(Input& input);

private:
    struct Closer {
        void operator()(GLFWwindow* window) const;
    };

    std::unique_ptr<GLFWwindow, Closer> window_;
};

}  // namespace viewer
