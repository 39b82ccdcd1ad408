#pragma once

#include "api/session.h"
#include "driver/host_state.h"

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

    // Null if `context` is, or is no linked one.
    static LinkedContext* of(const Context* context);

private:
    void take_thread();
    void give_thread_back();

    driver::HostState host_;
    const Passthrough* to_driver_ = nullptr;  // found when it is first needed
    ContextPtr context_;
    uint64_t frames_ = 0;
};

}  // namespace brume::api

struct brume_gl : brume::api::LinkedContext {
    using LinkedContext::LinkedContext;

    bool is_programs_own = false;  // else brume::port made it, and ends it with its driver context
};
