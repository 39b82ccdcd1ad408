#pragma once

// How the process was linked, for the mistakes of a port that nothing else would show.

#include <string>

namespace brume::platform {

// The file name, without its folder, of the library that the process gets `symbol` from. Empty if there is none.
std::string library_with(const char* symbol);

// "FILE calls FUNCTION", if a loaded file calls a toolkit's swap in place of its adapter. Otherwise empty.
std::string find_unadapted_swap();

}  // namespace brume::platform
