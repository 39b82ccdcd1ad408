#pragma once

// Standing in front of libc's functions.

#define EXPORTED __attribute__((visibility("default")))
#define CALLER __builtin_return_address(0)

// The function that the program would have had without this library.
#define NEXT(name)                                        \
    ({                                                    \
        static void* _Atomic found;                       \
        if (!found) found = brume_clock_find_next(#name); \
        (__typeof__(&(name)))(void*)found;                \
    })

void* brume_clock_find_next(const char* name);
