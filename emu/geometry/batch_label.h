#pragma once

#include <map>
#include <string>
#include <string_view>

#include "fog/fog_state.h"

namespace brume::geometry {

// The legacy calls and the fog behind one driver draw, in words for a frame debugger.
class BatchLabel {
public:
    // `call` is a literal.
    void add(const char* call, const fog::FogState& fog);

    // Such as "120 glBegin, 2 glDrawArrays; fog GL_EXP2 density 0.02 colour 0.5 0.5 0.6; ended by glBindTexture".
    std::string text(const char* cause) const;

private:
    std::map<std::string_view, int> calls_;
    fog::FogState first_fog_, last_fog_;
    int fog_changes_ = 0;
};

}  // namespace brume::geometry
