// The libglvnd EGL vendor: the real one, with brume's functions put in front of some of its own.

#include <glvnd/libeglabi.h>

#include <string_view>

#include "api/driver_names.h"
#include "api/window_calls.h"
#include "base/notice.h"
#include "platform/attribute_list.h"
#include "platform/hooks.h"
#include "platform/real_vendor.h"
#include "platform/request.h"
#include "platform/window_system.h"

namespace brume::platform::egl {
namespace {

using Attributes = AttributeList<EGL_NONE>;

// Filled once, when libglvnd starts the vendor.
const __EGLapiExports* libglvnd;
namespace real {
void* (*get_proc_address)(const char*);
PFNEGLCREATECONTEXTPROC create_context;
PFNEGLDESTROYCONTEXTPROC destroy_context;
PFNEGLDESTROYSURFACEPROC destroy_surface;
PFNEGLMAKECURRENTPROC make_current;
PFNEGLRELEASETHREADPROC release_thread;
PFNEGLTERMINATEPROC terminate;
PFNEGLGETERRORPROC get_error;
PFNEGLQUERYSTRINGPROC query_string;
PFNEGLQUERYSURFACEPROC query_surface;
PFNEGLSWAPBUFFERSPROC swap_buffers;
PFNEGLSWAPBUFFERSWITHDAMAGEKHRPROC swap_damage_khr;
PFNEGLSWAPBUFFERSWITHDAMAGEEXTPROC swap_damage_ext;
PFNEGLSWAPBUFFERSREGIONNOKPROC swap_region;
PFNEGLSWAPBUFFERSREGION2NOKPROC swap_region_2;
PFNEGLPOSTSUBBUFFERNVPROC post_sub_buffer;
PFNEGLCOPYBUFFERSPROC copy_buffers;
PFNEGLWAITGLPROC wait_gl;
PFNEGLWAITCLIENTPROC wait_client;
PFNEGLWAITNATIVEPROC wait_native;
PFNEGLBINDTEXIMAGEPROC bind_tex_image;
PFNEGLRELEASETEXIMAGEPROC release_tex_image;
PFNEGLCREATESYNCPROC create_sync;
PFNEGLCREATESYNCKHRPROC create_sync_khr;
PFNEGLCREATESYNC64KHRPROC create_sync_64;
PFNEGLCREATEFENCESYNCNVPROC create_fence_nv;
PFNEGLFENCENVPROC fence_nv;
PFNEGLWAITSYNCPROC wait_sync;
PFNEGLWAITSYNCKHRPROC wait_sync_khr;
PFNEGLCREATEIMAGEPROC create_image;
PFNEGLCREATEIMAGEKHRPROC create_image_khr;
}  // namespace real

api::Proc load(const char* name) {
    return reinterpret_cast<api::Proc>(real::get_proc_address(name));
}

EGLSurface handle_of(Surface surface) {
    return reinterpret_cast<EGLSurface>(surface);
}

Surface surface_of(EGLSurface handle) {
    return reinterpret_cast<Surface>(handle);
}

bool bind_quietly(const Binding& binding) {
    return real::make_current(binding.display, handle_of(binding.draw), handle_of(binding.read), binding.context);
}

std::array<int, 2> size_of(void* display, Surface surface) {
    std::array<int, 2> size{};
    const bool known = real::query_surface(display, handle_of(surface), EGL_WIDTH, &size[0]) &&
                       real::query_surface(display, handle_of(surface), EGL_HEIGHT, &size[1]);
    if (!known) real::get_error();
    return size;
}

WindowSystem& window_system() {
    // Never destroyed: a game may still draw from another thread or an atexit handler.
    static auto& system = *new WindowSystem({load, bind_quietly, size_of});
    return system;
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

Attributes for_core_profile(Attributes attributes) {
    attributes.set(EGL_CONTEXT_MAJOR_VERSION, 3);
    attributes.set(EGL_CONTEXT_MINOR_VERSION, 3);
    attributes.set(EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT);
    // The spelling of EGL_KHR_create_context, which EGL 1.4 drivers know too.
    attributes.remove(EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE);
    attributes.set(EGL_CONTEXT_FLAGS_KHR,
                   attributes.get(EGL_CONTEXT_FLAGS_KHR).value_or(0) | EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR);
    // Brume leaves some checks to the driver.
    attributes.remove(EGL_CONTEXT_OPENGL_NO_ERROR_KHR);
    return attributes;
}

EGLContext fail_with(EGLint error) {
    libglvnd->setEGLError(error);
    return EGL_NO_CONTEXT;
}

EGLContext create_core_context(EGLDisplay display, EGLConfig config, EGLContext share, const Attributes& wanted) {
    EGLContext context = real::create_context(display, config, share, for_core_profile(wanted).data());
    if (context) return context;
    const EGLint error = real::get_error();
    if (error == EGL_BAD_MATCH || error == EGL_BAD_ATTRIBUTE) {
        EGLContext probe = real::create_context(display, config, EGL_NO_CONTEXT, for_core_profile({}).data());
        if (probe) {
            real::destroy_context(display, probe);
        } else {
            report_missing_core_profile();
        }
    }
    return fail_with(error);
}

EGLContext create_context(EGLDisplay display, EGLConfig config, EGLContext share, const EGLint* attributes) {
    const Attributes wanted(attributes);
    if (!wanted.is_complete()) return fail_with(EGL_BAD_ATTRIBUTE);
    const Provider provider =
        libglvnd->getCurrentApi() == EGL_OPENGL_API ? provider_for(request_in(wanted)) : Provider::driver;
    if (provider == Provider::nobody) return fail_with(EGL_BAD_MATCH);

    const bool layered = provider == Provider::layer;
    EGLContext context = layered ? create_core_context(display, config, share, wanted)
                                 : real::create_context(display, config, share, attributes);
    if (!context || window_system().add({display, context, share, layered})) return context;
    real::destroy_context(display, context);
    return fail_with(EGL_BAD_ALLOC);
}

EGLBoolean destroy_context(EGLDisplay display, EGLContext context) {
    if (window_system().display_of(context) == display) window_system().destroy(context);
    return real::destroy_context(display, context);
}

EGLBoolean destroy_surface(EGLDisplay display, EGLSurface surface) {
    window_system().submit();
    return real::destroy_surface(display, surface);
}

EGLBoolean make_current(EGLDisplay display, EGLSurface draw, EGLSurface read, EGLContext context) {
    bool driver_agreed = false;
    const bool made = window_system().make_current({display, context, surface_of(draw), surface_of(read)}, [&] {
        driver_agreed = real::make_current(display, draw, read, context);
        return driver_agreed;
    });
    if (driver_agreed && !made) libglvnd->setEGLError(EGL_BAD_ALLOC);
    return made;
}

EGLBoolean release_thread() {
    return window_system().make_current({}, [] { return real::release_thread(); });
}

EGLBoolean terminate(EGLDisplay display) {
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
EGLBoolean swap(EGLDisplay display, EGLSurface surface, Rest... rest) {
    window_system().finish_frame(surface_of(surface));
    return driver_call(display, surface, rest...);
}

template <auto& driver_call>
EGLBoolean change_texture(EGLDisplay display, EGLSurface surface, EGLint buffer) {
    api::Context* context = api::current_context();
    if (!context) return driver_call(display, surface, buffer);
    EGLBoolean done = EGL_FALSE;
    const auto change = [&] { done = driver_call(display, surface, buffer); };
    api::change_bound_texture(*context, api::SurfaceTexture::two_d, std::cref(change));
    return done;
}

// The program names a texture or a renderbuffer as brume does, and the driver has another name for it.
template <auto& driver_call, class Attribute>
EGLImage create_image(EGLDisplay display, EGLContext context, EGLenum target, EGLClientBuffer buffer,
                      const Attribute* attributes) {
    window_system().submit();
    const bool is_texture = target >= EGL_GL_TEXTURE_2D && target <= EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
    const auto objects = is_texture || target == EGL_GL_RENDERBUFFER ? window_system().objects_of(context) : nullptr;
    if (objects) {
        const auto name = static_cast<unsigned>(reinterpret_cast<uintptr_t>(buffer));
        // The driver refuses zero with the error for a name that does not exist.
        const uintptr_t in_driver =
            is_texture ? api::driver_texture(*objects, name) : api::driver_renderbuffer(*objects, name);
        buffer = reinterpret_cast<EGLClientBuffer>(in_driver);
    }
    return driver_call(display, context, target, buffer, attributes);
}

std::span<const Hook> hooks() {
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
        hook("eglQueryString", real::query_string),
        hook("eglQuerySurface", real::query_surface),
    };
    return table;
}

void* get_proc_address(const char* name) {
    const bool is_egl = std::string_view(name).starts_with("egl");
    return reinterpret_cast<void*>(is_egl ? hooked(hooks(), name, load(name)) : window_system().gl_function(name));
}

// libglvnd tries each vendor in turn for a display. Brume is one vendor, so it takes the place of the first that
// serves the default display, or else of the last that starts.
bool start(uint32_t version, const __EGLapiExports* exports, __EGLvendorInfo* vendor, __EGLapiImports* imports) {
    if (EGL_VENDOR_ABI_GET_MAJOR_VERSION(version) != EGL_VENDOR_ABI_MAJOR_VERSION) return false;
    window_system();
    const std::vector<std::string> libraries = egl_vendor_libraries();
    for (const std::string& library : libraries) {
        const auto entry = reinterpret_cast<__PFNEGLMAINPROC>(vendor_entry(library, __EGL_MAIN_PROTO_NAME));
        __EGLapiImports offered{};
        if (!entry || !entry(version, exports, vendor, &offered)) continue;
        if (!offered.getProcAddress || !offered.getPlatformDisplay) continue;
        *imports = offered;
        if (&library == &libraries.back() || offered.getPlatformDisplay(EGL_NONE, nullptr, nullptr)) break;
    }
    if (!imports->getProcAddress) return false;
    pin_library(exports);
    libglvnd = exports;
    real::get_proc_address = imports->getProcAddress;
    fill_hooks(hooks(), load);
    wrap_imports(*imports, get_proc_address);
    return true;
}

}  // namespace
}  // namespace brume::platform::egl

extern "C" [[gnu::visibility("default")]] EGLBoolean __egl_Main(uint32_t version, const __EGLapiExports* exports,
                                                                __EGLvendorInfo* vendor, __EGLapiImports* imports) {
    try {
        if (brume::platform::egl::start(version, exports, vendor, imports)) return EGL_TRUE;
        brume::say("found no EGL driver to stand on");
    } catch (const std::exception& error) {
        brume::say(error.what());
    }
    return EGL_FALSE;
}
