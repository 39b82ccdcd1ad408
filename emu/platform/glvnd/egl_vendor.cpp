// The libglvnd EGL vendors: each real one, with brume's functions put in front of some of its own. libglvnd loads brume
// once for each, and so chooses among them, merges their devices and extensions, and dispatches, as it always does.

#include <dlfcn.h>
#include <glvnd/libeglabi.h>

#include <string_view>
#include <utility>

#include "api/driver_names.h"
#include "api/window_calls.h"
#include "base/notice.h"
#include "platform/attribute_list.h"
#include "platform/glvnd/real_vendor.h"
#include "platform/hooks.h"
#include "platform/request.h"
#include "platform/run_settings.h"
#include "platform/window_system.h"

namespace brume::platform::egl {
namespace {

using Attributes = AttributeList<EGL_NONE>;

// Set while libglvnd loads its vendors, which it does once.
const __EGLapiExports* libglvnd;
int fronts_in_use = 0;
bool has_bare_vendors = false;  // libglvnd also has real vendors with no brume in front

EGLSurface handle_of(Surface surface) {
    return reinterpret_cast<EGLSurface>(surface);
}

Surface surface_of(EGLSurface handle) {
    return reinterpret_cast<Surface>(handle);
}

ContextRequest request_in(const Attributes& attributes) {
    ContextRequest request;
    request.major = attributes.get(EGL_CONTEXT_MAJOR_VERSION).value_or(1);
    request.minor = attributes.get(EGL_CONTEXT_MINOR_VERSION).value_or(0);
    request.forward_compatible =
        attributes.get(EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE).value_or(EGL_FALSE) ||
        (attributes.get(EGL_CONTEXT_FLAGS_KHR).value_or(0) & EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR);
    request.profile = profile_of(attributes.get(EGL_CONTEXT_OPENGL_PROFILE_MASK));
    return request;
}

Attributes for_api(DriverApi api, Attributes attributes) {
    attributes.set(EGL_CONTEXT_MAJOR_VERSION, 3);
    attributes.set(EGL_CONTEXT_MINOR_VERSION, api == DriverApi::core ? 3 : 0);
    attributes.remove(EGL_CONTEXT_OPENGL_PROFILE_MASK);
    attributes.remove(EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE);
    // Brume leaves some checks to the driver.
    attributes.remove(EGL_CONTEXT_OPENGL_NO_ERROR_KHR);
    if (api == DriverApi::es) return attributes;
    attributes.set(EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT);
    // The spelling of EGL_KHR_create_context, which EGL 1.4 drivers know too.
    attributes.set(EGL_CONTEXT_FLAGS_KHR,
                   attributes.get(EGL_CONTEXT_FLAGS_KHR).value_or(0) | EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR);
    return attributes;
}

bool may_use_es() {
    return !run_settings().native && driver_apis().back() == DriverApi::es;
}

EGLContext fail_with(EGLint error) {
    libglvnd->setEGLError(error);
    return EGL_NO_CONTEXT;
}

// Stands in front of one real vendor. libglvnd's calls do not say which vendor they are for, so each needs functions
// of its own.
template <int number>
struct Front {
    struct real {
        static inline void* (*get_proc_address)(const char*);
        static inline decltype(__EGLapiImports::getPlatformDisplay) get_platform_display;
        static inline decltype(__EGLapiImports::getSupportsAPI) supports_api;
        static inline PFNEGLBINDAPIPROC bind_api;
        static inline PFNEGLCHOOSECONFIGPROC choose_config;
        static inline PFNEGLGETCONFIGATTRIBPROC get_config_attribute;
        static inline PFNEGLQUERYCONTEXTPROC query_context;
        static inline PFNEGLCREATECONTEXTPROC create_context;
        static inline PFNEGLDESTROYCONTEXTPROC destroy_context;
        static inline PFNEGLDESTROYSURFACEPROC destroy_surface;
        static inline PFNEGLMAKECURRENTPROC make_current;
        static inline PFNEGLRELEASETHREADPROC release_thread;
        static inline PFNEGLTERMINATEPROC terminate;
        static inline PFNEGLGETERRORPROC get_error;
        static inline PFNEGLQUERYSTRINGPROC query_string;
        static inline PFNEGLQUERYSURFACEPROC query_surface;
        static inline PFNEGLSWAPBUFFERSPROC swap_buffers;
        static inline PFNEGLSWAPBUFFERSWITHDAMAGEKHRPROC swap_damage_khr;
        static inline PFNEGLSWAPBUFFERSWITHDAMAGEEXTPROC swap_damage_ext;
        static inline PFNEGLSWAPBUFFERSREGIONNOKPROC swap_region;
        static inline PFNEGLSWAPBUFFERSREGION2NOKPROC swap_region_2;
        static inline PFNEGLPOSTSUBBUFFERNVPROC post_sub_buffer;
        static inline PFNEGLCOPYBUFFERSPROC copy_buffers;
        static inline PFNEGLWAITGLPROC wait_gl;
        static inline PFNEGLWAITCLIENTPROC wait_client;
        static inline PFNEGLWAITNATIVEPROC wait_native;
        static inline PFNEGLBINDTEXIMAGEPROC bind_tex_image;
        static inline PFNEGLRELEASETEXIMAGEPROC release_tex_image;
        static inline PFNEGLCREATESYNCPROC create_sync;
        static inline PFNEGLCREATESYNCKHRPROC create_sync_khr;
        static inline PFNEGLCREATESYNC64KHRPROC create_sync_64;
        static inline PFNEGLCREATEFENCESYNCNVPROC create_fence_nv;
        static inline PFNEGLFENCENVPROC fence_nv;
        static inline PFNEGLWAITSYNCPROC wait_sync;
        static inline PFNEGLWAITSYNCKHRPROC wait_sync_khr;
        static inline PFNEGLCREATEIMAGEPROC create_image;
        static inline PFNEGLCREATEIMAGEKHRPROC create_image_khr;
    };

