#pragma once

#include <string>

#include "base/settings.h"

namespace brume::platform {

// What `brume run` passed to this process.
struct RunSettings {
    Settings layer;
    bool native = false;      // BRUME_NATIVE
    FrameList capture;        // BRUME_CAPTURE
    std::string capture_dir;  // BRUME_CAPTURE_DIR
};

const RunSettings& run_settings();

}  // namespace brume::platform
