#pragma once

// Where a thread's GL calls go: to a brume context, to the real driver, or nowhere.

#include <brume/gl_enums.h>

#include <atomic>
#include <span>
#include <type_traits>

#include "api/session.h"

namespace brume::api {

struct Routing {
    Context* context;
    const Proc* native;  // by the number of the entry point
};

// Every vertex call reads this, so it must cost one load and not a call into the dynamic linker.
[[gnu::tls_model("initial-exec")]] extern thread_local constinit Routing routing;

struct EntryPoint {
    const char* name;
    Proc function;
    bool is_built;  // else it only says that it is not supported
};

// Every desktop command of gl.xml, sorted by name. Its place here is its number.
std::span<const EntryPoint> entry_points();

// Whether the core profile has dropped the command.
bool is_legacy_command(const char* name) noexcept;
bool is_built_command(const char* name) noexcept;

// Where a call goes when its thread has no function for it. It may give null.
inline std::atomic<Proc (*)(int number)> last_resort = nullptr;

// Gives null, and says so, if there is none.
Proc find_unrouted(int number) noexcept;

template <class Result, class... Arguments>
[[gnu::noinline]] Result pass_through(int number, Arguments... arguments) {
    Proc native = routing.native ? routing.native[number] : nullptr;
    if (!native) native = find_unrouted(number);
    if (native) return reinterpret_cast<Result(BRUME_GL_APIENTRY*)(Arguments...)>(native)(arguments...);
    if constexpr (!std::is_void_v<Result>) return {};
}

void report_unsupported(Context& context, int number) noexcept;

// A command beyond what brume advertises. A core or ES context still gets it from the driver.
template <class Result, class... Arguments>
[[gnu::noinline]] Result unsupported(int number, Arguments... arguments) {
    if (!routing.context) return pass_through<Result>(number, arguments...);
    report_unsupported(*routing.context, number);
    if constexpr (!std::is_void_v<Result>) return {};
}

}  // namespace brume::api
