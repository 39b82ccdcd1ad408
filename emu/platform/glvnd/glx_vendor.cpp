// The libglvnd GLX vendor: the real one, with brume's functions put in front of some of its own.

#include <GL/glx.h>
#include <glvnd/libglxabi.h>

#include "base/notice.h"
#include "platform/glvnd/real_vendor.h"
#include "platform/glx/front.h"
#include "platform/hooks.h"
#include "platform/run_settings.h"

namespace brume::platform {

const bool is_linked = false;

namespace {

void* glx_proc_address(const GLubyte* name) {
    return reinterpret_cast<void*>(glx::function(reinterpret_cast<const char*>(name)));
}

bool start_glx(uint32_t version, const __GLXapiExports* exports, __GLXvendorInfo* vendor, __GLXapiImports* imports) {
    if (GLX_VENDOR_ABI_GET_MAJOR_VERSION(version) != GLX_VENDOR_ABI_MAJOR_VERSION) return false;
    for (const std::string& library : glx_vendor_libraries()) {
        const auto entry = reinterpret_cast<__PFNGLXMAINPROC>(vendor_entry(library, __GLX_MAIN_PROTO_NAME));
        *imports = {};
        if (!entry || !entry(version, exports, vendor, imports) || !imports->getProcAddress) continue;
        pin_library(exports);
        glx::start(imports->getProcAddress, close_vendor_query);
        wrap_imports(*imports, glx_proc_address);
        return true;
    }
    return false;
}

}  // namespace
}  // namespace brume::platform

extern "C" [[gnu::visibility("default")]] Bool __glx_Main(uint32_t version, const __GLXapiExports* exports,
                                                          __GLXvendorInfo* vendor, __GLXapiImports* imports) {
    try {
        if (brume::platform::start_glx(version, exports, vendor, imports)) return True;
        brume::say("found no GLX driver to stand on");
    } catch (const std::exception& error) {
        brume::say(error.what());
    }
    return False;
}
