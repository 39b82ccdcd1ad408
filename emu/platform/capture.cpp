#include "platform/capture.h"

#include <algorithm>
#include <atomic>
#include <cstdio>
#include <stdexcept>

#include "base/notice.h"
#include "base/utf8_path.h"
#include "picture/png.h"
#include "platform/run_settings.h"
#include "platform/system.h"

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
        std::filesystem::create_directories(utf8_path(run_settings().capture_dir));
        picture::write_png(run_settings().capture_dir + name, read_window(size[0], size[1], load));
    } catch (const std::exception& error) {
        char message[512];
        std::snprintf(message, sizeof message, "cannot capture frame %ld: %s", frame, error.what());
        say_once(message);
    }
}

}  // namespace

bool counts_frames() noexcept {
    // A port that is started by `brume run` leaves the counting to that.
    static const bool counts =
        (!run_settings().capture.empty() || run_settings().has_fixed_clock) && !is_above_vendor();
    return counts;
}

void note_frame(Callback<std::array<int, 2>> size, const Loader& load) noexcept {
    if (!counts_frames()) return;
    const long frame = ++frames_so_far;
    if (is_captured(frame)) capture_frame(frame, size(), load);
    advance_fixed_clock(frame);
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
