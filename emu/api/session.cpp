#include "api/session.h"

#include "api/dispatch.h"

namespace brume::api {

thread_local constinit Routing routing{};

namespace {

struct Totals {
    std::mutex mutex;
    render::Statistics statistics;
};

// Never destroyed: it is read at exit, while other threads may still draw.
Totals& totals() {
    static auto& instance = *new Totals;
    return instance;
}

void hand_in_statistics(Context& context) {
    if (!context.config.settings.stats) return;
    const auto [calls, bytes] = context.device.take_traffic();
    context.renderer.statistics.driver_calls = calls;
    context.renderer.statistics.bytes_uploaded = bytes;
    const std::lock_guard lock(totals().mutex);
    totals().statistics.add(std::exchange(context.renderer.statistics, {}));
}

template <class Work>
void guarded(Context& context, const char* name, Work work) noexcept {
    try {
        context.call = name;
        work();
    } catch (const std::exception&) {
        report_exception(context, name);
    }
}

// A primitive that is still open stays pending, along with its batch.
void draw_pending(Context& context) {
    if (context.is_inside_begin || context.is_left) return;
    context.settle();
    hand_in_statistics(context);
}

}  // namespace

void report_exception(Context& context, const char* name) noexcept {
    context.compiler.abandon();
    context.report(name, out_of_memory("there is not enough memory"));
}

void reject_null(Context& context, const char* name) noexcept {
    context.report(name, invalid_value("the pointer is null"));
}

void ContextDeleter::operator()(Context* context) const noexcept {
    if (routing.context == context) routing.context = nullptr;
    guarded(*context, "the context's end", [&] { hand_in_statistics(*context); });
    delete context;
}

std::shared_ptr<ShareGroup> make_share_group() {
    return std::make_shared<ShareGroup>();
}

ContextPtr make_context(ContextConfig config, std::string& problem) noexcept {
    try {
        return ContextPtr(new Context(std::move(config)));
    } catch (const std::bad_alloc&) {
        problem = "out of memory";  // short enough to need none
    } catch (const std::exception& error) {
        problem = error.what();
    }
    return nullptr;
}

void release_driver_objects(Context& context) noexcept {
    guarded(context, "the context's end", [&] {
        context.flush();
        context.images->release_driver_objects();
        context.programs->release_driver_objects();
        context.renderer.release();
        context.device.release();
    });
}

void make_current(Context* context, const Passthrough* passthrough) noexcept {
    routing = {context && !context->is_left ? context : nullptr, passthrough ? passthrough->table() : nullptr};
}

Context* current_context() noexcept {
    return routing.context;
}

void submit(Context& context) noexcept {
    guarded(context, "the window system", [&] { draw_pending(context); });
}

void end_frame(Context& context) noexcept {
    ++context.renderer.statistics.frames;
    guarded(context, "the end of a frame", [&] {
        draw_pending(context);
        if (!context.is_inside_begin && !context.is_left) context.images->end_frame();
    });
}

void forget_driver_state(Context& context) noexcept {
    context.renderer.forget_driver_state();
    context.images->forget_driver_state();
    context.programs->forget_driver_state();
}

std::string statistics_report() {
    if (routing.context) hand_in_statistics(*routing.context);
    const std::lock_guard lock(totals().mutex);
    return totals().statistics.report();
}

}  // namespace brume::api
