#pragma once

// What a test can learn from the strict driver, and tell it.

#include <atomic>
#include <cstdint>

namespace brume::strict {

struct Controls {
    std::atomic<uint64_t> waits;  // glFinish, and for a fence that the GPU has not passed
    std::atomic<uint64_t> flushes, fence_polls;
    std::atomic<uint64_t> ring_blocks;  // new persistent mappings
    std::atomic<uint64_t> queries;      // every glGet*, glIs*, status check and read of pixels
    std::atomic<const char*> last_query;
    std::atomic<uint64_t> buffer_bytes;  // copied or mapped for one write; not those of a persistent mapping
    std::atomic<uint64_t> ring_bytes;    // written to persistent mappings, in whole pages
    std::atomic<uint64_t> buffer_writes;
    std::atomic<uint64_t> stalls;  // synchronized writes to storage that is older than the last draw, and unfinished

    // Shaders compiled while this is not negative round a 2D textureGrad coordinate to 1/256 of a texel of this level.
    std::atomic<int> rounding_level = -1;
};

}  // namespace brume::strict

extern "C" [[gnu::visibility("default")]] brume::strict::Controls* strict_driver_controls();
