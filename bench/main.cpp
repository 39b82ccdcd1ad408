// Draws one workload and prints, as JSON, its median frame time, that of its bare calls, and the process's peak memory.

#include <GL/gl.h>
#include <dlfcn.h>
#include <sys/resource.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <utility>

#include "picture/png.h"
#include "support/gl_context.h"
#include "workloads.h"

namespace brume::bench {
namespace {

constexpr const char* usage = "usage: brume-bench-game WORKLOAD [SCALE [FRAMES [LAST-FRAME.png]]]";

Workload find_workload(std::string_view name) {
    std::string names;
    for (const Workload& workload : workloads()) {
        if (workload.name == name) return workload;
        names.append(" ").append(workload.name);
    }
    throw std::runtime_error(usage + ("\nthe workloads are" + names));
}

int positive(const char* word) {
    constexpr long most = 100000;
    const long value = std::strtol(word, nullptr, 10);
    if (value < 1 || value > most) throw std::runtime_error(usage);
    return static_cast<int>(value);
}

void save_picture(const std::string& path) {
    picture::Picture frame(window_width, window_height);
    glReadPixels(0, 0, frame.width, frame.height, GL_RGBA, GL_UNSIGNED_BYTE, frame.rgba.data());
    frame.flip_rows();
    picture::write_png(path, frame);
}

template <class PlayFrame>
double median_milliseconds(int frames, PlayFrame play_frame) {
    std::vector<double> times;
    for (int frame = 0; frame < frames; ++frame) {
        const auto start = std::chrono::steady_clock::now();
        play_frame(frame);
        times.push_back(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
    }
    const auto median = times.begin() + frames / 2;
    std::nth_element(times.begin(), median, times.end());
    return *median;
}

// The least that any implementation behind libglvnd can cost. Zero if the thread's dispatch table cannot be found.
double milliseconds_with_empty_entry_points(int frames, const DrawFrame& draw) {
    auto* const table = static_cast<const void**>(dlsym(RTLD_DEFAULT, "_glapi_tls_Current"));
    if (!table) return 0;
    constexpr size_t more_than_all_slots = 1 << 14;
    const std::vector<void (*)()> empty(more_than_all_slots, [] {});
    const void* const real = std::exchange(*table, static_cast<const void*>(empty.data()));
    const double milliseconds = median_milliseconds(frames, draw);
    *table = real;
    return milliseconds;
}

void play(const Workload& workload, int scale, int frames, const char* picture_path) {
    const test::GlContext context({.width = window_width, .height = window_height, .window = true});
    set_up_scene();
    const DrawFrame draw = workload.load(scale);

    const double frame_ms = median_milliseconds(frames, [&](int frame) {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        draw(frame);
        if (picture_path && frame == frames - 1) save_picture(picture_path);
        context.swap_buffers();
        glFinish();
    });
    if (glGetError() != GL_NO_ERROR) throw std::runtime_error("the workload raised a GL error");

    const double empty_ms = milliseconds_with_empty_entry_points(frames, draw);

    rusage usage_so_far{};
    getrusage(RUSAGE_SELF, &usage_so_far);
    std::printf("{\"frame_ms\": %.5f, \"empty_ms\": %.5f, \"peak_mb\": %.2f}\n", frame_ms, empty_ms,
                static_cast<double>(usage_so_far.ru_maxrss) / 1024);
}

}  // namespace
}  // namespace brume::bench

int main(int argc, char** argv) {
    using namespace brume::bench;
    try {
        play(find_workload(argc > 1 ? argv[1] : ""), argc > 2 ? positive(argv[2]) : 1,
             argc > 3 ? positive(argv[3]) : 100, argc > 4 ? argv[4] : nullptr);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return EXIT_FAILURE;
    }
}
