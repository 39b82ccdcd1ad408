// What a process reports at its exit, or saves of its frames. A page has no exit, and no files that last.

#include "base/notice.h"
#include "platform/capture.h"
#include "platform/exit_report.h"
#include "platform/run_settings.h"
#include "platform/system.h"
#include "platform/web/page.h"

namespace brume::platform {

bool counts_frames() noexcept {
    return false;
}

void note_frame(Callback<std::array<int, 2>> /*size*/, const Loader& /*load*/) noexcept {
    constexpr int frames_between_statistics = 600;
    static long frames = 0;
    try {
        if (++frames % frames_between_statistics == 0 && run_settings().layer.stats) report_statistics();
    } catch (const std::exception& error) {
        say_once(error.what());
    }
}

void report_at_exit() noexcept {
    brume_page_watch_for_loss();
    const RunSettings& settings = run_settings();
    if (!settings.capture.empty() || settings.has_fixed_clock) {
        say_once("capture and the fixed clock have no effect in a browser");
    }
}

void note_layer_in_use() noexcept {}

void note_swap_awaited(bool /*is_awaited*/) noexcept {}

void report_statistics() {
    write_messages(api::statistics_report());
}

void report_unfit_driver(std::string_view problem) noexcept {
    say_once(problem);
}

std::optional<std::array<int, 2>> drawable_size() {
    std::array<int, 2> size{};
    brume_page_drawing_buffer_size(size.data());
    return size;
}

}  // namespace brume::platform
