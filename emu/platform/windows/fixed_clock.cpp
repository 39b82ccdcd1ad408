#include "base/notice.h"
#include "platform/run_settings.h"
#include "platform/system.h"

namespace brume::platform {

void advance_fixed_clock(long /*frame*/) noexcept {
    if (run_settings().has_fixed_clock) say_once("BRUME_FIXED_CLOCK has no effect on a context of the program's own");
}

}  // namespace brume::platform
