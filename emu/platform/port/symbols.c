// The plain symbols of libGL. They are in libbrume-port, for libraries that are loaded later, and in an archive that
// puts them in the program itself: there they come before libGL wherever it stands among the flags, and before a
// frame debugger's preloaded ones. They are weak, because old programs name their function pointers like this too.

#define BRUME_GL_PREFIXED
#include <brume/gl_calls.h>
#include <stdatomic.h>
#include <stddef.h>

#include "library.h"

#define SYMBOL __attribute__((weak, visibility("default")))

static long no_function(void) {
    return 0;
}

__attribute__((noinline)) static Function look_up(_Atomic Function* known, const char* name) {
    Function found = atomic_load_explicit(known, memory_order_relaxed);
    if (found) return found;
    found = brume_port_function(name, NULL);
    if (!found) found = (Function)no_function;
    atomic_store_explicit(known, found, memory_order_relaxed);
    return found;
}

#include "plain_symbols.inc"

// The linker is told to look for this, and so takes the whole file.
__attribute__((weak)) const int brume_port_symbols = 1;