    static api::Proc load(const char* name) { return reinterpret_cast<api::Proc>(real::get_proc_address(name)); }

    static bool bind_quietly(const Binding& binding) {
        return real::make_current(binding.display, handle_of(binding.draw), handle_of(binding.read), binding.context);
    }

    static std::array<int, 2> size_of(void* display, Surface surface) {
        std::array<int, 2> size{};
        const bool known = real::query_surface(display, handle_of(surface), EGL_WIDTH, &size[0]) &&
                           real::query_surface(display, handle_of(surface), EGL_HEIGHT, &size[1]);
        if (!known) real::get_error();
        return size;
    }

    static void swap_quietly(void* display, Surface surface) { real::swap_buffers(display, handle_of(surface)); }

    static WindowSystem& window_system() {
        // Never destroyed: a game may still draw from another thread or an atexit handler.
        static auto& system = *new WindowSystem({load, bind_quietly, size_of, swap_quietly});
        return system;
    }

    // Where a display has OpenGL ES alone, the program is told of OpenGL too, wherever that is ES 3.0.
    static bool lacks_desktop(EGLDisplay display) {
        const char* const apis = may_use_es() ? real::query_string(display, EGL_CLIENT_APIS) : nullptr;
        return apis && (std::string(apis) + " ").find("OpenGL ") == std::string::npos;
    }

    static EGLBoolean supports_api(EGLenum api) {
        return real::supports_api(api) ||
               (api == EGL_OPENGL_API && may_use_es() && real::supports_api(EGL_OPENGL_ES_API));
    }

    static const char* query_string(EGLDisplay display, EGLint name) {
        const bool adds_desktop = name == EGL_CLIENT_APIS && lacks_desktop(display);
        return adds_desktop ? "OpenGL OpenGL_ES" : real::query_string(display, name);
    }

    static EGLBoolean choose_config(EGLDisplay display, const EGLint* attributes, EGLConfig* configs, EGLint size,
                                    EGLint* count) {
        Attributes wanted(attributes);
        if (!wanted.is_complete() || !lacks_desktop(display)) {
            return real::choose_config(display, attributes, configs, size, count);
        }
        for (const EGLint name : {EGL_RENDERABLE_TYPE, EGL_CONFORMANT}) {
            const EGLint apis = wanted.get(name).value_or(0);
            if (apis != EGL_DONT_CARE && (apis & EGL_OPENGL_BIT))
                wanted.set(name, (apis ^ EGL_OPENGL_BIT) | EGL_OPENGL_ES3_BIT);
        }
        return real::choose_config(display, wanted.data(), configs, size, count);
    }

