#pragma once

#include "balloons.h"
#include "ground.h"
#include "lake.h"
#include "sky.h"

namespace viewer {

// The landscape, in fixed-function calls. Make it in an RGBA context; draw it there or, for such a weather, in an
// indexed one.
class Scene {
public:
    void draw(const Settings& settings, const Weather& weather, glm::ivec2 size);

private:
    void draw_solids(const View& view);

    Ground ground_;
    Sky sky_;
    Lake lake_;
    Balloons balloons_;
};

}  // namespace viewer
