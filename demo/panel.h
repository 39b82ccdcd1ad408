#pragma once

#include "code_listing.h"
#include "settings.h"

namespace viewer {

class Panel {
public:
    void show(Settings& settings);

    // The side that the controls change.
    int side(const Settings& settings) const { return settings.split ? static_cast<int>(side_) : 0; }

private:
    void show_split(Settings& settings);
    void show_code(Settings& settings);

    unsigned side_ = 1;
    CodeListing listing_;
};

// The line between the sides of the split view, which can be dragged.
void show_divider(Settings& settings);

}  // namespace viewer
