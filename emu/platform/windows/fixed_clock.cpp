#include "base/notice.h"
#include "platform/run_settings.h"
#include "platform/system.h"

namespace brume::platform {

void advance_fixed_clock(long /*frame*/) noexcept {
    if (run_settings().has_fixed_clock) say_once("the fixed clock has no effect on Windows");
}

}  // namespace brume::platform
