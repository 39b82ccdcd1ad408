#include "platform/clock/next.h"

#include <dlfcn.h>
#include <errno.h>

void* brume_clock_find_next(const char* name) {
    const int error = errno;
    void* function = dlsym(RTLD_NEXT, name);
    // libc is ahead of a library that the program needs only through another.
    if (!function) function = dlsym(RTLD_DEFAULT, name);
    errno = error;
    return function;
}
