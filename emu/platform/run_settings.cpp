#include "platform/run_settings.h"

#include "base/notice.h"
#include "base/utf8_path.h"
#include "platform/system.h"

namespace brume::platform {
namespace {

RunSettings read_environment() {
    RunSettings settings;
    settings.layer = Settings::from_environment();
    settings.native = can_be_native() && environment_switch("BRUME_NATIVE");
    settings.has_fixed_clock = !environment_text("BRUME_FIXED_CLOCK").empty();
    settings.capture_dir = environment_text("BRUME_CAPTURE_DIR");
    // In full, as the program may change folder.
    std::error_code no_folder;
    settings.capture_dir =
        std::filesystem::absolute(utf8_path(settings.capture_dir.empty() ? "." : settings.capture_dir), no_folder)
            .string();
    if (const std::string frames = environment_text("BRUME_CAPTURE"); !frames.empty()) {
        settings.capture = parse_frame_list(frames).value_or(FrameList{});
        if (settings.capture.empty()) say("BRUME_CAPTURE=" + frames + " is ignored: expected frames, such as 10,200");
    }
    return settings;
}

}  // namespace

const RunSettings& run_settings() {
    // Never destroyed: a game may still draw from another thread or an atexit handler.
    static const auto& settings = *new RunSettings(read_environment());
    return settings;
}

}  // namespace brume::platform
