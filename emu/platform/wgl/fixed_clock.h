#pragma once

namespace brume::platform::wgl {

// For a game that loads the DLL itself, at its first use. It has no effect on one that started with the DLL.
void start_fixed_clock_late() noexcept;

}  // namespace brume::platform::wgl
