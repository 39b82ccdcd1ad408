#include "platform/clock/windows/imports.h"

#include <windows.h>
// It needs windows.h before it.
#include <stdbool.h>
#include <tlhelp32.h>
#include <wchar.h>

// Where the functions come from. A game may have a C runtime of its own beside it.
static const wchar_t* const providers[] = {L"kernel32", L"kernelbase", L"user32",      L"winmm",
                                           L"msvcr",    L"ucrtbase",   L"api-ms-win-", NULL};

// Sound runs in real time, and a C runtime's own use of clocks and waits is not the game's.
static const wchar_t* const real_time_libraries[] = {L"openal", L"soft_oal", L"wrap_oal", L"fmod",     L"mss32",
                                                     L"bass",   L"dsound",   L"msvcr",    L"ucrtbase", NULL};

// std::chrono reads its clocks in here, wherever it is installed.
static const wchar_t* const cpp_runtimes[] = {L"msvcp", NULL};

static Hook* given_hooks;
static size_t given_count;
static HMODULE own_module;
// Never held across a call into the loader, whose own lock the caller may have.
static CRITICAL_SECTION writing;

static void hook_all_modules(void);
static Function replacement_for(HMODULE provider, Function function);

static bool is_among(const wchar_t* path, const wchar_t* const* prefixes) {
    const wchar_t* slash = wcsrchr(path, L'\\');
    for (; *prefixes; ++prefixes) {
        if (_wcsnicmp(slash ? slash + 1 : path, *prefixes, wcslen(*prefixes)) == 0) return true;
    }
    return false;
}

static bool is_provider(HMODULE module) {
    wchar_t path[MAX_PATH + 1] = {0};
    return module && GetModuleFileNameW(module, path, MAX_PATH) && is_among(path, providers);
}

static HMODULE after_loading(HMODULE module) {
    const DWORD error = GetLastError();
    if (module) hook_all_modules();
    SetLastError(error);
    return module;
}

static HMODULE WINAPI load_library_a(const char* name) {
    return after_loading(LoadLibraryA(name));
}

static HMODULE WINAPI load_library_w(const wchar_t* name) {
    return after_loading(LoadLibraryW(name));
}

static HMODULE WINAPI load_library_ex_a(const char* name, HANDLE file, DWORD flags) {
    return after_loading(LoadLibraryExA(name, file, flags));
}

static HMODULE WINAPI load_library_ex_w(const wchar_t* name, HANDLE file, DWORD flags) {
    return after_loading(LoadLibraryExW(name, file, flags));
}

static FARPROC WINAPI get_proc_address(HMODULE module, const char* name) {
    const Function found = (Function)GetProcAddress(module, name);
    const DWORD error = GetLastError();
    const Function replacement = found && is_provider(module) ? replacement_for(module, found) : NULL;
    SetLastError(error);
    return (FARPROC)(replacement ? replacement : found);
}

static Hook loader_hooks[] = {{.name = "LoadLibraryA", .replacement = (Function)load_library_a},
                              {.name = "LoadLibraryW", .replacement = (Function)load_library_w},
                              {.name = "LoadLibraryExA", .replacement = (Function)load_library_ex_a},
                              {.name = "LoadLibraryExW", .replacement = (Function)load_library_ex_w},
                              {.name = "GetProcAddress", .replacement = (Function)get_proc_address}};

// By address, as some linkers keep no names beside the table of imports.
static Function replacement_for(HMODULE provider, Function function) {
    for (size_t i = 0; i < given_count + ARRAYSIZE(loader_hooks); ++i) {
        Hook* hook = i < given_count ? &given_hooks[i] : &loader_hooks[i - given_count];
        if ((Function)GetProcAddress(provider, hook->name) != function) continue;
        // The game may free the library that it came from.
        HMODULE pinned = NULL;
        GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN, (void*)provider,
                           &pinned);
        hook->original = function;
        return hook->replacement;
    }
    return NULL;
}

static void overwrite(Function* slot, Function function) {
    EnterCriticalSection(&writing);
    DWORD protection = 0;
    // The page may hold code that another thread is running.
    if (VirtualProtect((void*)slot, sizeof *slot, PAGE_EXECUTE_READWRITE, &protection)) {
        *slot = function;
        VirtualProtect((void*)slot, sizeof *slot, protection, &protection);
    }
    LeaveCriticalSection(&writing);
}

static void hook_module(HMODULE module) {
    char* base = (char*)module;
    const IMAGE_NT_HEADERS* headers = (const void*)(base + ((const IMAGE_DOS_HEADER*)module)->e_lfanew);
    const IMAGE_OPTIONAL_HEADER* header = &headers->OptionalHeader;
    if (header->Magic != IMAGE_NT_OPTIONAL_HDR_MAGIC || header->NumberOfRvaAndSizes <= IMAGE_DIRECTORY_ENTRY_IMPORT) {
        return;
    }
    const DWORD table = header->DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress;
    if (!table) return;
    for (const IMAGE_IMPORT_DESCRIPTOR* from = (const void*)(base + table); from->Name && from->FirstThunk; ++from) {
        const HMODULE provider = GetModuleHandleA(base + from->Name);
        if (!is_provider(provider)) continue;
        for (Function* slot = (Function*)(base + from->FirstThunk); *slot; ++slot) {
            const Function replacement = replacement_for(provider, *slot);
            if (replacement) overwrite(slot, replacement);
        }
    }
}

static bool belongs_to_game(const MODULEENTRY32W* entry) {
    if (entry->hModule == GetModuleHandleW(NULL) || is_among(entry->szExePath, cpp_runtimes)) return true;
    wchar_t windows[MAX_PATH];
    const UINT length = GetSystemWindowsDirectoryW(windows, MAX_PATH);
    const bool is_system =
        length < MAX_PATH && _wcsnicmp(entry->szExePath, windows, length) == 0 && entry->szExePath[length] == L'\\';
    return !is_system && entry->hModule != own_module && !is_among(entry->szExePath, real_time_libraries);
}

// A module that is hooked already has nothing left to replace.
static void hook_all_modules(void) {
    HANDLE modules = INVALID_HANDLE_VALUE;
    // It fails in this way while another thread loads a library.
    for (int tries = 0; tries < 100; ++tries) {
        modules = CreateToolhelp32Snapshot(TH32CS_SNAPMODULE, 0);
        if (modules != INVALID_HANDLE_VALUE || GetLastError() != ERROR_BAD_LENGTH) break;
    }
    if (modules == INVALID_HANDLE_VALUE) return;
    MODULEENTRY32W entry = {.dwSize = sizeof entry};
    for (BOOL more = Module32FirstW(modules, &entry); more; more = Module32NextW(modules, &entry)) {
        HMODULE held = NULL;
        if (!belongs_to_game(&entry)) continue;
        if (!GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, (void*)entry.modBaseAddr, &held)) continue;
        hook_module(held);
        FreeLibrary(held);
    }
    CloseHandle(modules);
}

void brume_clock_hook_imports(Hook* hooks, size_t count) {
    given_hooks = hooks;
    given_count = count;
    InitializeCriticalSection(&writing);
    // The game's imports will point into this DLL, so it must stay.
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN, (void*)&own_module,
                       &own_module);
    hook_all_modules();
}
