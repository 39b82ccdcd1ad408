// Finds the functions behind a port's plain gl* and glX* symbols, and behind those of libraries that look theirs up.

#include <dlfcn.h>

#include <string>
#include <string_view>
#include <vector>

#include "api/routing.h"
#include "base/notice.h"
#include "platform/exit_report.h"
#include "platform/glx/front.h"
#include "platform/port/toolkit.h"
#include "platform/posix/linking.h"
#include "platform/run_settings.h"

namespace brume::platform {
namespace {

// freeglut changes context where no adapter would see it, so brume stands in front of the GLX that it calls.
bool has_glx() noexcept {
    static const bool found = [] {
        void* library = dlopen("libGLX.so.0", RTLD_LAZY);
        if (!library) library = dlopen("libGL.so.1", RTLD_LAZY);
        void* const look_up = library ? dlsym(library, "glXGetProcAddressARB") : nullptr;
        try {
            if (look_up) glx::start(reinterpret_cast<void* (*)(const GLubyte*)>(look_up));
            return look_up != nullptr;
        } catch (const std::exception&) {
            return false;
        }
    }();
    return found;
}

api::Proc glx_look_up(const char* name) {
    if (std::string_view(name).starts_with("glXGetProcAddress")) return reinterpret_cast<api::Proc>(glx_look_up);
    return glx::function(name);
}

api::Proc system_function(const char* name) {
    if (const api::Proc found = WindowSystem::driver_function(name)) return found;
    return has_glx() ? reinterpret_cast<api::Proc>(glx::real::get_proc_address(reinterpret_cast<const GLubyte*>(name)))
                     : nullptr;
}

std::atomic<api::Proc>* known_functions = nullptr;  // by the number of the entry point

// A plain symbol serves every context, as libGL's would.
api::Proc pass_to_system(int number) noexcept {
    std::atomic<api::Proc>& known = known_functions[number];
    if (const api::Proc found = known.load(std::memory_order_relaxed)) return found;
    const char* const name = api::entry_points()[number].name;
    const api::Proc found = system_function(name);
    if (found && api::is_legacy_command(name) && !has_fallen_back()) {
        // With no context at all, as in a program's last destructors, nothing is lost.
        if (!reinterpret_cast<decltype(&glGetString)>(system_function("glGetString"))(GL_VERSION)) return found;
        say_once(
            "a legacy call went past brume to the driver. Most likely a file was built without brume-port's --cflags: "
            "rebuild every file with them. Otherwise the context is a core one, is left for new code, or was not made "
            "by GLFW, SDL, GLUT or GLX: for other toolkits, use brume::gl");
    }
    known.store(found, std::memory_order_relaxed);
    return found;
}

// libepoxy opens the system's libGL for itself, but calls through public pointers.
void redirect_epoxy() {
    if (!dlsym(RTLD_DEFAULT, "epoxy_glBegin")) return;
    for (const api::EntryPoint& entry : api::entry_points()) {
        auto* const pointer =
            static_cast<api::Proc*>(dlsym(RTLD_DEFAULT, (std::string("epoxy_") + entry.name).c_str()));
        if (pointer) *pointer = WindowSystem::entry_point(entry.name);
    }
}

// Where only a library links brume::port, the executable's own libraries are searched before it.
void check_symbols_are_in_front() {
    for (const char* const symbol : {"glBegin", "glXMakeCurrent"}) {
        const std::string library = library_with(symbol);
        if (library.starts_with("libGL.so") || library.starts_with("libOpenGL.so") ||
            library.starts_with("libGLX.so")) {
            return say(library +
                       " comes before brume::port, so OpenGL calls go past brume: link the executable to brume::port "
                       "in its place");
        }
    }
}

}  // namespace

// For the vendor, which is a second brume in a port that `brume run` starts.
BRUME_ADAPTER bool brume_gl_reports_at_exit() {
    return reports_at_exit();
}

// These two are for libbrume-port alone.

BRUME_ADAPTER void brume_gl_port_start() {
    try {
        known_functions = new std::atomic<api::Proc>[api::entry_points().size()] {};
        run_settings();  // before the program changes folder
        api::last_resort = pass_to_system;
        redirect_epoxy();
        check_symbols_are_in_front();
    } catch (const std::exception&) {
        say_once("out of memory while starting");
    }
}

// Brume's function of that name. `found` is what a program's own dlsym gave, if it asked.
BRUME_ADAPTER api::Proc brume_gl_port_function(const char* name, api::Proc found) {
    if (found && ToolkitCall::is_under_way()) return found;
    const bool is_glx = std::string_view(name).starts_with("glX");
    const api::Proc own = !is_glx ? WindowSystem::entry_point(name) : has_glx() ? glx_look_up(name) : nullptr;
    return own ? own : found;
}

}  // namespace brume::platform
