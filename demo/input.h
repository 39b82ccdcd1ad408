#pragma once

#include <deque>
#include <functional>

struct GLFWwindow;

namespace viewer {

// Passes GLFW's events to Dear ImGui, in framebuffer pixels. ImGui 1.86 only samples its input once a frame, so a
// click within one slow frame would be lost: events queue here, and those that must be seen apart get a frame each.
class Input {
public:
    explicit Input(GLFWwindow* window);
    Input(const Input&) = delete;
    Input& operator=(const Input&) = delete;

    void deliver();
    bool waiting() const { return !events_.empty(); }

private:
    enum class Kind { motion, button, key, text };
    struct Event {
        Kind kind;
        int code;
        std::function<void()> apply;
    };

    static void queue(GLFWwindow* window, Event event);
    static void listen(GLFWwindow* window);

    std::deque<Event> events_;
};

}  // namespace viewer
