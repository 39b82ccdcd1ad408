#pragma once

// What a window system needs from the layer: contexts, and the entry points by name.

#include <array>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "base/settings.h"

namespace brume::api {

class Context;
class LinkedContext;
struct ShareGroup;

using Proc = void (*)();

struct ContextConfig {
    Settings settings;
    std::function<Proc(const char*)> load;            // finds a function of the real driver
    std::function<std::array<int, 2>()> window_size;  // of the current drawable; may be empty
    std::function<void()> swap;                       // shows the current drawable, and tells nobody; may be empty
    bool is_double_buffered = true;
    std::shared_ptr<ShareGroup> share_group;  // empty for a context that shares nothing
    std::array<int, 4> accum_bits{};          // what the window's visual promised
    std::string application;                  // names the program's share of the cache; empty for no cache
    std::vector<uint32_t> palette;            // 0xAABBGGRR; not empty in colour-index mode
    std::string further_extensions;           // the window system's, for the end of GL_EXTENSIONS
    bool load_resolves_window = false;  // its functions can read a multisampled framebuffer object that is the window
};

struct ContextDeleter {
    // Needs no current driver context and calls no driver function: the driver frees its objects with its own context.
    void operator()(Context* context) const noexcept;
};
using ContextPtr = std::unique_ptr<Context, ContextDeleter>;

// For driver contexts that share their objects.
std::shared_ptr<ShareGroup> make_share_group();

// Needs the driver's context current. On failure gives null, and says why in `problem`.
ContextPtr make_context(ContextConfig config, std::string& problem) noexcept;

// Deletes the driver objects of a context that is about to go, when its driver context or share group lives on.
// Needs the driver's context current.
void release_driver_objects(Context& context) noexcept;

// Brume's function for a desktop OpenGL command, built or not. Null for any other name.
Proc find_entry_point(const char* name) noexcept;

// The real driver's functions, which a thread's calls reach while it has no brume context.
class Passthrough {
public:
    Passthrough();

    // What to give a program that asks for `name`, where the driver would give `native` (possibly null).
    Proc intercept(const char* name, Proc native) noexcept;

    const Proc* table() const { return table_.data(); }

private:
    std::vector<Proc> table_;
};

// Routes this thread's calls to `context`, unless that has been left for new code; else to `passthrough`, else nowhere.
// Draws nothing: see `submit`.
void make_current(Context* context, const Passthrough* passthrough) noexcept;
Context* current_context() noexcept;

// Draws what is pending. Call it, with the driver's context current, before a swap, a wait or a change of context.
void submit(Context& context) noexcept;

// The same, at the end of a frame.
void end_frame(Context& context) noexcept;

// Tells the context that other code changed the driver's state, or that its drawable is another one.
void forget_driver_state(Context& context) noexcept;

bool has_extension(const Context& context, const char* name) noexcept;

// What --stats prints, summed over the process's contexts so far.
std::string statistics_report();

}  // namespace brume::api
