#include <dlfcn.h>

#include <memory>

#include "platform/system.h"

namespace brume::platform {
namespace {

// A library that the program has loaded, or none.
class LoadedLibrary {
public:
    explicit LoadedLibrary(const char* name) : handle_(dlopen(name, RTLD_LAZY | RTLD_NOLOAD), dlclose) {}

    template <class Result, class... Arguments>
    Result call(const char* name, Arguments... arguments) const {
        const auto function =
            reinterpret_cast<Result (*)(Arguments...)>(handle_ ? dlsym(handle_.get(), name) : nullptr);
        return function ? function(arguments...) : Result();
    }

private:
    std::unique_ptr<void, int (*)(void*)> handle_;
};

}  // namespace

std::optional<std::array<int, 2>> drawable_size() {
    constexpr int egl_read = 0x305A;
    constexpr std::array egl_sides{0x3057, 0x3056}, glx_sides{0x801D, 0x801E};
    const LoadedLibrary egl("libEGL.so.1"), glx("libGLX.so.0");
    void* const surface = egl.call<void*>("eglGetCurrentSurface", egl_read);
    const auto drawable = glx.call<unsigned long>("glXGetCurrentReadDrawable");
    if (!surface && !drawable) return {};
    std::array<int, 2> size{};
    for (size_t axis = 0; axis < size.size(); ++axis) {
        if (surface) {
            egl.call<unsigned>("eglQuerySurface", egl.call<void*>("eglGetCurrentDisplay"), surface, egl_sides[axis],
                               &size[axis]);
        } else {
            glx.call<void>("glXQueryDrawable", glx.call<void*>("glXGetCurrentDisplay"), drawable, glx_sides[axis],
                           &size[axis]);
        }
    }
    return size;
}

}  // namespace brume::platform
