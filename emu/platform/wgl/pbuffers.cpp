// WGL_ARB_pbuffer and WGL_ARB_render_texture. The driver does the work; brume has to have drawn first.

#include "api/window_calls.h"
#include "base/notice.h"
#include "platform/wgl/front.h"

namespace brume::platform::wgl {
namespace {

using Pbuffer = void*;

enum : int {
    pbuffer_width = 0x2034,
    pbuffer_height = 0x2035,
    texture_target = 0x2073,
    texture_2d = 0x207A,
    texture_rectangle = 0x20A2,
};

namespace real {
HDC(WINAPI* get_dc)(Pbuffer);
int(WINAPI* release_dc)(Pbuffer, HDC);
BOOL(WINAPI* destroy)(Pbuffer);
BOOL(WINAPI* bind_image)(Pbuffer, int);
BOOL(WINAPI* release_image)(Pbuffer, int);
}  // namespace real

struct Surfaces {
    struct Known {
        Pbuffer pbuffer;
        std::array<int, 2> size;
    };
    std::mutex mutex;
    std::map<HDC, Known> by_dc;
};

Surfaces& surfaces() {
    static auto& all = *new Surfaces;
    return all;
}

std::atomic<BOOL(WINAPI*)(Pbuffer, int, int*)> query_pbuffer = nullptr;

int query(Pbuffer pbuffer, int name) {
    const KeptError kept;
    int value = 0;
    if (auto* const function = query_pbuffer.load()) function(pbuffer, name, &value);
    return value;
}

HDC WINAPI get_dc(Pbuffer pbuffer) {
    HDC dc = real::get_dc(pbuffer);
    if (!dc) return nullptr;
    try {
        const std::array size{query(pbuffer, pbuffer_width), query(pbuffer, pbuffer_height)};
        const std::lock_guard lock(surfaces().mutex);
        surfaces().by_dc[dc] = {pbuffer, size};
    } catch (const std::exception&) {
        say_once("out of memory while making a pbuffer");
    }
    return dc;
}

int WINAPI release_dc(Pbuffer pbuffer, HDC dc) {
    window_system().submit();
    return real::release_dc(pbuffer, dc);
}

BOOL WINAPI destroy(Pbuffer pbuffer) {
    window_system().submit();
    {
        const std::lock_guard lock(surfaces().mutex);
        std::erase_if(surfaces().by_dc, [&](const auto& entry) { return entry.second.pbuffer == pbuffer; });
    }
    return real::destroy(pbuffer);
}

template <auto& driver_call>
BOOL WINAPI change_image(Pbuffer pbuffer, int buffer) {
    api::Context* const context = api::current_context();
    const int target = context ? query(pbuffer, texture_target) : 0;
    if (target != texture_2d && target != texture_rectangle) {
        if (context) say_once("a pbuffer can be bound only to a 2D or a rectangle texture");
        return context ? fail(ERROR_INVALID_OPERATION) : driver_call(pbuffer, buffer);
    }
    BOOL result = FALSE;
    const auto kind = target == texture_2d ? api::SurfaceTexture::two_d : api::SurfaceTexture::rectangle;
    const auto work = [&] {
        const ToolkitCall call;
        result = driver_call(pbuffer, buffer);
    };
    api::change_bound_texture(*context, kind, std::cref(work));
    return result;
}

}  // namespace

std::array<int, 2> pbuffer_size(HDC dc) noexcept {
    const std::lock_guard lock(surfaces().mutex);
    const auto found = surfaces().by_dc.find(dc);
    return found == surfaces().by_dc.end() ? std::array<int, 2>{} : found->second.size;
}

std::span<const Hook> pbuffer_hooks() {
    // Now, while a context is current.
    if (!query_pbuffer) query_pbuffer = reinterpret_cast<decltype(query_pbuffer.load())>(load("wglQueryPbufferARB"));
    static const std::array table{
        hook("wglGetPbufferDCARB", real::get_dc, get_dc),
        hook("wglReleasePbufferDCARB", real::release_dc, release_dc),
        hook("wglDestroyPbufferARB", real::destroy, destroy),
        hook("wglBindTexImageARB", real::bind_image, change_image<real::bind_image>),
        hook("wglReleaseTexImageARB", real::release_image, change_image<real::release_image>),
    };
    return table;
}

}  // namespace brume::platform::wgl
