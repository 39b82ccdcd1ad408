#pragma once

// The real GLX, and the brume functions that stand in front of it: a vendor's under `brume run`, and libGLX's in a
// port.

#include <GL/glx.h>

#include "platform/window_system.h"

namespace brume::platform::glx {

// Filled once, by `start`.
namespace real {
inline void* (*get_proc_address)(const GLubyte*);
inline decltype(&glXCreateContext) create_context;
inline decltype(&glXCreateNewContext) create_new_context;
inline PFNGLXCREATECONTEXTWITHCONFIGSGIXPROC create_context_sgix;
inline PFNGLXCREATECONTEXTATTRIBSARBPROC create_context_attribs;
inline decltype(&glXDestroyContext) destroy_context;
inline decltype(&glXChooseVisual) choose_visual;
inline decltype(&glXChooseFBConfig) choose_configs;
inline decltype(&glXGetFBConfigs) get_configs;
inline decltype(&glXGetFBConfigAttrib) get_config_attribute;
inline decltype(&glXGetConfig) get_visual_attribute;
}  // namespace real

// `on_display`, if not null, is called whenever the program is seen to have a display.
void start(void* (*get_proc_address)(const GLubyte*), void (*on_display)() = nullptr);

// What the program gets for a GL or GLX name.
api::Proc function(const char* name) noexcept;

WindowSystem& window_system();

// Forgets the display's contexts when the program closes it.
void watch_display(Display* display) noexcept;

XVisualInfo* choose_visual(Display* display, int screen, int* request);
GLXFBConfig* choose_configs(Display* display, int screen, const int* request, int* count);
int get_visual_attribute(Display* display, XVisualInfo* visual, int name, int* value);
int get_config_attribute(Display* display, GLXFBConfig config, int name, int* value);

GLXContext create_context(Display* display, XVisualInfo* visual, GLXContext share, Bool direct);
GLXContext create_new_context(Display* display, GLXFBConfig config, int render_type, GLXContext share, Bool direct);
GLXContext create_context_sgix(Display* display, GLXFBConfig config, int render_type, GLXContext share, Bool direct);
GLXContext create_context_attribs(Display* display, GLXFBConfig config, GLXContext share, Bool direct,
                                  const int* attributes);

}  // namespace brume::platform::glx