    static EGLBoolean get_config_attribute(EGLDisplay display, EGLConfig config, EGLint name, EGLint* value) {
        if (!real::get_config_attribute(display, config, name, value)) return EGL_FALSE;
        const bool names_apis = name == EGL_RENDERABLE_TYPE || name == EGL_CONFORMANT;
        if (names_apis && (*value & EGL_OPENGL_ES3_BIT) && lacks_desktop(display)) *value |= EGL_OPENGL_BIT;
        return EGL_TRUE;
    }

    static EGLBoolean query_context(EGLDisplay display, EGLContext context, EGLint name, EGLint* value) {
        if (!real::query_context(display, context, name, value)) return EGL_FALSE;
        if (name == EGL_CONTEXT_CLIENT_TYPE && window_system().is_layered(context)) *value = EGL_OPENGL_API;
        return EGL_TRUE;
    }

    // Gives the driver's error, if it makes none.
    static EGLContext try_to_create(DriverApi api, EGLDisplay display, EGLConfig config, EGLContext share,
                                    const Attributes& wanted, EGLint& error) {
        EGLContext context = EGL_NO_CONTEXT;
        if (real::bind_api(api == DriverApi::core ? EGL_OPENGL_API : EGL_OPENGL_ES_API)) {
            context = real::create_context(display, config, share, for_api(api, wanted).data());
        }
        error = real::get_error();
        if (!real::bind_api(EGL_OPENGL_API)) real::get_error();
        return context;
    }

    static EGLContext create_layered(EGLDisplay display, EGLConfig config, EGLContext share, const Attributes& wanted) {
        EGLint error = EGL_BAD_MATCH;
        bool lacks_version = false;
        for (const DriverApi api : driver_apis()) {
            if (EGLContext context = try_to_create(api, display, config, share, wanted, error)) return context;
            lacks_version |= error == EGL_BAD_MATCH || error == EGL_BAD_ATTRIBUTE;
            EGLint ignored = EGL_SUCCESS;
            EGLContext probe = try_to_create(api, display, config, EGL_NO_CONTEXT, {}, ignored);
            if (!probe) continue;
            // The fault lies in the request.
            real::destroy_context(display, probe);
            return fail_with(error);
        }
        if (!lacks_version) return fail_with(error);
        report_missing_apis();
        return fail_with(EGL_BAD_MATCH);
    }

    static EGLContext create_context(EGLDisplay display, EGLConfig config, EGLContext share, const EGLint* attributes) {
        const Attributes wanted(attributes);
        if (!wanted.is_complete()) return fail_with(EGL_BAD_ATTRIBUTE);
        const Provider provider =
            libglvnd->getCurrentApi() == EGL_OPENGL_API ? provider_for(request_in(wanted)) : Provider::driver;
        if (provider == Provider::nobody) return fail_with(EGL_BAD_MATCH);

        const bool layered = provider == Provider::layer;
        EGLContext context = layered ? create_layered(display, config, share, wanted)
                                     : real::create_context(display, config, share, attributes);
        if (!context || window_system().add({display, context, share, layered})) return context;
        real::destroy_context(display, context);
        return fail_with(EGL_BAD_ALLOC);
    }

    static EGLBoolean destroy_context(EGLDisplay display, EGLContext context) {
        if (window_system().display_of(context) == display) window_system().destroy(context);
        return real::destroy_context(display, context);
    }

    static EGLBoolean destroy_surface(EGLDisplay display, EGLSurface surface) {
        window_system().submit();
        return real::destroy_surface(display, surface);
    }

    static EGLBoolean make_current(EGLDisplay display, EGLSurface draw, EGLSurface read, EGLContext context) {
        bool driver_agreed = false;
        const bool made = window_system().make_current({display, context, surface_of(draw), surface_of(read)}, [&] {
            driver_agreed = real::make_current(display, draw, read, context);
            return driver_agreed;
        });
        if (driver_agreed && !made) libglvnd->setEGLError(EGL_BAD_ALLOC);
        return made;
    }

