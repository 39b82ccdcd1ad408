// Making, sharing, copying and deleting contexts. Where brume cannot serve, the game gets the system's.

#include <brume/gl_enums.h>

#include <atomic>
#include <cstdio>
#include <utility>

#include "base/notice.h"
#include "platform/attribute_list.h"
#include "platform/request.h"
#include "platform/run_settings.h"
#include "platform/wgl/front.h"
#include "platform/wgl/game_folder.h"

namespace brume::platform::wgl {
namespace {

// WGL_ARB_create_context, and its companions.
enum Attribute : int {
    major_version = 0x2091,
    minor_version = 0x2092,
    layer_plane = 0x2093,
    context_flags = 0x2094,
    profile_mask = 0x9126,
    no_error = 0x31B3,
};
constexpr int forward_compatible_bit = 2, core_profile_bit = 1, es_profile_bit = 4;

using Attributes = AttributeList<0>;

namespace real {
HGLRC(WINAPI* create_context_attribs)(HDC, HGLRC, const int*);
}

// What it takes to make a layered context's driver context again.
struct Origin {
    HDC dc = nullptr;
    int pixel_format = 0;
    Attributes attributes;
    HGLRC replacement = nullptr;
};

class Origins {
public:
    std::optional<Origin> find(HGLRC handle) {
        const std::lock_guard lock(mutex_);
        const auto found = origins_.find(handle);
        return found == origins_.end() ? std::nullopt : std::optional(found->second);
    }

    bool put(HGLRC handle, const Origin& origin) noexcept {
        try {
            const std::lock_guard lock(mutex_);
            origins_[handle] = origin;
            return true;
        } catch (const std::exception&) {
            return false;
        }
    }

