#pragma once

namespace brume::platform {

// Notes that this process uses a context. When it exits, it prints --stats and the frames that --capture missed.
void report_at_exit(bool layered) noexcept;

}  // namespace brume::platform
