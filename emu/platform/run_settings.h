#pragma once

#include <string>

#include "base/settings.h"

namespace brume::platform {

// Whether this library is one that a program links, and not the one that `brume run` puts under it. Each defines it.
extern const bool is_linked;

// What `brume run` passed to this process, or the user of a linked port set.
struct RunSettings {
    Settings layer;
    bool native = false;           // BRUME_NATIVE
    FrameList capture;             // BRUME_CAPTURE
    bool has_fixed_clock = false;  // BRUME_FIXED_CLOCK
    std::string capture_dir;       // BRUME_CAPTURE_DIR
};

const RunSettings& run_settings();

}  // namespace brume::platform
