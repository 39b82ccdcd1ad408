#include "platform/window_system.h"

#include <brume/gl_enums.h>
#include <pthread.h>

#include <atomic>
#include <new>
#include <string_view>
#include <utility>

#include "api/linked_context.h"
#include "api/window_calls.h"
#include "base/notice.h"
#include "platform/capture.h"
#include "platform/exit_report.h"
#include "platform/read_window.h"
#include "platform/run_settings.h"
#include "platform/system.h"

namespace brume::platform {
namespace {

std::atomic<bool> has_swapped = false;

}  // namespace

struct WindowSystem::Record {
    // Held by each context that shares objects in the driver, core and ES ones too.
    struct Sharers {
        std::shared_ptr<api::ShareGroup> group;  // made for the first one that is layered
    };

    NewContext created;
    std::shared_ptr<Sharers> sharers;
    std::shared_ptr<api::Context> layer;  // made when the context first becomes current
    Binding last_binding;
    std::vector<api::SavedState> copied_in;  // waiting for it to become current
    std::atomic<int> threads = 0;
    std::atomic<bool> destroyed = false;
    // Its driver context is in no state to be called, so brume does nothing with it that the program does not ask for.
    std::atomic<bool> abandoned = false;

    // Where other contexts keep the driver's objects alive, brume has to delete its own.
    bool leaves_objects_behind() const { return layer && !abandoned && sharers.use_count() > 1; }
};

struct WindowSystem::Thread {
    WindowSystem* system = nullptr;
    std::shared_ptr<Record> record;
    Binding binding;

    void leave() {
        if (record) --record->threads;
        *this = {};
    }

    void submit() const {
        if (record && record->layer && !record->abandoned) api::submit(*record->layer);
    }

    // An exit handler that unbinds the context, or flushes, would otherwise draw the last batch after the driver's
    // compiler has been torn down.
    static void draw_last_batch(bool is_interrupted) {
        const Thread* thread = existing();
        // Mesa lets a second thread take a context that the first has not released.
        if (!thread || !thread->record || thread->record->threads > 1) return;
        Record& last = *thread->record;
        if (last.destroyed || is_interrupted) last.abandoned = true;
        thread->submit();
    }

    // A pthread key and no thread_local object: `exit` would destroy that before the handlers that still draw.
    static pthread_key_t key() noexcept {
        static const pthread_key_t the_key = [] {
            pthread_key_t made{};
            pthread_key_create(&made, [](void* data) {
                api::make_current(nullptr, nullptr);
                const std::unique_ptr<Thread> ended(static_cast<Thread*>(data));
                ended->leave();
            });
            // A child's draws would go to its parent's window, through its parent's connections.
            in_forked_child([] {
                const Thread* forked = existing();
                if (forked && forked->record) forked->record->abandoned = true;
            });
            return made;
        }();
        return the_key;
    }

    static Thread* existing() noexcept { return static_cast<Thread*>(pthread_getspecific(key())); }

