#include "platform/posix/linking.h"

#include <dlfcn.h>
#include <link.h>

#include <cerrno>
#include <cstdint>
#include <string_view>

namespace brume::platform {
namespace {

const void* dynamic_table(const dl_phdr_info& file, int64_t tag) {
    for (int i = 0; i < file.dlpi_phnum; ++i) {
        if (file.dlpi_phdr[i].p_type != PT_DYNAMIC) continue;
        const auto* entry = reinterpret_cast<const ElfW(Dyn)*>(file.dlpi_addr + file.dlpi_phdr[i].p_vaddr);
        for (; entry->d_tag != DT_NULL; ++entry) {
            if (entry->d_tag != tag) continue;
            // The loader cannot relocate a dynamic section that is read-only.
            const ElfW(Addr) address = entry->d_un.d_ptr;
            return reinterpret_cast<const void*>(address < file.dlpi_addr ? address + file.dlpi_addr : address);
        }
    }
    return nullptr;
}

const char* imported_swap(const dl_phdr_info& file) {
    const auto* const symbols = static_cast<const ElfW(Sym)*>(dynamic_table(file, DT_SYMTAB));
    const auto* const names = static_cast<const char*>(dynamic_table(file, DT_STRTAB));
    const auto* const hash = static_cast<const uint32_t*>(dynamic_table(file, DT_GNU_HASH));
    if (!symbols || !names || !hash) return nullptr;
    // Imports come before the first symbol that is hashed. The adapters' own are weak.
    for (uint32_t i = 1; i < hash[1]; ++i) {
        if (ELF64_ST_BIND(symbols[i].st_info) != STB_GLOBAL) continue;
        const std::string_view name = names + symbols[i].st_name;
        if (name == "glfwSwapBuffers" || name == "SDL_GL_SwapWindow" || name == "SDL_GL_SwapBuffers") {
            return names + symbols[i].st_name;
        }
    }
    return nullptr;
}

std::string without_folder(std::string_view path) {
    return std::string(path.substr(path.rfind('/') + 1));
}

}  // namespace

std::string library_with(const char* symbol) {
    Dl_info found{};
    return dladdr(dlsym(RTLD_DEFAULT, symbol), &found) && found.dli_fname ? without_folder(found.dli_fname) : "";
}

std::string find_unadapted_swap() {
    struct Caller {
        const char* file = nullptr;
        const char* function = nullptr;
    } caller;
    const auto look = [](dl_phdr_info* file, size_t, void* data) {
        Caller& found = *static_cast<Caller*>(data);
        found = {*file->dlpi_name ? file->dlpi_name : program_invocation_name, imported_swap(*file)};
        return found.function ? 1 : 0;
    };
    return dl_iterate_phdr(look, &caller) ? without_folder(caller.file) + " calls " + caller.function : "";
}

}  // namespace brume::platform
