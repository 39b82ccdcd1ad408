#pragma once

// What the adapters of SDL 2 and SDL 1.2 share. A program has one of the two, and some functions have one name in both.

#include "platform/port/toolkit.h"

BRUME_REAL void* SDL_SetVideoMode(int width, int height, int bits, uint32_t flags);  // only 1.2 has it
BRUME_REAL int SDL_GL_SetAttribute(int attribute, int value);
BRUME_REAL int SDL_GL_GetAttribute(int attribute, int* value);
BRUME_REAL void* SDL_GL_GetProcAddress(const char* name);

namespace brume::platform::sdl {

api::Proc load(const char* name);

// As the program last asked.
bool is_double_buffered();

WindowSystem& sdl1_system();
WindowSystem& sdl2_system();

// SDL 2's wishes for the next context, read and set through that library's two functions.
class ContextAttributes {
public:
    using Get = int (*)(int, int*);
    using Set = int (*)(int, int);

    ContextAttributes(Get get, Set set);

    ContextRequest request() const;
    bool shares() const { return shares_ != 0; }

    // Asks for each context that brume can stand on, until `create` gives one.
    void* with_driver_apis(Callback<void*> create) const;

private:
    using Values = std::array<int, 5>;

    void give(const Values& values) const;

    Set set_;
    Values values_{};
    int shares_ = 0;
};

}  // namespace brume::platform::sdl
