#include "api/linked_context.h"

#include <algorithm>
#include <list>
#include <mutex>
#include <stdexcept>

#include "api/context.h"
#include "api/routing.h"

namespace brume::api {
namespace {

// `exit` destroys this before it runs any handler. One that flushes, as brume_gl_destroy does, would otherwise draw the
// last batch after the driver's compiler has been torn down. Nor can it be drawn now: the host's context may be gone.
struct LastBatch {
    ~LastBatch() {
        Context* const entered = current_context();
        if (entered && !entered->is_inside_begin) entered->batcher.discard();
    }
};

// Never destroyed, so that new code can still clean up after brume_gl_destroy, even from an exit handler.
// Contexts of one driver get the same table.
const Passthrough& keep_for_good(Passthrough functions) {
    struct Kept {
        std::mutex mutex;
        std::list<Passthrough> tables;
    };
    static auto& kept = *new Kept;
    const std::lock_guard lock(kept.mutex);
    const std::span wanted(functions.table(), entry_points().size());
    for (const Passthrough& known : kept.tables) {
        if (std::equal(wanted.begin(), wanted.end(), known.table())) return known;
    }
    return kept.tables.emplace_back(std::move(functions));
}

// A loader gives a stub even for a command that the core profile lacks. Leaving those out lets brume explain.
const Passthrough& find_core_functions(const driver::Loader& load) {
    Passthrough functions;
    for (const EntryPoint& entry : entry_points()) {
        if (!is_legacy_command(entry.name)) functions.intercept(entry.name, load(entry.name));
    }
    return keep_for_good(std::move(functions));
}

void check_thread_is_free() {
    if (current_context()) throw std::runtime_error("another brume_gl is entered: call brume_gl_leave on it first");
}

}  // namespace

LinkedContext::LinkedContext(ContextConfig config) : host_(config.load) {
    check_thread_is_free();
    host_.borrow();
    std::string problem;
    context_ = make_context(std::move(config), problem);
    if (!context_) {
        host_.give_back();
        throw std::runtime_error(problem);
    }
    context_->linked = this;
    context_->device.watch_for_stray_calls();
    take_thread();
}

LinkedContext* LinkedContext::of(const Context* context) {
    return context ? context->linked : nullptr;
}

void LinkedContext::take_thread() {
    thread_local const LastBatch last_batch;
    make_current(context_.get(), nullptr);
}

void LinkedContext::give_thread_back() {
    if (!to_driver_) to_driver_ = &find_core_functions(context_->config.load);
    context_->device.check_errors();
    host_.give_back();
    make_current(nullptr, to_driver_);
    context_->is_left = true;
}

void LinkedContext::enter() {
    if (is_entered_here()) return;
    check_thread_is_free();
    if (!context_->is_left.exchange(false)) throw std::runtime_error("it is entered on another thread");
    host_.borrow();
    forget_driver_state(*context_);
    take_thread();
}

void LinkedContext::settle() {
    if (context_->is_left) return;
    if (!is_entered_here()) throw std::runtime_error("it is entered on another thread");
    if (context_->is_inside_begin) throw std::runtime_error("called between glBegin and glEnd");
    submit(*context_);
}

void LinkedContext::leave() {
    settle();
    if (is_entered_here()) give_thread_back();
}

void LinkedContext::end_frame() {
    settle();
    api::end_frame(*context_);
    // The driver's error flag stays set, and asking for it makes a threaded driver wait.
    constexpr uint64_t first_frames = 2, later_interval = 256;
    if ((++frames_ <= first_frames || frames_ % later_interval == 0) && is_entered_here()) {
        context_->device.check_errors();
    }
}

void LinkedContext::set_framebuffer(unsigned framebuffer) {
    settle();
    if (!host_.set_window(framebuffer)) throw std::runtime_error("the driver has no framebuffer of that name");
    if (is_entered_here()) forget_driver_state(*context_);
}

void LinkedContext::release_driver_objects() {
    LinkedContext* const other = is_entered_here() ? nullptr : of(current_context());
    if (!context_->is_left && !is_entered_here()) throw std::runtime_error("it is entered on another thread");
    if (other) other->leave();
    enter();
    api::release_driver_objects(*context_);
    give_thread_back();
    if (other) other->enter();
}

}  // namespace brume::api