    static EGLBoolean release_thread() {
        return window_system().make_current({}, [] { return real::release_thread(); });
    }

    static EGLBoolean terminate(EGLDisplay display) {
        // The context stays current, but the program may now close the native display under it.
        window_system().submit();
        if (!real::terminate(display)) return EGL_FALSE;
        // With EGL_KHR_display_reference, only the last call ends the display.
        if (!real::query_string(display, EGL_VERSION)) {
            real::get_error();
            window_system().destroy_all(display);
        }
        return EGL_TRUE;
    }

    template <auto& driver_call, class... Rest>
    static EGLBoolean swap(EGLDisplay display, EGLSurface surface, Rest... rest) {
        window_system().finish_frame(surface_of(surface));
        return driver_call(display, surface, rest...);
    }

    template <auto& driver_call>
    static EGLBoolean change_texture(EGLDisplay display, EGLSurface surface, EGLint buffer) {
        api::Context* context = api::current_context();
        if (!context) return driver_call(display, surface, buffer);
        EGLBoolean done = EGL_FALSE;
        const auto change = [&] { done = driver_call(display, surface, buffer); };
        api::change_bound_texture(*context, api::SurfaceTexture::two_d, std::cref(change));
        return done;
    }

    // The program names a texture or a renderbuffer as brume does, and the driver has another name for it.
    template <auto& driver_call, class Attribute>
    static EGLImage create_image(EGLDisplay display, EGLContext context, EGLenum target, EGLClientBuffer buffer,
                                 const Attribute* attributes) {
        window_system().submit();
        const bool is_texture = target >= EGL_GL_TEXTURE_2D && target <= EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
        const auto objects =
            is_texture || target == EGL_GL_RENDERBUFFER ? window_system().objects_of(context) : nullptr;
        if (objects) {
            const auto name = static_cast<unsigned>(reinterpret_cast<uintptr_t>(buffer));
            // The driver refuses zero with the error for a name that does not exist.
            const uintptr_t in_driver =
                is_texture ? api::driver_texture(*objects, name) : api::driver_renderbuffer(*objects, name);
            buffer = reinterpret_cast<EGLClientBuffer>(in_driver);
        }
        return driver_call(display, context, target, buffer, attributes);
    }

    static std::span<const Hook> hooks() {
        static const std::array table{
            hook("eglCreateContext", real::create_context, create_context),
            hook("eglDestroyContext", real::destroy_context, destroy_context),
            hook("eglDestroySurface", real::destroy_surface, destroy_surface),
            hook("eglMakeCurrent", real::make_current, make_current),
            hook("eglReleaseThread", real::release_thread, release_thread),
            hook("eglTerminate", real::terminate, terminate),
            hook("eglSwapBuffers", real::swap_buffers, swap<real::swap_buffers>),
            hook("eglSwapBuffersWithDamageKHR", real::swap_damage_khr, swap<real::swap_damage_khr>),
            hook("eglSwapBuffersWithDamageEXT", real::swap_damage_ext, swap<real::swap_damage_ext>),
            hook("eglSwapBuffersRegionNOK", real::swap_region, swap<real::swap_region>),
            hook("eglSwapBuffersRegion2NOK", real::swap_region_2, swap<real::swap_region_2>),
            hook("eglPostSubBufferNV", real::post_sub_buffer, swap<real::post_sub_buffer>),
            hook("eglCopyBuffers", real::copy_buffers, submit_then<real::copy_buffers>),
            hook("eglWaitGL", real::wait_gl, submit_then<real::wait_gl>),
            hook("eglWaitClient", real::wait_client, submit_then<real::wait_client>),
            hook("eglWaitNative", real::wait_native, submit_then<real::wait_native>),
            hook("eglBindTexImage", real::bind_tex_image, change_texture<real::bind_tex_image>),
            hook("eglReleaseTexImage", real::release_tex_image, change_texture<real::release_tex_image>),
            hook("eglCreateSync", real::create_sync, submit_then<real::create_sync>),
            hook("eglCreateSyncKHR", real::create_sync_khr, submit_then<real::create_sync_khr>),
            hook("eglCreateSync64KHR", real::create_sync_64, submit_then<real::create_sync_64>),
            hook("eglCreateFenceSyncNV", real::create_fence_nv, submit_then<real::create_fence_nv>),
            hook("eglFenceNV", real::fence_nv, submit_then<real::fence_nv>),
            hook("eglWaitSync", real::wait_sync, submit_then<real::wait_sync>),
            hook("eglWaitSyncKHR", real::wait_sync_khr, submit_then<real::wait_sync_khr>),
            hook("eglCreateImage", real::create_image, create_image<real::create_image>),
            hook("eglCreateImageKHR", real::create_image_khr, create_image<real::create_image_khr>),
            hook("eglGetError", real::get_error),
            hook("eglBindAPI", real::bind_api),
            hook("eglChooseConfig", real::choose_config, choose_config),
            hook("eglGetConfigAttrib", real::get_config_attribute, get_config_attribute),
            hook("eglQueryContext", real::query_context, query_context),
            hook("eglQueryString", real::query_string, query_string),
            hook("eglQuerySurface", real::query_surface),
        };
        return table;
    }

