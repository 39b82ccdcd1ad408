#pragma once

// What the adapters share. A port is compiled with a toolkit's names changed to brume_NAME (see CMakeLists.txt); each
// adapter defines those, and calls the real ones. They are weak, since a program has only one toolkit, and are declared
// here, since brume is built without any.

#include "platform/request.h"
#include "platform/window_system.h"

#define BRUME_REAL extern "C" [[gnu::weak, gnu::visibility("default")]]
#define BRUME_ADAPTER extern "C" [[gnu::visibility("default")]]

namespace brume::platform {

template <class Function, class... Arguments>
auto call_toolkit(Function* function, Arguments... arguments) {
    const ToolkitCall call;
    return function(arguments...);
}

// A toolkit does not say what its window's visual has.
constexpr std::array<int, 4> toolkit_accum_bits{16, 16, 16, 16};

// Brume's answer for an OpenGL extension of a layered context. Empty where the toolkit has to answer.
std::optional<bool> layer_has_extension(const char* name) noexcept;

// For when a core context was refused, and the one that the program asked for was not.
void report_fallback() noexcept;
bool has_fallen_back() noexcept;

}  // namespace brume::platform
