#pragma once

// What GLX, EGL, WGL and the toolkits have in common: the program's contexts, and which one each thread has current.

#include <brume/gl_enums.h>

#include <array>
#include <cstdint>
#include <map>
#include <memory>
#include <mutex>

#include "api/session.h"
#include "base/toolkit_call.h"
#include "platform/callback.h"

namespace brume::platform {

using Surface = uintptr_t;  // a GLXDrawable, an EGLSurface, an HDC or a toolkit's window

struct Binding {
    void* display = nullptr;
    void* context = nullptr;
    Surface draw = 0;
    Surface read = 0;
};

struct NewContext {
    void* display = nullptr;
    void* context = nullptr;
    void* shares_with = nullptr;
    bool layered = false;
    std::array<int, 4> accum_bits{};
    bool is_double_buffered = true;
    bool load_resolves_window = false;    // see api::ContextConfig
    const char* further_extensions = "";  // likewise
};

class WindowSystem {
public:
    struct Driver {
        api::Proc (*load)(const char* name);
        // These three are brume's own business: a failure must not reach the program as an error.
        bool (*bind)(const Binding& binding);
        std::array<int, 2> (*size_of)(void* display, Surface surface);
        void (*swap)(void* display, Surface surface);
    };

    explicit WindowSystem(Driver driver) : driver_(driver) {}

    // For a platform that puts the current context aside between frames: <brume/gl.h> calls this first.
    static inline void (*before_linked_call)() = [] {};

    // What the program gets for the GL function `name`.
    api::Proc gl_function(const char* name) noexcept;

    // The same where no window system is named: brume's function, or null.
    static api::Proc entry_point(const char* name) noexcept;

    // The driver's function, from the window system of this thread's context. Null if there is none.
    static api::Proc driver_function(const char* name) noexcept;

    // This thread's layered context, even while it is left for new code.
    static api::Context* current_layer() noexcept;
    static bool has_current_context() noexcept;

    // False if there is no memory to remember the context.
    bool add(const NewContext& created) noexcept;

    // Call before the driver destroys the context. One that is current lives until its thread lets go of it.
    void destroy(void* context) noexcept;
    void destroy_all(void* display) noexcept;

    // The display that a context was made on, or null if the context is unknown.
    void* display_of(void* context) noexcept;
    bool is_layered(void* context) noexcept;
    bool has_layer(void* context) noexcept;  // it is layered, and has been current
    bool is_in_use(void* context) noexcept;  // it is current on some thread

    // Gives `joining`, which must have no objects and be current nowhere, those of `source`. Wraps `driver_call`.
    bool share(void* source, void* joining, Callback<bool> driver_call) noexcept;

    // Null unless the context is layered.
    std::shared_ptr<api::ShareGroup> objects_of(void* context) noexcept;

    // Copies glPushAttrib's `groups` between layered contexts. False if `to` is current on some thread.
    bool copy_state(void* from, void* to, uint32_t groups) noexcept;

    // Wraps `driver_call`, which asks the driver for `wanted`.
    bool make_current(const Binding& wanted, Callback<bool> driver_call) noexcept;

    // Draws this thread's pending batch, before something that it needs is destroyed.
    void submit() const noexcept;

    // The driver has taken this thread's context away, and must not be called for it again.
    void drop_current() noexcept;

    // All null unless this thread's context belongs to this window system.
    Binding current_binding() const noexcept;

    // Call before the driver shows `surface`.
    void finish_frame(Surface surface) noexcept;

    // Counts a swap that a toolkit has made by itself, so that frames have the numbers that `brume run` gives them.
    void count_swap(const Binding& binding) noexcept;

private:
    struct Record;
    struct Thread;

    template <bool waits>
    static void BRUME_GL_APIENTRY flush_and_count() noexcept;
    static api::Proc counting_flushes(const char* name, api::Proc function) noexcept;

    api::Proc plain_function(const char* name) noexcept;
    std::shared_ptr<Record> find(void* context);
    bool enter(Thread& thread, const std::shared_ptr<Record>& record, const Binding& binding) noexcept;
    bool start_layer(Record& record) noexcept;
    void borrow(Record& record, Callback<void> work) noexcept;

    Driver driver_;
    api::Passthrough passthrough_;
    std::mutex mutex_;
    std::map<void*, std::shared_ptr<Record>> records_;
};

}  // namespace brume::platform
