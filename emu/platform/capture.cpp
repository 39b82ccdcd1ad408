#include "platform/capture.h"

#include <dlfcn.h>

#include <algorithm>
#include <atomic>
#include <cstdio>
#include <filesystem>
#include <stdexcept>

#include "base/notice.h"
#include "picture/png.h"
#include "platform/linking.h"
#include "platform/run_settings.h"

namespace brume::platform {
namespace {

std::atomic<long> frames_so_far = 0;

bool is_captured(long frame) {
    const FrameList& wanted = run_settings().capture;
    return std::any_of(wanted.begin(), wanted.end(),
                       [frame](FrameRange range) { return range.first <= frame && frame <= range.last; });
}

void capture_frame(long frame, std::array<int, 2> size, const Loader& load) noexcept {
    try {
        if (size[0] <= 0 || size[1] <= 0) throw std::runtime_error("its window is not the current one");
        char name[48];
        std::snprintf(name, sizeof name, "/frame-%06ld.png", frame);
        std::filesystem::create_directories(run_settings().capture_dir);
        picture::write_png(run_settings().capture_dir + name, read_window(size[0], size[1], load));
    } catch (const std::exception& error) {
        char message[512];
        std::snprintf(message, sizeof message, "cannot capture frame %ld: %s", frame, error.what());
        say_once(message);
    }
}

// libc is ahead of a library that the program needs only through another, or opens later.
void check_clock_is_in_front() noexcept {
    try {
        // Sanitizers stand in front of clock_gettime, and so would hide the order.
        if (!library_with("timespec_get").starts_with("libc.so")) return;
        say_once(
            "BRUME_FIXED_CLOCK has no effect, because only a library links brume::port: link the executable to it too");
    } catch (const std::exception&) {
        say_once("out of memory while checking the fixed clock");
    }
}

}  // namespace

bool counts_frames() noexcept {
    // A port that is started by `brume run` leaves the counting to that.
    static const bool counts = (!run_settings().capture.empty() || run_settings().has_fixed_clock) &&
                               !(is_linked && dlopen("libGLX_brume.so.0", RTLD_LAZY | RTLD_NOLOAD));
    return counts;
}

void note_frame(Callback<std::array<int, 2>> size, const Loader& load) noexcept {
    if (!counts_frames()) return;
    static const auto tell_clock = reinterpret_cast<void (*)(long)>(dlsym(RTLD_DEFAULT, "brume_clock_note_frame"));
    const long frame = ++frames_so_far;
    if (is_captured(frame)) capture_frame(frame, size(), load);
    if (tell_clock) {
        if (frame == 1 && run_settings().has_fixed_clock) check_clock_is_in_front();
        tell_clock(frame);
    } else if (run_settings().has_fixed_clock) {
        say_once("BRUME_FIXED_CLOCK has no effect here: start the program with brume run, or link brume::port");
    }
}

void report_missed_frames() {
    if (!counts_frames()) return;
    const long drawn = frames_so_far;
    for (const FrameRange range : run_settings().capture) {
        if (range.last <= drawn) continue;
        say("frame " + std::to_string(std::max<long>(range.first, drawn + 1)) +
            " was not captured: the program ended after " + std::to_string(drawn) + " swaps");
        return;
    }
}

}  // namespace brume::platform
