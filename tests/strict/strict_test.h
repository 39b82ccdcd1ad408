#pragma once

#include <dlfcn.h>

#include "strict/controls.h"
#include "support/rendered_test.h"

namespace brume::test {

// What the driver was made to do during some calls.
struct Cost {
    uint64_t waits, flushes, fence_polls, queries, ring_blocks, ring_bytes, buffer_bytes, buffer_writes, stalls;
    const char* last_query;
};

class StrictTest : public RenderedTest {
protected:
    using RenderedTest::RenderedTest;

    void SetUp() override {
        RenderedTest::SetUp();
        void* const library = dlopen("libGLX_strict.so.0", RTLD_LAZY | RTLD_NOLOAD);
        ASSERT_TRUE(library) << "this test needs the strict driver";
        driver_ = reinterpret_cast<decltype(&strict_driver_controls)>(dlsym(library, "strict_driver_controls"))();
        driver_->rounding_level = -1;
    }

    strict::Controls& driver() { return *driver_; }

    // The cost of a frame after one like it, in which programs were built and memory was found.
    template <class Frame>
    Cost steady_cost(const Frame& frame, int earlier_frames = 1) {
        for (int i = 0; i < earlier_frames; ++i) {
            frame();
            context().swap_buffers();
        }
        strict::Controls& d = driver();
        d.waits = d.flushes = d.fence_polls = d.queries = d.ring_blocks = d.ring_bytes = 0;
        d.buffer_bytes = d.buffer_writes = d.stalls = 0;
        frame();
        context().swap_buffers();
        return {d.waits,      d.flushes,      d.fence_polls,   d.queries, d.ring_blocks,
                d.ring_bytes, d.buffer_bytes, d.buffer_writes, d.stalls,  d.last_query};
    }

    // A ring that has filled a block may poll the next one's fence, and ask whether there was memory for a new one.
    static testing::AssertionResult never_waits(const Cost& cost) {
        constexpr uint64_t rings = 4, smallest_block = 512 << 10;
        if (cost.queries > cost.ring_blocks) {
            return testing::AssertionFailure() << cost.queries << " queries, such as " << cost.last_query;
        }
        if (cost.waits + cost.flushes > 0) {
            return testing::AssertionFailure() << cost.waits << " waits and " << cost.flushes << " flushes";
        }
        if (cost.fence_polls > rings + cost.ring_bytes / smallest_block) {
            return testing::AssertionFailure() << cost.fence_polls << " polls for " << cost.ring_bytes << " bytes";
        }
        return testing::AssertionSuccess();
    }

private:
    strict::Controls* driver_ = nullptr;
};

}  // namespace brume::test
