// libGLX_brume.so.0, the library that libglvnd asks for. `brume run` preloads it, so that it is found by name even
// after a launch script has reset LD_LIBRARY_PATH. It therefore enters every child process, and needs only libc:
// the layer itself is loaded when a process first uses OpenGL.

#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <limits.h>
#include <link.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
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

// libGLX takes one vendor's name, and forgets it if that one does not load. So the user's choice stays in the
// environment, for the processes that cannot load brume, and only one that has this library is told otherwise.
__attribute__((visibility("default"))) char* getenv(const char* name) {
    static char own_name[] = "brume";
    const bool names_vendor =
        !strcmp(name, "__GLX_VENDOR_LIBRARY_NAME") || !strcmp(name, "__GLX_FORCE_VENDOR_LIBRARY_0");
    // dlsym(RTLD_NEXT) could allocate, and allocators call getenv. A set-ID process preloads nothing of ours.
    return names_vendor ? own_name : secure_getenv(name);
}

static const struct {
    const char* prefix;
    const char* function;
} gl_libraries[] = {{"libGL.so", "glFlush"}, {"libEGL.so", "eglInitialize"}, {"libOSMesa.so", "OSMesaMakeCurrent"}};
enum { gl_library_count = sizeof gl_libraries / sizeof *gl_libraries };

static bool has_prefix(const char* path, const char* prefix) {
    return strncmp(file_name(path), prefix, strlen(prefix)) == 0;
}

struct Search {
    const char* prefix;
    const char* found;
};

static int match_library(struct dl_phdr_info* library, size_t size, void* data) {
    (void)size;
    struct Search* search = data;
    if (!has_prefix(library->dlpi_name, search->prefix) || strstr(file_name(library->dlpi_name), "brume")) return 0;
    search->found = library->dlpi_name;
    return 1;
}

static const char* loaded_library(const char* prefix) {
    struct Search search = {prefix, NULL};
    dl_iterate_phdr(match_library, &search);
    return search.found;
}

static int close_library(void* library) {
    int (*const next)(void*) = (int (*)(void*))dlsym(RTLD_NEXT, "dlclose");
    return next(library);
}

static void report_bypass(const char* reason, const char* library) {
    settled = true;
    fprintf(stderr, "brume: cannot get under %s: %s (%s)\n", program_invocation_short_name, reason, library);
}

// `library` is that GL library, or one that needs it.
static void check_gl(void* library, const char* path) {
    if (!dlsym(library, "__glDispatchInit")) report_bypass("it has a libGL of its own", path);
}

static void look_for_another_gl(void) {
    for (size_t i = 0; i < gl_library_count && !settled; ++i) {
        const char* path = loaded_library(gl_libraries[i].prefix);
        void* library = path ? dlopen(path, RTLD_LAZY | RTLD_NOLOAD) : NULL;
        if (!library) continue;
        check_gl(library, path);
        close_library(library);
    }
}

// A vendor's library alone proves nothing: NVIDIA's two are also its Vulkan driver.
static void look_for_another_vendor(void) {
    if (settled) return;
    const char* vendor = loaded_library("libGLX.so") ? loaded_library("libGLX_") : NULL;
    const char* egl_files = secure_getenv("__EGL_VENDOR_LIBRARY_FILENAMES");
    const bool egl_is_ours = egl_files && strstr(egl_files, "brume_egl.json");
    if (!vendor && !egl_is_ours && loaded_library("libEGL.so")) vendor = loaded_library("libEGL_");
    if (vendor) report_bypass("it, or its launcher, chose a libglvnd vendor itself", vendor);
}

__attribute__((constructor)) static void watch_for_a_bypass(void) {
    look_for_another_gl();
    // Before a fork, so that parent and child do not both say it when they exit.
    pthread_atfork(look_for_another_vendor, NULL, NULL);
}

// Many programs close their libGL before they exit. This opens nothing, as it may be called from a destructor.
__attribute__((visibility("default"))) int dlclose(void* library) {
    for (size_t i = 0; i < gl_library_count && !settled; ++i) {
        const void* function = dlsym(library, gl_libraries[i].function);
        Dl_info home;
        if (!function || !dladdr(function, &home)) continue;
        if (has_prefix(home.dli_fname, gl_libraries[i].prefix)) check_gl(library, home.dli_fname);
    }
    look_for_another_vendor();
    return close_library(library);
}

// By now the program has also loaded whatever it looks up with dlopen.
__attribute__((destructor)) static void look_for_a_bypass(void) {
    look_for_another_gl();
    look_for_another_vendor();
}
