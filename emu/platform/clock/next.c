#include "platform/clock/next.h"

#include <dlfcn.h>
#include <errno.h>

extern NextFunction __start_brume_next[] __attribute__((visibility("hidden")));
extern NextFunction __stop_brume_next[] __attribute__((visibility("hidden")));

void brume_clock_find_next(NextFunction* function) {
    const int error = errno;
    void* address = dlsym(RTLD_NEXT, function->name);
    // libc is ahead of a library that the program needs only through another.
    function->address = address ? address : dlsym(RTLD_DEFAULT, function->name);
    errno = error;
}

// Later, dlsym could clear the program's dlerror, or take the loader's lock in a signal handler.
__attribute__((constructor)) static void find_all(void) {
    for (NextFunction* function = __start_brume_next; function < __stop_brume_next; ++function) {
        brume_clock_find_next(function);
    }
}
