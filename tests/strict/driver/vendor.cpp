// libGLX_strict.so.0: a libglvnd vendor over Mesa that forgives only what a real GPU would, and counts what would be
// slow on one. __GLX_VENDOR_LIBRARY_NAME=strict chooses it.

#include "strict/driver/hooks.h"

#include <dlfcn.h>
#include <glvnd/libglxabi.h>

#include <cstdio>
#include <map>
#include <string_view>

namespace brume::strict {
namespace {

const __GLXapiExports* libglvnd;
void* (*mesa_look_up)(const GLubyte*);

// The GPU is two frames behind: a fence is passed at the third swap, unless somebody waits for it.
thread_local uint64_t swaps = 0;
thread_local std::map<GLsync, uint64_t> passed_at;

GLsync make_fence(GLenum condition, GLbitfield flags) {
    GLsync fence = MESA(glFenceSync)(condition, flags);
    passed_at[fence] = swaps + 3;
    return fence;
}

GLenum wait_for_fence(GLsync fence, GLbitfield flags, GLuint64 timeout) {
    const bool is_passed = swaps >= passed_at[fence];
    ++(is_passed || timeout == 0 ? controls.fence_polls : controls.waits);
    if (!is_passed && timeout == 0) return GL_TIMEOUT_EXPIRED;
    return MESA(glClientWaitSync)(fence, flags, GL_TIMEOUT_IGNORED);
}

constexpr auto before_draw = [](auto...) {
    prepare_buffers_for_draw();
    check_uniform_blocks();
};

// The first of a name counts.
Hooks all_hooks() {
    Hooks hooks{
        INSTEAD(glFenceSync, make_fence),
        BEFORE(glXSwapBuffers, [](auto...) { ++swaps; }),
        INSTEAD(glClientWaitSync, wait_for_fence),
        BEFORE(glFlush, [] { ++controls.flushes; }),
        BEFORE(glXDestroyContext, [](Display*, GLXContext context) { forget_buffers_of(context); }),
    };
    for (const Hooks& part : {buffer_hooks(), limit_hooks(), rounding_hooks()}) {
        hooks.insert(hooks.end(), part.begin(), part.end());
    }
#define DRAW(name) hooks.push_back(BEFORE(name, before_draw));
#define QUERY(name) hooks.push_back(BEFORE(name, [](auto...) { count_query(#name); }));
#include "draws_and_queries.inc"
    return hooks;
}

void* look_up(const GLubyte* name) {
    static const Hooks& hooks = *new Hooks(all_hooks());
    for (const Hook& hook : hooks) {
        if (std::string_view(hook.name) == reinterpret_cast<const char*>(name)) return hook.function;
    }
    return mesa_look_up(name);
}

}  // namespace

void* mesa_function(const char* name) {
    return mesa_look_up(reinterpret_cast<const GLubyte*>(name));
}

const void* current_context() {
    return libglvnd->getCurrentContext();
}

void count_query(const char* name) {
    ++controls.queries;
    controls.last_query = name;
}

void complain(const std::string& fault) {
    std::fprintf(stderr, "strict driver: %s\n", fault.c_str());
}

}  // namespace brume::strict

brume::strict::Controls* strict_driver_controls() {
    return &brume::strict::controls;
}

extern "C" [[gnu::visibility("default")]] Bool __glx_Main(uint32_t version, const __GLXapiExports* exports,
                                                          __GLXvendorInfo* vendor, __GLXapiImports* imports) {
    using namespace brume::strict;
    void* const mesa = dlopen("libGLX_mesa.so.0", RTLD_LAZY);
    const auto start = reinterpret_cast<__PFNGLXMAINPROC>(mesa ? dlsym(mesa, __GLX_MAIN_PROTO_NAME) : nullptr);
    if (!start || !start(version, exports, vendor, imports)) return False;
    libglvnd = exports;
    mesa_look_up = imports->getProcAddress;
    imports->getProcAddress = look_up;
    imports->isPatchSupported = nullptr;
    return True;
}
