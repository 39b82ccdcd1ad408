// The four ways to ask GLX for a context.

#include <algorithm>
#include <span>

#include "platform/attribute_list.h"
#include "platform/glx/front.h"
#include "platform/glx/protocol.h"
#include "platform/glx/x_display.h"
#include "platform/request.h"

namespace brume::platform::glx {
namespace {

using Attributes = AttributeList<None>;

ContextRequest request_in(const Attributes& attributes) {
    ContextRequest request;
    request.major = attributes.get(GLX_CONTEXT_MAJOR_VERSION_ARB).value_or(1);
    request.minor = attributes.get(GLX_CONTEXT_MINOR_VERSION_ARB).value_or(0);
    request.forward_compatible =
        attributes.get(GLX_CONTEXT_FLAGS_ARB).value_or(0) & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB;
    const auto mask = attributes.get(GLX_CONTEXT_PROFILE_MASK_ARB);
    request.profile = mask == GLX_CONTEXT_ES_PROFILE_BIT_EXT ? Profile::embedded : profile_of(mask);
    return request;
}

Attributes for_api(DriverApi api, Attributes attributes) {
    const bool is_core = api == DriverApi::core;
    attributes.set(GLX_CONTEXT_MAJOR_VERSION_ARB, 3);
    attributes.set(GLX_CONTEXT_MINOR_VERSION_ARB, is_core ? 3 : 0);
    attributes.set(GLX_CONTEXT_PROFILE_MASK_ARB,
                   is_core ? GLX_CONTEXT_CORE_PROFILE_BIT_ARB : GLX_CONTEXT_ES_PROFILE_BIT_EXT);
    if (is_core) {
        attributes.set(GLX_CONTEXT_FLAGS_ARB,
                       attributes.get(GLX_CONTEXT_FLAGS_ARB).value_or(0) | GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB);
    }
    // Brume leaves some checks to the driver.
    attributes.remove(GLX_CONTEXT_OPENGL_NO_ERROR_ARB);
    return attributes;
}

int config_attribute(Display* display, GLXFBConfig config, int name) {
    int value = 0;
    return config && get_config_attribute(display, config, name, &value) == Success ? value : 0;
}

// GLX lets several configs, with different ancillary buffers, name one visual. The program chose by glXGetConfig's.
GLXFBConfig config_of(Display* display, XVisualInfo& visual) {
    constexpr std::array buffers{GLX_DOUBLEBUFFER, GLX_STEREO,         GLX_ALPHA_SIZE,  GLX_DEPTH_SIZE,
                                 GLX_STENCIL_SIZE, GLX_ACCUM_RED_SIZE, GLX_AUX_BUFFERS, GLX_SAMPLES};
    int count = 0;
    GLXFBConfig* configs = real::get_configs(display, visual.screen, &count);
    if (!configs) return nullptr;
    GLXFBConfig best = nullptr;
    ptrdiff_t most_alike = -1;
    for (GLXFBConfig config : std::span(configs, count)) {
        if (static_cast<VisualID>(config_attribute(display, config, GLX_VISUAL_ID)) != visual.visualid) continue;
        const ptrdiff_t alike = std::ranges::count_if(buffers, [&](int name) {
            int value = 0;
            get_visual_attribute(display, &visual, name, &value);
            return value == config_attribute(display, config, name);
        });
        if (alike <= most_alike) continue;
        most_alike = alike;
        best = config;
    }
    XFree(static_cast<void*>(configs));
    return best;
}

GLXContext remember(const NewContext& created) {
    auto* display = static_cast<Display*>(created.display);
    auto* context = static_cast<GLXContext>(created.context);
    if (!context) return nullptr;
    watch_display(display);
    if (window_system().add(created)) return context;
    real::destroy_context(display, context);
    return nullptr;
}

GLXContext try_to_create(Display* display, GLXFBConfig config, GLXContext share, const Attributes& attributes) {
    GLXContext context = nullptr;
    if (!real::create_context_attribs) return nullptr;
    without_x_errors(display,
                     [&] { context = real::create_context_attribs(display, config, share, True, attributes.data()); });
    return context;
}

// The older functions may fail with no X error, and their callers seldom have a handler for one.
enum class Failure { quiet, x_error };

// Always direct, as GLX has no protocol for a core profile.
GLXContext create_layered(Display* display, GLXFBConfig config, GLXContext share, const Attributes& wanted,
                          Failure failure = Failure::quiet) {
    Attributes plain;
    if (const auto screen = wanted.get(GLX_SCREEN)) plain.set(GLX_SCREEN, *screen);
    for (const DriverApi api : driver_apis()) {
        const Attributes attributes = for_api(api, wanted);
        GLXContext context = try_to_create(display, config, share, attributes);
        if (!context) {
            GLXContext probe = try_to_create(display, config, nullptr, for_api(api, plain));
            if (!probe) continue;
            // The fault lies in the request, so the program gets the driver's error for it.
            real::destroy_context(display, probe);
            context = real::create_context_attribs(display, config, share, True, attributes.data());
        }
        const auto bits = [&](int name) { return config_attribute(display, config, name); };
        const std::array accum_bits{bits(GLX_ACCUM_RED_SIZE), bits(GLX_ACCUM_GREEN_SIZE), bits(GLX_ACCUM_BLUE_SIZE),
                                    bits(GLX_ACCUM_ALPHA_SIZE)};
        return remember({display, context, share, true, accum_bits, !config || bits(GLX_DOUBLEBUFFER)});
    }
    report_missing_apis();
    if (failure == Failure::x_error) raise_glx_error(display, X_GLXCreateContextAttribsARB, GLXBadFBConfig);
    return nullptr;
}

GLXContext create_with_config(decltype(real::create_new_context) driver_call, Display* display, GLXFBConfig config,
                              int render_type, GLXContext share, Bool direct) {
    if (provider_for({}) == Provider::driver) {
        return remember({display, driver_call(display, config, render_type, share, direct), share});
    }
    Attributes attributes;
    attributes.set(GLX_RENDER_TYPE, render_type);
    return create_layered(display, config, share, attributes);
}

}  // namespace

GLXContext create_context(Display* display, XVisualInfo* visual, GLXContext share, Bool direct) {
    if (provider_for({}) == Provider::driver) {
        return remember({display, real::create_context(display, visual, share, direct), share});
    }
    if (GLXFBConfig config = config_of(display, *visual)) return create_layered(display, config, share, {});
    raise_x_error(display, X_GLXCreateContext, BadValue, visual->visualid);
    return nullptr;
}

GLXContext create_new_context(Display* display, GLXFBConfig config, int render_type, GLXContext share, Bool direct) {
    return create_with_config(real::create_new_context, display, config, render_type, share, direct);
}

GLXContext create_context_sgix(Display* display, GLXFBConfig config, int render_type, GLXContext share, Bool direct) {
    return create_with_config(real::create_context_sgix, display, config, render_type, share, direct);
}

GLXContext create_context_attribs(Display* display, GLXFBConfig config, GLXContext share, Bool direct,
                                  const int* attributes) {
    const Attributes wanted(attributes);
    if (!wanted.is_complete()) {
        raise_x_error(display, X_GLXCreateContextAttribsARB, BadValue);
        return nullptr;
    }
    switch (provider_for(request_in(wanted))) {
        case Provider::layer: return create_layered(display, config, share, wanted, Failure::x_error);
        case Provider::driver:
            return remember({display, real::create_context_attribs(display, config, share, direct, attributes), share});
        case Provider::nobody: raise_glx_error(display, X_GLXCreateContextAttribsARB, GLXBadFBConfig); break;
    }
    return nullptr;
}

}  // namespace brume::platform::glx
