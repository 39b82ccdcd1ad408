#include "api/linked/linked_context.h"

#include <algorithm>
#include <list>
#include <mutex>
#include <stdexcept>
#include <string_view>

#include "api/context.h"
#include "api/routing.h"

namespace brume::api {
namespace {

constexpr std::string_view removed_commands[]{
#include "removed_commands.inc"
};

thread_local LinkedContext* entered = nullptr;

// `exit` destroys this before it runs any handler. One that flushes, as brume_gl_destroy does, would otherwise draw the
// last batch after the driver's compiler has been torn down. Nor can it be drawn now: the host's context may be gone.
struct LastBatch {
    ~LastBatch() {
        if (entered && !entered->context().is_inside_begin) entered->context().batcher.discard();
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
const Passthrough& find_core_functions(const render::Loader& load) {
    Passthrough functions;
    for (const EntryPoint& entry : entry_points()) {
        if (std::ranges::binary_search(removed_commands, std::string_view(entry.name))) continue;
        functions.intercept(entry.name, load(entry.name));
    }
    return keep_for_good(std::move(functions));
}

void check_thread_is_free() {
    if (entered) throw std::runtime_error("another brume_gl is entered: call brume_gl_leave on it first");
}

}  // namespace

LinkedContext::LinkedContext(ContextConfig config) : host_(config.load), to_driver_(find_core_functions(config.load)) {
    check_thread_is_free();
    host_.borrow();
    std::string problem;
    context_ = make_context(std::move(config), problem);
    if (!context_) {
        host_.give_back();
        throw std::runtime_error(problem);
    }
    is_entered_ = true;
    take_thread();
}

void LinkedContext::take_thread() {
    thread_local const LastBatch last_batch;
    entered = this;
    make_current(context_.get(), nullptr);
}

void LinkedContext::give_thread_back() {
    host_.give_back();
    make_current(nullptr, &to_driver_);
    entered = nullptr;
    is_entered_ = false;
}

void LinkedContext::enter() {
    if (is_entered_here()) return;
    check_thread_is_free();
    if (is_entered_.exchange(true)) throw std::runtime_error("it is entered on another thread");
    host_.borrow();
    forget_driver_state(*context_);
    take_thread();
}

void LinkedContext::settle() {
    if (!is_entered_) return;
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
    if (is_entered_here()) {
        api::end_frame(*context_);
    } else {
        ++context_->renderer.statistics.frames;
    }
}

void LinkedContext::set_framebuffer(unsigned framebuffer) {
    settle();
    if (!host_.set_window(framebuffer)) throw std::runtime_error("the driver has no framebuffer of that name");
    if (is_entered_here()) forget_driver_state(*context_);
}

void LinkedContext::release_driver_objects() {
    LinkedContext* const other = is_entered_here() ? nullptr : entered;
    if (is_entered_ && !is_entered_here()) throw std::runtime_error("it is entered on another thread");
    if (other) other->leave();
    enter();
    api::release_driver_objects(*context_);
    give_thread_back();
    if (other) other->enter();
}

}  // namespace brume::api