    static Thread* own() noexcept {
        if (Thread* thread = existing()) return thread;
        before_thread_exits(draw_last_batch);
        auto* thread = new (std::nothrow) Thread;
        pthread_setspecific(key(), thread);
        return thread;
    }
};

api::Proc WindowSystem::plain_function(const char* name) noexcept {
    const api::Proc native = driver_.load(name);
    if (run_settings().native) return native;
    const std::lock_guard lock(mutex_);
    return passthrough_.intercept(name, native);
}

// A program with one buffer never swaps, so until one does, its frames end where it flushes.
template <bool waits>
void BRUME_GL_APIENTRY WindowSystem::flush_and_count() noexcept {
    const char* const name = waits ? "glFinish" : "glFlush";
    const Thread* const thread = Thread::existing();
    WindowSystem* const system = thread ? thread->system : nullptr;
    const api::Proc flush = system ? system->plain_function(name) : api::find_entry_point(name);
    if (flush) reinterpret_cast<void(BRUME_GL_APIENTRY*)()>(flush)();
    if (!system || has_swapped || !thread->binding.draw) return;
    const bool is_double_buffered = !thread->record || thread->record->created.is_double_buffered;
    if (!draws_to_only_buffer(system->driver_.load, is_double_buffered)) return;
    if (api::Context* context = current_layer()) api::end_frame(*context);
    system->count_swap(thread->binding);
}

api::Proc WindowSystem::counting_flushes(const char* name, api::Proc function) noexcept {
    if (!function || !(counts_frames() || run_settings().layer.stats)) return function;
    if (std::string_view(name) == "glFlush") return reinterpret_cast<api::Proc>(flush_and_count<false>);
    return std::string_view(name) == "glFinish" ? reinterpret_cast<api::Proc>(flush_and_count<true>) : function;
}

api::Proc WindowSystem::gl_function(const char* name) noexcept {
    return ToolkitCall::is_under_way() ? driver_.load(name) : counting_flushes(name, plain_function(name));
}

api::Proc WindowSystem::entry_point(const char* name) noexcept {
    return counting_flushes(name, api::find_entry_point(name));
}

api::Proc WindowSystem::driver_function(const char* name) noexcept {
    const Thread* const thread = Thread::existing();
    return thread && thread->system ? thread->system->driver_.load(name) : nullptr;
}

api::Context* WindowSystem::current_layer() noexcept {
    const Thread* const thread = Thread::existing();
    return thread && thread->record ? thread->record->layer.get() : nullptr;
}

bool WindowSystem::has_current_context() noexcept {
    const Thread* const thread = Thread::existing();
    return thread && thread->system;
}

std::shared_ptr<WindowSystem::Record> WindowSystem::find(void* context) {
    const Thread* thread = Thread::own();
    const std::lock_guard lock(mutex_);
    if (const auto found = records_.find(context); found != records_.end()) return found->second;
    // A context that was destroyed while current can still be named by its thread.
    return thread && thread->system == this && thread->binding.context == context ? thread->record : nullptr;
}

bool WindowSystem::add(const NewContext& created) noexcept {
    try {
        const auto record = std::make_shared<Record>();
        record->created = created;
        const auto other = find(created.shares_with);
        record->sharers = other ? other->sharers : std::make_shared<Record::Sharers>();
        const std::lock_guard lock(mutex_);
        if (created.layered && !record->sharers->group) record->sharers->group = api::make_share_group();
        records_[created.context] = record;
        return true;
    } catch (const std::exception&) {
        say_once("out of memory while making a context");
        return false;
    }
}

void WindowSystem::destroy(void* context) noexcept {
    const auto record = find(context);
    if (!record) return;
    if (current_binding().context == context) submit();
    {
        const std::lock_guard lock(mutex_);
        records_.erase(context);
    }
    record->destroyed = true;
    if (record->threads > 0 || !record->leaves_objects_behind()) return;
    borrow(*record, [&] { api::release_driver_objects(*record->layer); });
}

// Lends this thread to a context that is current nowhere. Any 3.0 context can be bound without a surface.
void WindowSystem::borrow(Record& record, Callback<void> work) noexcept {
    const Thread* thread = Thread::own();
    const bool cannot_come_back = !thread || (thread->system && thread->system != this) ||
                                  (thread->record && (thread->record->destroyed || thread->record->abandoned));
    if (cannot_come_back) return;

    api::Context* previous = api::current_context();
    thread->submit();
    // It fails if a thread ended without releasing the context, and by then Mesa 25 has let go of this thread's own.
    if (driver_.bind({record.created.display, record.created.context})) {
        api::make_current(record.layer.get(), &passthrough_);
        work();
        record.last_binding = {};
    }

    const Binding back = thread->system ? thread->binding : Binding{record.created.display};
    // The surface may have been destroyed while it was current.
    if (!driver_.bind(back)) driver_.bind({back.display, back.context});
    api::make_current(previous, &passthrough_);
}

void WindowSystem::destroy_all(void* display) noexcept {
    const std::lock_guard lock(mutex_);
    std::erase_if(records_, [display](const auto& entry) {
        if (entry.second->created.display != display) return false;
        entry.second->destroyed = true;
        return true;
    });
}

void* WindowSystem::display_of(void* context) noexcept {
    const auto record = find(context);
    return record ? record->created.display : nullptr;
}

bool WindowSystem::is_layered(void* context) noexcept {
    const auto record = find(context);
    return record && record->created.layered;
}

bool WindowSystem::has_layer(void* context) noexcept {
    const auto record = find(context);
    return record && record->layer;
}

bool WindowSystem::is_in_use(void* context) noexcept {
    const auto record = find(context);
    return record && record->threads > 0;
}

bool WindowSystem::share(void* source, void* joining, Callback<bool> driver_call) noexcept {
    const auto host = find(source);
    const auto guest = find(joining);
    if (host && guest && host->sharers == guest->sharers) return true;
    if (!guest || !guest->created.layered) {
        if (!driver_call()) return false;
        if (host && guest) guest->sharers = host->sharers;
        return true;
    }
    if (!host) return false;
    if (guest->threads > 0 || guest->sharers.use_count() > 1 || api::has_objects(*guest->sharers->group)) {
        say_once("a context cannot join another's objects once it has some, shares some, or is current elsewhere");
        return false;
    }
    try {
        // A layer is made for one share group, so a new one takes over its state.
        std::vector<api::SavedState> state = guest->copied_in;
        if (guest->layer) state.insert(state.begin(), api::save_all_but_objects(*guest->layer));
        const auto group = api::make_share_group();
        if (!driver_call()) return false;
        guest->layer.reset();
        guest->copied_in = std::move(state);
        const std::lock_guard lock(mutex_);
        guest->sharers = host->sharers;
        if (!host->sharers->group) host->sharers->group = group;
        return true;
    } catch (const std::exception&) {
        say_once("out of memory while sharing a context");
        return false;
    }
}

std::shared_ptr<api::ShareGroup> WindowSystem::objects_of(void* context) noexcept {
    const auto record = find(context);
    return record && record->created.layered ? record->sharers->group : nullptr;
}

bool WindowSystem::copy_state(void* from, void* to, uint32_t groups) noexcept {
    const auto source = find(from);
    const auto destination = find(to);
    if (!source || !destination || destination->threads > 0) return false;
    if (source->sharers != destination->sharers && (groups & GL_TEXTURE_BIT)) {
        say_once("GL_TEXTURE_BIT is copied only between contexts that share their textures");
        groups &= ~uint32_t{GL_TEXTURE_BIT};
    }
    try {
        api::SavedState saved;
        const auto save = [&] { saved = api::save_state(*source->layer, groups); };
        if (current_binding().context == from) {
            api::submit(*source->layer);
            save();
        } else if (source->layer && source->threads == 0) {
            borrow(*source, save);
        }
        // GLX defines the state of a source only while it is current on this thread.
        if (saved) destination->copied_in.push_back(std::move(saved));
    } catch (const std::exception&) {
        say_once("out of memory while copying a context");
    }
    return true;
}

bool WindowSystem::make_current(const Binding& wanted, Callback<bool> driver_call) noexcept {
    if (ToolkitCall::is_under_way()) return driver_call();
    Thread* thread = Thread::own();
    if (!thread) return false;
    // Releasing an EGL context leaves a GLX one current.
    if (!wanted.context && thread->system != this) return driver_call();

    const Thread before = *thread;
    const auto next = find(wanted.context);
    if (before.record && before.record->layer) {
        Record& old = *before.record;
        before.submit();
        if (old.destroyed && before.record != next && old.leaves_objects_behind()) {
            api::release_driver_objects(*old.layer);
            api::make_current(nullptr, &passthrough_);
            old.layer.reset();
        }
    }
    // Once the driver has let go of the old context, another thread may take it.
    // A brume_gl that the program made itself stays entered.
    if (current_layer() || !api::current_context()) api::make_current(nullptr, &passthrough_);

    if (driver_call()) {
        if (enter(*thread, next, wanted)) return true;
        const bool can_go_back = before.system == this && !(before.record && before.record->destroyed);
        if (!can_go_back || !driver_.bind(before.binding)) {
            driver_.bind({wanted.display});
            thread->leave();
            return false;
        }
    }
    if (before.system == this) enter(*thread, before.record, before.binding);
    return false;
}

bool WindowSystem::enter(Thread& thread, const std::shared_ptr<Record>& record, const Binding& binding) noexcept {
    if (record) {
        ++record->threads;
        record->abandoned = false;
    }
    thread.leave();
    if (!binding.context) return true;
    thread = {this, record, binding};
    report_at_exit();
    if (!record || !record->created.layered) return true;

    const bool is_new = !record->layer;
    if (is_new && !start_layer(*record)) return false;
    note_layer_in_use();
    api::make_current(record->layer.get(), &passthrough_);
    const bool moved = binding.draw != record->last_binding.draw || binding.read != record->last_binding.read;
    if (moved && !is_new) api::forget_driver_state(*record->layer);
    record->last_binding = binding;
    for (const api::SavedState& saved : std::exchange(record->copied_in, {})) api::restore_state(*record->layer, saved);
    return true;
}

bool WindowSystem::start_layer(Record& record) noexcept {
    try {
        api::ContextConfig config;
        config.settings = run_settings().layer;
        config.application = program_name();
        config.load = driver_.load;
        config.window_size = [this] {
            const Binding binding = current_binding();
            return binding.draw ? driver_.size_of(binding.display, binding.draw) : std::array<int, 2>{};
        };
        config.swap = [this] {
            const Binding binding = current_binding();
            if (binding.draw) driver_.swap(binding.display, binding.draw);
        };
        config.is_double_buffered = record.created.is_double_buffered;
        config.share_group = record.sharers->group;
        config.further_extensions = record.created.further_extensions;
        config.accum_bits = record.created.accum_bits;
        config.load_resolves_window = record.created.load_resolves_window;
        if (is_linked) {
            const auto handle = std::make_shared<brume_gl>(std::move(config));
            record.layer = {handle, &handle->context()};
            note_swap_awaited(!has_swapped);
        } else {
            std::string problem;
            record.layer = api::make_context(std::move(config), problem);
            if (!record.layer) report_unfit_driver(problem);
        }
    } catch (const std::runtime_error& error) {
        report_unfit_driver(error.what());
    } catch (const std::exception&) {
        say_once("out of memory while making a context");
    }
    return record.layer != nullptr;
}

void WindowSystem::submit() const noexcept {
    if (const Thread* thread = Thread::existing()) thread->submit();
}

void WindowSystem::drop_current() noexcept {
    Thread* thread = Thread::own();
    if (!thread || thread->system != this) return;
    api::make_current(nullptr, &passthrough_);
    thread->leave();
}

Binding WindowSystem::current_binding() const noexcept {
    const Thread* thread = Thread::own();
    return thread && thread->system == this ? thread->binding : Binding{};
}

void WindowSystem::finish_frame(Surface surface) noexcept {
    if (ToolkitCall::is_under_way()) return;
    if (api::Context* context = api::current_context()) api::submit(*context);
    if (api::Context* context = current_layer()) api::end_frame(*context);
    if (!has_swapped.exchange(true)) note_swap_awaited(false);
    const Binding binding = current_binding();
    count_swap(binding.read == surface ? Binding{binding.display, binding.context, surface} : Binding{});
}

void WindowSystem::count_swap(const Binding& binding) noexcept {
    const auto size = [&] {
        return binding.draw ? driver_.size_of(binding.display, binding.draw) : std::array<int, 2>{};
    };
    note_frame(size, driver_.load);
}

}  // namespace brume::platform
