#pragma once

namespace brume::platform {

// Notes that this process uses a context. When it exits, it prints --stats and the frames that --capture missed.
void report_at_exit(bool layered) noexcept;

// Many programs try for a later version first, and then fall back. So unless --debug is on, a refusal is only
// mentioned at exit, if the program has used no context since.
void report_refusal() noexcept;

}  // namespace brume::platform
