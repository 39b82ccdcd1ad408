#pragma once

// Finds the vendor libraries that libglvnd would have loaded without brume.

#include <string>
#include <vector>

namespace brume::platform {

// File names for dlopen, the most fitting first.
std::vector<std::string> glx_vendor_libraries();

// The vendor's function `entry`, or null. The library stays loaded for good.
void* vendor_entry(const std::string& library, const char* entry);

// The handle of each EGL vendor in turn, in libglvnd's order, and then null.
void* open_next_egl_vendor();

// Has libEGL list the vendor that it is now starting under the real `library`, and not under brume. It passes over a
// library that it has listed. So it will load brume again for the next vendor, and will skip `library` itself, which
// is in its list of files for the processes that cannot load brume.
bool list_as(void* library, void* vendor, const void* imports);

// Keeps loaded the library that holds `address`. libglvnd must stay: a vendor is only started once, even if the program
// closes libGL and opens it again, and goes on using the table that it was first given.
void pin_library(const void* address);

// Call once the program has a display of its own. An X server resets when its last client leaves, so the connection
// that asked for the vendor's name must not close before then.
void close_vendor_query() noexcept;

}  // namespace brume::platform
