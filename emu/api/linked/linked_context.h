#pragma once

#include <atomic>

#include "api/session.h"
#include "render/host_state.h"

namespace brume::api {

// A context on a driver context that a host program owns and also draws with.
// What cannot be done throws std::runtime_error, with a line for the porter, and changes nothing.
class LinkedContext {
public:
    // It starts entered.
    explicit LinkedContext(ContextConfig config);
    LinkedContext(const LinkedContext&) = delete;
    LinkedContext& operator=(const LinkedContext&) = delete;

    void enter();
    void leave();
    bool is_entered_here() const { return current_context() == context_.get(); }

    // Draws what is pending, so that what follows affects only later draws.
    void settle();
    void end_frame();
    void set_framebuffer(unsigned framebuffer);

    // The last step before destruction. Another context that is entered on this thread is entered again after it.
    void release_driver_objects();

    Context& context() const { return *context_; }

private:
    void take_thread();
    void give_thread_back();

    render::HostState host_;
    const Passthrough& to_driver_;
    ContextPtr context_;
    std::atomic<bool> is_entered_ = false;
};

}  // namespace brume::api
