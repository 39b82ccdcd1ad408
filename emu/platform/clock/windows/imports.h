#pragma once

// Standing in front of the system's functions, for the game's own modules.

#include <stddef.h>

typedef void (*Function)(void);

typedef struct {
    const char* name;
    Function replacement;
    Function _Atomic original;  // set before the replacement can be called
} Hook;

// Points the imports of the executable, and of DLLs outside the Windows folder, at the replacements. It reaches those
// that they load later, and what they look up with GetProcAddress. `hooks` must last as long as the process.
void brume_clock_hook_imports(Hook* hooks, size_t count);
