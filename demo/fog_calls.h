#pragma once

// One list of calls sets the scene's fog, feeds the plot and is shown to be copied, so the three cannot disagree.

#include <brume/fog.h>

#include <memory>
#include <string>

#include "settings.h"

namespace viewer {

using FogKit = std::unique_ptr<brume_fog, decltype(&brume_fog_destroy)>;

void apply_fog(const Weather& weather);
FogKit fog_kit(const Weather& weather);
std::string fog_source_code(const Weather& weather);

// The fewest digits that read back as the same float.
std::string shortest(float number);

}  // namespace viewer
