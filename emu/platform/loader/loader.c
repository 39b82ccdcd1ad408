// libGLX_brume.so.0, the library that libglvnd asks for. `brume run` preloads it, so that it is found by name even
// after a launch script has reset LD_LIBRARY_PATH. It therefore enters every child process, and needs only libc:
// the layer itself is loaded when a process first uses OpenGL.

#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <limits.h>
#include <link.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

typedef int (*VendorMain)(uint32_t version, const void* exports, void* vendor, void* imports);

// Set once libglvnd has called us, or the user has been told that it will not.
static _Atomic bool settled;

static const char* file_name(const char* path) {
    const char* slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static VendorMain layer_entry(const char* name) {
    settled = true;
    Dl_info self;
    if (!dladdr((const void*)&settled, &self)) return NULL;
    char path[PATH_MAX];
    const int folder_length = (int)(file_name(self.dli_fname) - self.dli_fname);
    snprintf(path, sizeof path, "%.*slibbrume_vendor.so", folder_length, self.dli_fname);
    void* layer = dlopen(path, RTLD_LAZY | RTLD_LOCAL);
    if (layer) return (VendorMain)dlsym(layer, name);
    fprintf(stderr, "brume: cannot get under %s: %s\n", program_invocation_short_name, dlerror());
    return NULL;
}

__attribute__((visibility("default"))) int __glx_Main(uint32_t version, const void* exports, void* vendor,
                                                      void* imports) {
    const VendorMain entry = layer_entry("__glx_Main");
    return entry && entry(version, exports, vendor, imports);
}

__attribute__((visibility("default"))) int __egl_Main(uint32_t version, const void* exports, void* vendor,
                                                      void* imports) {
    const VendorMain entry = layer_entry("__egl_Main");
    return entry && entry(version, exports, vendor, imports);
}

struct Search {
    const char* prefix;
    const char* found;
};

static int match_library(struct dl_phdr_info* library, size_t size, void* data) {
    (void)size;
    struct Search* search = data;
    const char* name = file_name(library->dlpi_name);
    if (strncmp(name, search->prefix, strlen(search->prefix)) != 0 || strstr(name, "brume")) return 0;
    search->found = library->dlpi_name;
    return 1;
}

static const char* loaded_library(const char* prefix) {
    struct Search search = {prefix, NULL};
    dl_iterate_phdr(match_library, &search);
    return search.found;
}

static bool is_from_libglvnd(const char* path) {
    void* library = dlopen(path, RTLD_LAZY | RTLD_NOLOAD);
    if (!library) return true;
    const bool dispatches = dlsym(library, "__glDispatchInit") != NULL;
    dlclose(library);
    return dispatches;
}

static void report_bypass(const char* reason, const char* library) {
    settled = true;
    fprintf(stderr, "brume: cannot get under %s: %s (%s)\n", program_invocation_short_name, reason, library);
}

__attribute__((constructor)) static void look_for_another_gl(void) {
    const char* const prefixes[] = {"libGL.so", "libEGL.so", "libOSMesa.so"};
    for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes && !settled; ++i) {
        const char* library = loaded_library(prefixes[i]);
        if (library && !is_from_libglvnd(library)) report_bypass("it has a libGL of its own", library);
    }
}

// By now the program has also loaded whatever it looks up with dlopen.
__attribute__((destructor)) static void look_for_a_bypass(void) {
    look_for_another_gl();
    const char* vendor = loaded_library("libGLX_");
    if (!vendor) vendor = loaded_library("libEGL_");
    if (vendor && !settled) report_bypass("it, or its launcher, chose a libglvnd vendor itself", vendor);
}
