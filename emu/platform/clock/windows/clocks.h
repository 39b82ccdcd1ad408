#pragma once

// The fixed clock on Windows, for C and C++.

#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

// Once in a process; it may be called from DllMain. `has_run` says that the game may have read its clocks already.
void brume_clock_fix(double rate, bool has_run);

// A frame has just ended on this thread.
void brume_clock_step(void);

#ifdef __cplusplus
}
#endif
