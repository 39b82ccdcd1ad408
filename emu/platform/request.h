#pragma once

// The decision, common to GLX and EGL, of what a program that asks for a desktop OpenGL context gets.

#include <optional>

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
    layer,   // a core context with brume on top
    driver,  // whatever the driver says to the request as it stands
    nobody,  // legacy functions, of a version that brume does not offer
};

Provider provider_for(const ContextRequest& request);

void report_missing_core_profile() noexcept;

}  // namespace brume::platform
