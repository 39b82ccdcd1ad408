#pragma once

#include <span>

#include "driver/arena.h"

namespace brume::driver {

// The geometry of display lists, in the driver. Lists share large pages, so that one call can draw many.
class MeshArena {
public:
    struct Place {
        Run run{};  // of 32-bit indices
        bool was_drawn = false;
        Arena::Piece indices, vertices;

        bool is_filled() const { return run.count != 0; }
    };

    explicit MeshArena(const std::shared_ptr<SharedObjects>& shared)
        : vertices_(shared, Holds::data), indices_(shared, Holds::indices) {}

    void place(Device& device, Place& place, std::span<const std::byte> vertices, size_t stride,
               std::span<const uint32_t> indices);

private:
    Arena vertices_, indices_;
};

}  // namespace brume::driver
