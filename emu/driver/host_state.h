#pragma once

// For the linked library, which borrows a driver context from a host program that has core code of its own.

#include <memory>

#include "driver/caps.h"

namespace brume::driver {

class HostState {
public:
    // Brume's window is the framebuffer that is bound now. Throws as Device does.
    explicit HostState(const Loader& load);
    ~HostState();

    // Saves all that brume may change, and clears what it never sets itself. The renderer must then forget what it
    // knew of the driver.
    void borrow();
    void give_back();

    // Makes another framebuffer brume's window. False if the driver has none of that name.
    bool set_window(unsigned framebuffer);

private:
    struct Saved;

    std::unique_ptr<Gl> gl_;
    std::unique_ptr<Saved> saved_;
    unsigned window_ = 0;
};

}  // namespace brume::driver
