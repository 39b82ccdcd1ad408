#include "platform/real_vendor.h"

#include <dlfcn.h>
#include <glob.h>
#include <unistd.h>
#include <xcb/xcb.h>
#include <xcb/xcbext.h>

#include <array>
#include <atomic>
#include <cstdlib>
#include <fstream>
#include <memory>
#include <nlohmann/json.hpp>

#include "base/settings.h"
#include "platform/glx_protocol.h"

namespace brume::platform {
namespace {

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

std::vector<std::string> json_files_in(const std::string& folder) {
    std::string pattern;
    for (const char letter : folder) pattern += letter == '/' ? std::string("/") : std::string{'\\', letter};
    glob_t found{};
    const std::unique_ptr<glob_t, void (*)(glob_t*)> owner(&found, globfree);
    if (glob((pattern + "/*.json").c_str(), 0, nullptr, &found) != 0) return {};
    return {found.gl_pathv, found.gl_pathv + found.gl_pathc};
}

std::vector<std::string> egl_vendor_files() {
    std::vector<std::string> files = split_list(environment_text("BRUME_EGL_VENDOR_FILES"), ":");
    if (!files.empty()) return files;
    std::string folders = environment_text("__EGL_VENDOR_LIBRARY_DIRS");
    if (folders.empty()) folders = "/etc/glvnd/egl_vendor.d:/usr/share/glvnd/egl_vendor.d";
    for (const std::string& folder : split_list(folders, ":")) {
        for (std::string& file : json_files_in(folder)) files.push_back(std::move(file));
    }
    return files;
}

std::string library_named_in(const std::string& file) {
    try {
        std::string library = nlohmann::json::parse(std::ifstream(file)).at("ICD").at("library_path");
        const bool is_relative_path = !library.starts_with('/') && library.find('/') != std::string::npos;
        return is_relative_path ? file.substr(0, file.rfind('/') + 1) + library : library;
    } catch (const nlohmann::json::exception&) {
        return "";  // libglvnd passes over such a file too
    }
}

}  // namespace

std::vector<std::string> glx_vendor_libraries() {
    std::vector<std::string> libraries;
    const auto add = [&libraries](const std::string& names) {
        for (const std::string& name : split_list(names, " ")) libraries.push_back("libGLX_" + name + ".so.0");
    };
    add(environment_text("BRUME_GLX_VENDOR"));
    if (libraries.empty() || !vendor_entry(libraries.front(), "__glx_Main")) add(vendor_names_from_server());
    // libglvnd's own last resort, and the library that this name stands for on most systems.
    add("indirect mesa");
    return libraries;
}

std::vector<std::string> egl_vendor_libraries() {
    std::vector<std::string> libraries;
    for (const std::string& file : egl_vendor_files()) {
        if (std::string library = library_named_in(file); !library.empty()) libraries.push_back(std::move(library));
    }
    return libraries;
}

void* vendor_entry(const std::string& library, const char* entry) {
    if (library.ends_with("libGLX_brume.so.0")) return nullptr;
    // Mesa's GLX vendor makes its own gl* symbols global. A program that loaded libGL locally and then asks
    // dlsym(RTLD_DEFAULT) would get those, and go past brume; so libglvnd's become global first.
    for (const char* front : {"libGL.so.1", "libOpenGL.so.0"}) {
        if (void* loaded = dlopen(front, RTLD_LAZY | RTLD_NOLOAD | RTLD_GLOBAL)) dlclose(loaded);
    }
    void* handle = dlopen(library.c_str(), RTLD_LAZY | RTLD_LOCAL);
    return handle ? dlsym(handle, entry) : nullptr;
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
