// What tests/support has from GLX and glibc, from a page.

#include <cstdlib>
#include <stdexcept>

#include "support/gl_context.h"
#include "support/stderr_copy.h"

extern "C" {
int test_create_context(int width, int height);
void test_make_current(int context);
void test_delete_context(int context);
char* test_stderr_text(bool forget);
}

namespace brume::test {

struct GlContext::Handles {
    int context;
};

GlContext::GlContext(const ContextOptions& options, const GlContext* share_with) {
    if (share_with) throw std::runtime_error("WebGL contexts cannot share");
    handles_ = std::make_unique<Handles>(Handles{test_create_context(options.width, options.height)});
    if (!handles_->context) throw std::runtime_error("the browser gives no WebGL 2 context");
    make_current();
}

GlContext::~GlContext() {
    test_delete_context(handles_->context);
}

void GlContext::make_current() const {
    test_make_current(handles_->context);
}

// The browser swaps when the program returns to it.
void GlContext::swap_buffers() const {}

void GlContext::release_current() {
    test_make_current(0);
}

std::string stderr_text(bool forget) {
    const std::unique_ptr<char, void (*)(void*)> text(test_stderr_text(forget), std::free);
    return text.get();
}

}  // namespace brume::test
