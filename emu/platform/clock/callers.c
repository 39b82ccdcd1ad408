#include "platform/clock/callers.h"

#include <dlfcn.h>
#include <link.h>
#include <string.h>

// Their time-outs are about hardware and other processes, and how often they look differs from run to run.
static const char* const real_time_libraries[] = {
    "libbrume",    "libGLX",     "libEGL",  "libgallium", "libLLVM",    "libdrm",  "libgbm",    "libnvidia",
    "libvulkan",   "libVkLayer", "libX11",  "libxcb",     "libwayland", "libdbus", "libasound", "libpulse",
    "libpipewire", "libspa",     "libjack", "libsndio",   "libopenal",  NULL};

// These name dlopen in every process.
static const char* const ever_present_libraries[] = {"libc.so", "ld-", "libbrume_clock.so", "libGLX_brume.so", NULL};

static bool is_among(const char* path, const char* const* prefixes) {
    const char* slash = strrchr(path, '/');
    const char* name = slash ? slash + 1 : path;
    for (; *prefixes; ++prefixes) {
        if (strncmp(name, *prefixes, strlen(*prefixes)) == 0) return true;
    }
    return false;
}

// Unlike dladdr it takes no lock, and clocks are read in signal handlers.
static const struct link_map* library_at(const void* address) {
    struct dl_find_object found;
    return _dl_find_object((void*)address, &found) == 0 ? found.dlfo_link_map : NULL;
}

bool brume_clock_needs_real_time(const void* code) {
    const struct link_map* library = library_at(code);
    return library && (is_among(library->l_name, real_time_libraries) || strstr(library->l_name, "_dri.so"));
}

bool brume_clock_is_first_copy(void) {
    Dl_info first;
    Dl_info self;
    const void* function = dlsym(RTLD_DEFAULT, "brume_clock_note_frame");
    return dladdr(function, &first) && dladdr(real_time_libraries, &self) && first.dli_fbase == self.dli_fbase;
}

static bool names_dlopen(ElfW(Addr) base, const ElfW(Dyn) * entry) {
    ElfW(Addr) names = 0;
    size_t size = 0;
    for (; entry->d_tag != DT_NULL; ++entry) {
        if (entry->d_tag == DT_STRTAB) names = entry->d_un.d_ptr;
        if (entry->d_tag == DT_STRSZ) size = entry->d_un.d_val;
    }
    // The loader cannot relocate a dynamic section that is read-only.
    if (names < base) names += base;
    return size && memmem((const void*)names, size, "dlopen", sizeof "dlopen");
}

static int can_load_a_driver(struct dl_phdr_info* library, size_t size, void* data) {
    (void)size;
    (void)data;
    if (is_among(library->dlpi_name, ever_present_libraries)) return false;
    for (int i = 0; i < library->dlpi_phnum; ++i) {
        if (library->dlpi_phdr[i].p_type != PT_DYNAMIC) continue;
        return names_dlopen(library->dlpi_addr, (const void*)(library->dlpi_addr + library->dlpi_phdr[i].p_vaddr));
    }
    return false;
}

// libglvnd loads every driver with dlopen. Looking for libGL would miss the programs that seed before they load it.
bool brume_clock_process_can_draw(void) {
    return dl_iterate_phdr(can_load_a_driver, NULL);
}
