#pragma once

#include "view.h"

namespace viewer {

// A transparent sheet over the mirrored scene.
class Lake {
public:
    Lake();

    void draw(const View& view) const;

private:
    GLuint ripples_;
};

}  // namespace viewer
