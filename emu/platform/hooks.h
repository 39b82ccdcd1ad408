#pragma once

// The table of window-system functions that brume calls or stands in front of.

#include <cstring>
#include <span>
#include <type_traits>

#include "api/session.h"

namespace brume::platform {

struct Hook {
    const char* name;
    void* real;         // the function pointer that receives the real vendor's function
    api::Proc wrapper;  // null if brume only calls the function
};

template <class Function>
Hook hook(const char* name, Function*& real, std::type_identity_t<Function>* wrapper = nullptr) {
    return {name, static_cast<void*>(&real), reinterpret_cast<api::Proc>(wrapper)};
}

inline void fill_hooks(std::span<const Hook> hooks, api::Proc (*load)(const char*)) {
    for (const Hook& entry : hooks) {
        const api::Proc real = load(entry.name);
        std::memcpy(entry.real, &real, sizeof real);
    }
}

// A function that the real vendor lacks stays missing.
inline api::Proc hooked(std::span<const Hook> hooks, const char* name, api::Proc real) {
    for (const Hook& entry : hooks) {
        if (real && entry.wrapper && std::strcmp(entry.name, name) == 0) return entry.wrapper;
    }
    return real;
}

// Entry points that the real vendor patched into libglvnd would go round brume.
template <class Imports, class GetProcAddress>
void wrap_imports(Imports& imports, GetProcAddress* get_proc_address) {
    imports.getProcAddress = get_proc_address;
    imports.isPatchSupported = nullptr;
    imports.initiatePatch = nullptr;
    imports.releasePatch = nullptr;
    imports.patchThreadAttach = nullptr;
}

// For a function that must see everything drawn so far.
template <auto& real, class Result, class... Arguments>
Result submit_then(Arguments... arguments) {
    if (api::Context* context = api::current_context()) api::submit(*context);
    return real(arguments...);
}

}  // namespace brume::platform
