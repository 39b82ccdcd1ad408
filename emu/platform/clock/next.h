#pragma once

// Standing in front of libc's functions.

#define EXPORTED __attribute__((visibility("default")))
#define CALLER __builtin_return_address(0)
#define LIST(...) __VA_ARGS__  // takes the brackets off a macro's argument

typedef struct {
    const char* name;
    void* _Atomic address;
} NextFunction;

// The function that the program would have had without this library. The linker gathers every use into one table.
#define NEXT(function)                                                                         \
    ({                                                                                         \
        static NextFunction next __attribute__((section("brume_next"))) = {.name = #function}; \
        if (!next.address) brume_clock_find_next(&next);                                       \
        (__typeof__(&(function)))(void*)next.address;                                          \
    })

void brume_clock_find_next(NextFunction* function);
