#pragma once

// The system's own opengl32.dll, and the driver behind it.

#include "api/session.h"
#include "base/toolkit_call.h"
#include "platform/windows/win32.h"

// exports.def gives brume_NAME the name NAME.
#define BRUME_EXPORT(result, name) extern "C" result WINAPI brume_##name

// Calls the system's function of that name, with the type that <windows.h> declares.
#define BRUME_SYSTEM(name)                               \
    ::brume::platform::wgl::SystemCall<decltype(name)> { \
#name                                            \
    }

namespace brume::platform::wgl {

// A library of the system's folder. Null, and said once, if there is none.
HMODULE load_system_library(const wchar_t* name) noexcept;

// The first call loads it, so none may come from DllMain.
HMODULE system_gl() noexcept;

// An export of it, or an extension of the current context. Null if there is neither.
api::Proc load(const char* name) noexcept;

// For brume's own calls. Wine has no name that is only ES's, and there an ES context answers to the desktop one.
api::Proc load_for_layer(const char* name) noexcept;

template <class Function>
struct SystemCall;

template <class Result, class... Arguments>
struct SystemCall<Result WINAPI(Arguments...)> {
    const char* name;

    Result operator()(Arguments... arguments) const noexcept {
        const ToolkitCall call;  // it may come back through GDI
        if (auto* function = exported<Result WINAPI(Arguments...)>(system_gl(), name)) return function(arguments...);
        SetLastError(ERROR_PROC_NOT_FOUND);
        return {};
    }
};

}  // namespace brume::platform::wgl
