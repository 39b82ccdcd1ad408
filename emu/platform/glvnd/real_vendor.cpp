#include "platform/glvnd/real_vendor.h"

#include <dlfcn.h>
#include <unistd.h>
#include <xcb/xcb.h>
#include <xcb/xcbext.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdlib>
#include <fstream>
#include <memory>
#include <nlohmann/json.hpp>
#include <span>

#include "base/settings.h"
#include "platform/glx/protocol.h"

namespace brume::platform {
namespace {

constexpr const char* loader_name = "libGLX_brume.so.0";

std::atomic<xcb_connection_t*> query_connection = nullptr;
std::atomic<pid_t> query_process = 0;

// GLX_EXT_libglvnd. libGLX starts its vendor before the program opens a display, so this needs a connection of its own.
std::string vendor_names_from_server() {
    int screen = 0;
    xcb_connection_t* connection = xcb_connect(nullptr, &screen);
    query_process = getpid();
    query_connection = connection;
    static xcb_extension_t glx{"GLX", 0};
    const xcb_query_extension_reply_t* extension = xcb_get_extension_data(connection, &glx);
    if (!extension || !extension->present) return "";

    xGLXQueryServerStringReq request{};
    request.screen = screen;
    request.name = GLX_VENDOR_NAMES_EXT;
    std::array<iovec, 3> parts{};  // xcb keeps the first two for itself
    parts[2] = {&request, sizeof request};
    const xcb_protocol_request_t kind{1, &glx, X_GLXQueryServerString, 0};
    const unsigned sequence = xcb_send_request(connection, XCB_REQUEST_CHECKED, &parts[2], &kind);
    const std::unique_ptr<void, void (*)(void*)> answer(xcb_wait_for_reply(connection, sequence, nullptr), std::free);
    if (!answer) return "";
    const auto* reply = static_cast<const xGLXQueryServerStringReply*>(answer.get());
    const auto* text = reinterpret_cast<const char*>(reply + 1);
    return {text, strnlen(text, size_t{reply->length} * 4)};
}

// The loader answers getenv for libglvnd's variables, but not secure_getenv.
std::string chosen_glx_vendor() {
    for (const char* variable : {"__GLX_FORCE_VENDOR_LIBRARY_0", "__GLX_VENDOR_LIBRARY_NAME"}) {
        const char* name = secure_getenv(variable);
        if (name && *name && std::string_view(name) != "brume") return name;
    }
    return environment_text("BRUME_GLX_VENDOR");
}

std::string library_named_in(const std::string& file) {
    try {
        const auto manifest = nlohmann::json::parse(std::ifstream(file));
        if (std::atoi(manifest.at("file_format_version").get<std::string>().c_str()) != 1) return "";
        std::string library = manifest.at("ICD").at("library_path");
        const bool is_relative_path = !library.starts_with('/') && library.find('/') != std::string::npos;
        return is_relative_path ? file.substr(0, file.rfind('/') + 1) + library : library;
    } catch (const nlohmann::json::exception&) {
        return "";  // libglvnd passes over such a file too
    }
}

void* open_vendor(const std::string& library) {
    if (library.empty() || library.ends_with(loader_name)) return nullptr;
    // Mesa's GLX vendor makes its own gl* symbols global. A program that loaded libGL locally and then asks
    // dlsym(RTLD_DEFAULT) would get those, and go past brume; so libglvnd's become global first.
    for (const char* front : {"libGL.so.1", "libOpenGL.so.0"}) {
        if (void* loaded = dlopen(front, RTLD_LAZY | RTLD_NOLOAD | RTLD_GLOBAL)) dlclose(loaded);
    }
    return dlopen(library.c_str(), RTLD_LAZY | RTLD_LOCAL);
}

}  // namespace

std::vector<std::string> glx_vendor_libraries() {
    std::vector<std::string> libraries;
    const auto add = [&libraries](const std::string& names) {
        for (const std::string& name : split_list(names, " ")) libraries.push_back("libGLX_" + name + ".so.0");
    };
    add(chosen_glx_vendor());
    if (libraries.empty() || !vendor_entry(libraries.front(), "__glx_Main")) add(vendor_names_from_server());
    // libglvnd's own last resort, and the library that this name stands for on most systems.
    add("indirect mesa");
    return libraries;
}

void* vendor_entry(const std::string& library, const char* entry) {
    void* handle = open_vendor(library);
    return handle ? dlsym(handle, entry) : nullptr;
}

void* open_next_egl_vendor() {
    // One for each file so far. Never destroyed: a program may first use EGL in an atexit handler.
    static auto& opened = *new std::vector<void*>;
    const std::vector<std::string> files = split_list(environment_text("BRUME_EGL_VENDOR_FILES"), ":");
    while (opened.size() < files.size()) {
        void* library = open_vendor(library_named_in(files[opened.size()]));
        const bool is_new = library && std::ranges::count(opened, library) == 0;
        opened.push_back(library);
        if (is_new) return library;
    }
    return nullptr;
}

// libglvnd has no call for this. Its record of a vendor holds the handle a few words before the imports, so the word
// is found by its value, and a record of another shape is left alone.
bool list_as(void* library, void* vendor, const void* imports) {
    constexpr size_t most_words = 16;
    const size_t count = (reinterpret_cast<uintptr_t>(imports) - reinterpret_cast<uintptr_t>(vendor)) / sizeof(void*);
    void* loader = dlopen(loader_name, RTLD_LAZY | RTLD_NOLOAD);
    if (!loader || count > most_words) return false;
    const std::span words(static_cast<void**>(vendor), count);
    const auto handle = std::find(words.begin(), words.end(), loader);
    if (handle == words.end()) return false;
    *handle = library;
    // libglvnd closes that handle at exit, while other threads may still draw.
    pin_library(dlsym(library, "__egl_Main"));
    return true;
}

void pin_library(const void* address) {
    Dl_info library{};
    if (dladdr(address, &library)) dlopen(library.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}

void close_vendor_query() noexcept {
    // Disconnecting in a forked child would shut the parent's socket down.
    if (query_process != getpid()) return;
    if (xcb_connection_t* connection = query_connection.exchange(nullptr)) xcb_disconnect(connection);
}

}  // namespace brume::platform
