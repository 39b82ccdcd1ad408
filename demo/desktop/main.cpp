#include <GLFW/glfw3.h>

#include <cstdio>
#include <exception>

#include "../flags.h"
#include "../viewer.h"
#include "command_line.h"
#include "screenshot.h"
#include "window.h"

namespace viewer {
namespace {

void run(Window& window, Viewer& viewer) {
    window.send_events_to(viewer.input());
    const auto is_minimised = [&] { return window.pixel_size().x <= 0 || window.pixel_size().y <= 0; };
    while (!glfwWindowShouldClose(window.handle())) {
        if (viewer.is_resting() || is_minimised()) {
            glfwWaitEvents();
        } else {
            glfwPollEvents();
        }
        if (is_minimised()) continue;
        if (!viewer.draw_frame(window.pixel_size(), window.monitor_scale())) break;
        glFinish();
        viewer.frame_finished();
        glfwSwapBuffers(window.handle());
    }
    std::printf("%s\n", command_for(viewer.settings()).c_str());
}

void serve(const Request& request) {
    Window window(request.settings, !request.screenshot);
    brume_gl_config config = BRUME_GL_CONFIG_INIT;
    config.load = glfwGetProcAddress;
    Viewer viewer(request.settings, config);
    if (request.screenshot) {
        viewer.draw_still(window.pixel_size());
        save_screenshot(*request.screenshot, window.pixel_size());
    } else {
        run(window, viewer);
    }
}

}  // namespace
}  // namespace viewer

int main(int argc, char** argv) {
    try {
        if (const auto request = viewer::read_command_line(argc, argv)) viewer::serve(*request);
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "brume-viewer: %s\n", error.what());
        return 2;
    }
}
