#pragma once

// Which code gets the fixed clock.

#include <stdbool.h>

// False for a second copy of this library, behind another in the look-up order.
bool brume_clock_is_first_copy(void);

// False for a process such as `date`, which has no way to load a driver.
bool brume_clock_process_can_draw(void);

// Whether this code belongs to a driver, the window system, the sound system or brume.
bool brume_clock_needs_real_time(const void* code);
