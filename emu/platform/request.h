#pragma once

// The decision, common to GLX and EGL, of what a program that asks for a desktop OpenGL context gets.

#include <optional>
#include <span>

namespace brume::platform {

enum class Profile { unstated, core, compatibility, embedded };

// GLX and EGL give the desktop profiles the same bits. A wrong mask is ignored before OpenGL 3.2, and from there on the
// driver refuses it.
Profile profile_of(std::optional<int> mask);

struct ContextRequest {
    int major = 1;
    int minor = 0;
    Profile profile = Profile::unstated;
    bool forward_compatible = false;
};

enum class Provider {
    layer,   // a core or an ES context, with brume on top
    driver,  // whatever the driver says to the request as it stands
    nobody,  // legacy functions, of a version that brume does not offer
};

Provider provider_for(const ContextRequest& request);

// What brume asks the driver for: OpenGL 3.3 core, or OpenGL ES 3.0.
enum class DriverApi : bool { core, es };

// Those that the user allows, the better first.
std::span<const DriverApi> driver_apis();

// "the driver does not offer ..., which brume needs", for those.
const char* unfit_driver_problem();
void report_missing_apis() noexcept;

}  // namespace brume::platform
