#pragma once

#include <map>
#include <string>

#include "settings.h"

namespace viewer {

// The text of a code tab: the glFog calls, or the shader variant that they select.
class CodeListing {
public:
    const std::string& text(const Weather& weather, unsigned tab);

private:
    std::string calls_;
    std::map<std::array<unsigned, 5>, std::string> shaders_;  // generating one takes longer than a frame
};

}  // namespace viewer