    static void* get_proc_address(const char* name) {
        const bool is_egl = std::string_view(name).starts_with("egl");
        return reinterpret_cast<void*>(is_egl ? hooked(hooks(), name, load(name)) : window_system().gl_function(name));
    }

    static EGLDisplay get_platform_display(EGLenum platform, void* native, const EGLAttrib* attributes) {
        EGLDisplay display = real::get_platform_display(platform, native, attributes);
        // libglvnd asks a device's own vendor, and otherwise each in turn.
        const bool is_last =
            (platform == EGL_PLATFORM_DEVICE_EXT && native) || (number == fronts_in_use - 1 && !has_bare_vendors);
        if (!display && is_last) say_once("no EGL driver serves a display that the program asked for");
        return display;
    }

    static void wrap(__EGLapiImports& imports) {
        window_system();
        real::get_proc_address = imports.getProcAddress;
        real::get_platform_display = std::exchange(imports.getPlatformDisplay, get_platform_display);
        if (imports.getSupportsAPI) real::supports_api = std::exchange(imports.getSupportsAPI, supports_api);
        fill_hooks(hooks(), load);
        wrap_imports(imports, get_proc_address);
    }
};

constexpr std::array fronts{Front<0>::wrap, Front<1>::wrap, Front<2>::wrap, Front<3>::wrap};

// Each call takes the place of the next real vendor that starts.
bool start(uint32_t version, const __EGLapiExports* exports, __EGLvendorInfo* vendor, __EGLapiImports* imports) {
    if (EGL_VENDOR_ABI_GET_MAJOR_VERSION(version) != EGL_VENDOR_ABI_MAJOR_VERSION) return false;
    pin_library(exports);
    libglvnd = exports;
    while (void* library = open_next_egl_vendor()) {
        if (fronts_in_use == static_cast<int>(fronts.size())) {
            has_bare_vendors = true;
            say_once("there are more than four EGL drivers: the displays of the later ones run without brume");
            return false;
        }
        const auto entry = reinterpret_cast<__PFNEGLMAINPROC>(dlsym(library, __EGL_MAIN_PROTO_NAME));
        *imports = {};
        if (!entry || !entry(version, exports, vendor, imports)) continue;
        if (!imports->getProcAddress || !imports->getPlatformDisplay) continue;
        fronts[fronts_in_use](*imports);
        ++fronts_in_use;
        if (!list_as(library, vendor, imports)) {
            has_bare_vendors = true;
            say_once("this libglvnd is not as brume knows it: EGL devices and further EGL drivers run without brume");
        }
        return true;
    }
    return false;
}

}  // namespace
}  // namespace brume::platform::egl

extern "C" [[gnu::visibility("default")]] EGLBoolean __egl_Main(uint32_t version, const __EGLapiExports* exports,
                                                                __EGLvendorInfo* vendor, __EGLapiImports* imports) {
    try {
        if (brume::platform::egl::start(version, exports, vendor, imports)) return EGL_TRUE;
        if (brume::platform::egl::fronts_in_use == 0) brume::say_once("found no EGL driver to stand on");
    } catch (const std::exception& error) {
        brume::say(error.what());
    }
    return EGL_FALSE;
}