    void erase(HGLRC handle) {
        const std::lock_guard lock(mutex_);
        origins_.erase(handle);
    }

private:
    std::mutex mutex_;
    std::map<HGLRC, Origin> origins_;
};

Origins& origins() {
    static auto& all = *new Origins;
    return all;
}

HGLRC create_in_driver(HDC dc, HGLRC share, const int* attributes) {
    const ToolkitCall call;
    return real::create_context_attribs ? real::create_context_attribs(dc, driver_context(share), attributes) : nullptr;
}

void delete_in_driver(HGLRC context) {
    const KeptError kept;
    if (context) BRUME_SYSTEM(wglDeleteContext)(context);
}

// Runs `work` with a context current that the game never sees.
void with_context(HDC dc, HGLRC context, Callback<void> work) {
    const Binding before = window_system().current_binding();
    HDC foreign_dc = BRUME_SYSTEM(wglGetCurrentDC)();
    HGLRC foreign_context = BRUME_SYSTEM(wglGetCurrentContext)();
    if (before.context) make_current({});
    if (BRUME_SYSTEM(wglMakeCurrent)(dc, context)) work();
    if (before.context && make_current(before)) return;
    BRUME_SYSTEM(wglMakeCurrent)(foreign_dc, before.context ? nullptr : foreign_context);
}

void say_system_draws(const char* reason) noexcept {
    std::array<char, 400> line{};
    std::snprintf(line.data(), line.size(), "%s, so the system's OpenGL draws, without brume", reason);
    say_once(line.data());
}

// Null if brume can draw there.
const char* obstacle_in(HDC dc, const PIXELFORMATDESCRIPTOR& format) {
    // Wine's pbuffers are display contexts, and some drivers' are memory ones.
    const DWORD kind = GetObjectType(dc);
    if (kind == OBJ_MEMDC && pbuffer_size(dc)[0] == 0) return "the game draws into a bitmap";
    if (kind == OBJ_ENHMETADC) return "the game draws into a metafile";
    if (format.iPixelType == PFD_TYPE_COLORINDEX) return "the game's window has colour indices";
    if (format.dwFlags & PFD_GENERIC_FORMAT) return "the game's pixel format is not one of the graphics driver's";
    return nullptr;
}

Attributes for_api(DriverApi api, Attributes attributes) {
    const bool is_core = api == DriverApi::core;
    attributes.set(major_version, 3);
    attributes.set(minor_version, is_core ? 3 : 0);
    attributes.set(profile_mask, is_core ? core_profile_bit : es_profile_bit);
    if (is_core) attributes.set(context_flags, attributes.get(context_flags).value_or(0) | forward_compatible_bit);
    attributes.remove(no_error);  // brume leaves some checks to the driver
    return attributes;
}

// A handle cannot be taken back once the game has it, so the layer is tried first on a context of its own.
bool carries_layer(HDC dc, DriverApi api) {
    static std::array<std::atomic<bool>, 2> known{};
    std::atomic<bool>& is_fit = known[static_cast<size_t>(api)];
    HGLRC trial = is_fit ? nullptr : create_in_driver(dc, nullptr, for_api(api, {}).data());
    if (!trial) return is_fit;
    with_context(dc, trial, [&] {
        try {
            api::ContextConfig config{run_settings().layer, load_for_layer};
            std::string problem;
            is_fit = api::make_context(std::move(config), problem) != nullptr;
            if (!is_fit) return say_once(problem);
            auto* const text = exported<const char * WINAPI(GLenum)>(system_gl(), "glGetString");
            note_in_log(std::string("brume draws on ") + text(GL_RENDERER) + ", " + text(GL_VERSION));
        } catch (const std::exception&) {
            say_once("out of memory while making a context");
        }
    });
    delete_in_driver(trial);
    return is_fit;
}

HGLRC remember(const NewContext& created) {
    auto* const context = static_cast<HGLRC>(created.context);
    if (!context || window_system().add(created)) return context;
    origins().erase(context);
    delete_in_driver(context);
    SetLastError(ERROR_NOT_ENOUGH_MEMORY);
    return nullptr;
}

// Null where the system has to answer the request: with a context of its own, or with its error.
// `systems` is a context for `dc`, from which to get the driver's extension if the game has not yet asked for it.
HGLRC create_layered(HDC dc, HGLRC share, const Attributes& wanted, HGLRC systems = nullptr) {
    const int pixel_format = GetPixelFormat(dc);
    if (pixel_format == 0) return nullptr;
    PIXELFORMATDESCRIPTOR format{};
    DescribePixelFormat(dc, pixel_format, sizeof format, &format);
    const char* obstacle = obstacle_in(dc, format);
    if (wanted.get(layer_plane).value_or(0) != 0) obstacle = "the game draws into an overlay";
    if (obstacle) {
        say_system_draws(obstacle);
        return nullptr;
    }
    // Only now: in a bitmap's context, Wine answers with a pointer to some other function.
    if (!real::create_context_attribs) with_context(dc, systems, [] { fill_hooks(context_hooks(), load); });
    for (const DriverApi api : driver_apis()) {
        if (!carries_layer(dc, api)) continue;
        const Attributes attributes = for_api(api, wanted);
        HGLRC context = create_in_driver(dc, share, attributes.data());
        if (!context || !origins().put(context, {dc, pixel_format, attributes})) {
            delete_in_driver(context);
            say_system_draws("the driver refused brume a context");
            return nullptr;
        }
        // The accumulation buffer is brume's own, so a game has one even where the driver's formats have none.
        NewContext created{nullptr, context, share, true, {16, 16, 16, 16}, (format.dwFlags & PFD_DOUBLEBUFFER) != 0};
        created.further_extensions = "WGL_EXT_swap_control";  // which games look for among OpenGL's
        return remember(created);
    }
    say_system_draws(unfit_driver_problem());
    return nullptr;
}

ContextRequest request_in(const Attributes& attributes) {
    const auto mask = attributes.get(profile_mask);
    return {attributes.get(major_version).value_or(1), attributes.get(minor_version).value_or(0),
            mask == es_profile_bit ? Profile::embedded : profile_of(mask),
            (attributes.get(context_flags).value_or(0) & forward_compatible_bit) != 0};
}

HGLRC WINAPI create_context_attribs(HDC dc, HGLRC share, const int* attributes) {
    const Attributes wanted(attributes);
    const Provider provider = wanted.is_complete() ? provider_for(request_in(wanted)) : Provider::driver;
    if (provider == Provider::layer) {
        if (HGLRC context = create_layered(dc, share, wanted)) return context;
    }
    HGLRC context = remember({nullptr, create_in_driver(dc, share, attributes), share});
    if (context && provider == Provider::nobody) say_system_draws("the game asks for a later OpenGL than brume has");
    return context;
}

HGLRC create_context(HDC dc) {
    HGLRC systems = BRUME_SYSTEM(wglCreateContext)(dc);
    if (!systems || ToolkitCall::is_under_way()) return systems;
    if (provider_for({}) == Provider::layer) {
        if (HGLRC context = create_layered(dc, nullptr, {}, systems)) {
            delete_in_driver(systems);
            return context;
        }
    }
    return remember({nullptr, systems});
}

// Drivers share only with a context that has no objects, and brume makes some of its own as soon as one is current.
bool share_in_driver(HGLRC source, HGLRC joining, bool has_been_current) {
    auto origin = origins().find(joining);
    if (!origin || !has_been_current) {
        if (BRUME_SYSTEM(wglShareLists)(driver_context(source), driver_context(joining))) return true;
        if (!origin) return false;
    }
    const SpareWindow spare(origin->pixel_format);
    HGLRC sharing = create_in_driver(spare.dc() ? spare.dc() : origin->dc, source, origin->attributes.data());
    if (!sharing) return false;
    // The first driver context stays, so that no other gets its handle.
    delete_in_driver(std::exchange(origin->replacement, sharing));
    return origins().put(joining, *origin);
}

}  // namespace

std::span<const Hook> context_hooks() {
    static const std::array table{
        hook("wglCreateContextAttribsARB", real::create_context_attribs, create_context_attribs)};
    return table;
}

HGLRC driver_context(HGLRC handle) noexcept {
    const auto origin = origins().find(handle);
    return origin && origin->replacement ? origin->replacement : handle;
}

int pixel_format_of(HGLRC handle) noexcept {
    return origins().find(handle).value_or(Origin{}).pixel_format;
}

BRUME_EXPORT(HGLRC, wglCreateContext)(HDC dc) {
    return create_context(dc);
}

BRUME_EXPORT(HGLRC, wglCreateLayerContext)(HDC dc, int plane) {
    if (plane == 0) return create_context(dc);
    HGLRC context = remember({nullptr, BRUME_SYSTEM(wglCreateLayerContext)(dc, plane)});
    if (context && provider_for({}) == Provider::layer) say_system_draws("the game draws into an overlay");
    return context;
}

BRUME_EXPORT(BOOL, wglDeleteContext)(HGLRC handle) {
    if (handle && window_system().current_binding().context == handle) make_current({});
    HGLRC context = driver_context(handle);
    // It is current on another thread, where the system will not let it be deleted.
    if (window_system().is_in_use(handle) && window_system().is_layered(handle)) return fail(ERROR_BUSY);
    window_system().destroy(handle);
    origins().erase(handle);
    if (context != handle) delete_in_driver(context);
    return BRUME_SYSTEM(wglDeleteContext)(handle);
}

BRUME_EXPORT(BOOL, wglShareLists)(HGLRC source, HGLRC joining) {
    const Binding before = window_system().current_binding();
    const bool is_current = joining && before.context == joining;
    if (is_current) make_current({});
    SetLastError(ERROR_INVALID_OPERATION);
    const bool has_been_current = window_system().has_layer(joining);
    const bool is_shared =
        window_system().share(source, joining, [&] { return share_in_driver(source, joining, has_been_current); });
    const KeptError kept;
    if (is_current) make_current(before);
    return is_shared;
}

BRUME_EXPORT(BOOL, wglCopyContext)(HGLRC from, HGLRC to, UINT groups) {
    const int layered = window_system().is_layered(from) + window_system().is_layered(to);
    if (layered == 0) return BRUME_SYSTEM(wglCopyContext)(from, to, groups);
    if (layered == 1) return fail(ERROR_INVALID_HANDLE);
    return window_system().copy_state(from, to, groups) ? TRUE : fail(ERROR_BUSY);
}

}  // namespace brume::platform::wgl
