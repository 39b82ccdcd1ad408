#pragma once

#include <deque>
#include <functional>

namespace viewer {

// Passes events to Dear ImGui. ImGui 1.86 only samples its input once a frame, so a click within one slow frame would
// be lost: events queue here, and those that must be seen apart get a frame each.
class Input {
public:
    Input();

    // In framebuffer pixels.
    void move(float x, float y);
    void scroll(float right, float up);
    // Buttons and keys have GLFW's numbers.
    void button(int button, bool down);
    void key(int key, bool down);
    void letter(unsigned code_point);

    void deliver();
    bool waiting() const { return !events_.empty(); }

private:
    enum class Kind { motion, button, key, text };
    struct Event {
        Kind kind;
        int code;
        std::function<void()> apply;
    };

    std::deque<Event> events_;
};

}  // namespace viewer
