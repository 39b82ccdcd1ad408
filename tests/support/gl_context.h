#pragma once

#include <memory>

namespace brume::test {

struct ContextOptions {
    int width = 64;
    int height = 64;
    bool accumulation = false;
    bool window = false;  // else a pbuffer, whose pixels no other window can cover
};

// A legacy GLX context, double-buffered with 8-bit RGBA, 24-bit depth and 8-bit stencil, current from its construction.
// Throws std::runtime_error when there is none to be had.
class GlContext {
public:
    explicit GlContext(const ContextOptions& options = {}, const GlContext* share_with = nullptr);
    ~GlContext();

    void make_current() const;
    void swap_buffers() const;
    static void release_current();

private:
    struct Handles;  // keeps Xlib's macros out of the tests
    std::unique_ptr<Handles> handles_;
};

}  // namespace brume::test
