// The linker sends the program's own calls of dlsym here. They come from glad's loader, from games that open libGL by
// name, and from a toolkit that is compiled in.

#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdbool.h>

#include "library.h"

void* __real_dlsym(void* library, const char* name);

__attribute__((weak)) void* __wrap_dlsym(void* library, const char* name) {
    void* const found = __real_dlsym(library, name);
    const bool is_gl =
        found && library != RTLD_NEXT && name[0] == 'g' && name[1] == 'l' && name[2] >= 'A' && name[2] <= 'Z';
    return is_gl ? (void*)brume_port_function(name, (Function)found) : found;
}
