#include "cli/run_environment.h"

#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <filesystem>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "base/settings.h"

namespace brume::cli {
namespace {

namespace fs = std::filesystem;

constexpr const char* loader_name = "libGLX_brume.so.0";
constexpr const char* clock_name = "libbrume_clock.so";
constexpr const char* egl_file_name = "brume_egl.json";

bool is_listening(const std::string& name) {
    sockaddr_un address{AF_UNIX, {}};
    const size_t length = name.copy(address.sun_path, sizeof address.sun_path - 1);
    const int connection = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    const auto size = static_cast<socklen_t>(offsetof(sockaddr_un, sun_path) + length);
    const bool connected = connect(connection, reinterpret_cast<const sockaddr*>(&address), size) == 0;
    close(connection);
    return connected;
}

// It stops short of the X handshake: a server resets when its last client leaves, and the program would find it gone.
// A display on another host is taken on trust.
bool x_server_answers(std::string display) {
    if (display.starts_with("unix:")) display.erase(0, 4);
    if (!display.starts_with(':')) return true;
    const std::string path = "/tmp/.X11-unix/X" + display.substr(1, display.find('.') - 1);
    return is_listening('\0' + path) || is_listening(path);
}

// LD_PRELOAD and the other lists cannot quote their separators, so such a folder is reached through a link.
fs::path with_plain_name(const fs::path& folder) {
    if (folder.string().find_first_of(" :;$") == std::string::npos) return folder;
    const fs::path links = "/tmp/brume-" + std::to_string(getuid());
    mkdir(links.c_str(), S_IRWXU);
    struct stat status {};
    const bool is_ours = lstat(links.c_str(), &status) == 0 && S_ISDIR(status.st_mode) && status.st_uid == getuid() &&
                         !(status.st_mode & (S_IWGRP | S_IWOTH));
    if (!is_ours) throw std::runtime_error(links.string() + " is needed, and is not a private folder of this user");
    fs::path link = links / std::to_string(std::hash<std::string>{}(folder.string()));
    std::error_code already_there;
    fs::create_directory_symlink(folder, link, already_there);
    if (fs::read_symlink(link) != folder) throw std::runtime_error(link.string() + " is in the way");
    return link;
}

fs::path library_folder() {
    const fs::path folder = fs::read_symlink("/proc/self/exe").parent_path().parent_path() / "lib" / "brume";
    for (const char* name : {loader_name, clock_name, "libbrume_vendor.so", egl_file_name}) {
        if (!fs::exists(folder / name)) throw std::runtime_error((folder / name).string() + " is missing");
    }
    return with_plain_name(folder);
}

// The folder that has one for each of ld.so's platforms, if any has: see platform/glvnd/both_widths.cmake.
std::optional<fs::path> platform_folders() {
    const fs::path folder = library_folder();
    if (!fs::exists(folder / "alone/x86_64" / loader_name)) return std::nullopt;
    return has_x86_vendor() ? folder : folder / "alone";
}

fs::path preload_path(const char* name) {
    const std::optional<fs::path> folders = platform_folders();
    return (folders ? *folders / "$PLATFORM" : library_folder()) / name;
}

// Only a preloaded loader can give libglvnd brume's name while the variables keep the user's choice.
void select_glx_vendor(bool preload) {
    bool choice_stays = false;
    for (const char* variable : {"__GLX_VENDOR_LIBRARY_NAME", "__GLX_FORCE_VENDOR_LIBRARY_0"}) {
        // Under an outer `brume run`, its loader would answer getenv.
        const char* value = secure_getenv(variable);
        const std::string choice = value ? value : "";
        const bool is_users = !choice.empty() && choice != "brume";
        if (is_users) setenv("BRUME_GLX_VENDOR", choice.c_str(), 1);
        if (is_users && preload) {
            choice_stays = true;
        } else {
            unsetenv(variable);
        }
    }
    if (!choice_stays) setenv("__GLX_VENDOR_LIBRARY_NAME", "brume", 1);
}

// The files that libglvnd would read without brume, in its order.
std::vector<std::string> egl_vendor_files() {
    for (const char* variable : {"__EGL_VENDOR_LIBRARY_FILENAMES", "BRUME_EGL_VENDOR_FILES"}) {
        std::vector<std::string> files = split_list(environment_text(variable), ":");
        const auto is_ours = [](const std::string& file) { return fs::path(file).filename() == egl_file_name; };
        // An outer `brume run` has put the same files in both.
        if (!files.empty() && std::ranges::none_of(files, is_ours)) return files;
    }
    std::string folders = environment_text("__EGL_VENDOR_LIBRARY_DIRS");
    if (folders.empty()) folders = "/etc/glvnd/egl_vendor.d:/usr/share/glvnd/egl_vendor.d";
    std::vector<std::string> files;
    for (const std::string& folder : split_list(folders, ":")) {
        const auto earlier = std::ssize(files);
        std::error_code unreadable;
        for (const fs::directory_entry& entry : fs::directory_iterator(folder, unreadable)) {
            if (entry.path().extension() == ".json") files.push_back(entry.path());
        }
        std::sort(files.begin() + earlier, files.end());
    }
    return files;
}

// Brume once for each real vendor, and then those themselves, for the processes that cannot load brume.
void select_egl_vendors(const std::string& own_file) {
    std::string own;
    std::string real;
    for (const std::string& file : egl_vendor_files()) {
        own += own_file + ":";
        real += (real.empty() ? "" : ":") + file;
    }
    setenv("BRUME_EGL_VENDOR_FILES", real.c_str(), 1);
    setenv("__EGL_VENDOR_LIBRARY_FILENAMES", (real.empty() ? own_file : own + real).c_str(), 1);
}

void put_first_in_library_path(const std::string& folder) {
    const std::string path = environment_text("LD_LIBRARY_PATH");
    if ((path + ":").starts_with(folder + ":")) return;
    setenv("LD_LIBRARY_PATH", (path.empty() ? folder : folder + ":" + path).c_str(), 1);
}

// Replaces the library of that name. It goes last in the list, as a sanitizer's runtime has to be first.
void set_preload(const char* name, const std::string& path) {
    std::string list;
    for (const std::string& library : split_list(environment_text("LD_PRELOAD"), " :")) {
        if (fs::path(library).filename() != name) list += library + ":";
    }
    list += path;
    if (list.ends_with(':')) list.pop_back();
    if (list.empty()) {
        unsetenv("LD_PRELOAD");
    } else {
        setenv("LD_PRELOAD", list.c_str(), 1);
    }
}

}  // namespace

void require_display() {
    // With EGL_PLATFORM, a program may draw with no window system at all.
    if (!environment_text("WAYLAND_DISPLAY").empty() || !environment_text("EGL_PLATFORM").empty()) return;
    const std::string display = environment_text("DISPLAY");
    if (display.empty()) throw std::runtime_error("no display: set DISPLAY, or run this under xvfb-run");
    if (!x_server_answers(display)) throw std::runtime_error("no display: no X server answers at DISPLAY=" + display);
}

bool has_x86_vendor() {
    return fs::exists(library_folder() / "i686" / loader_name);
}

void select_brume_vendor(bool preload) {
    const fs::path folder = library_folder();
    select_glx_vendor(preload);
    select_egl_vendors(folder / egl_file_name);

    // Either is enough to find the loader, and launch scripts often reset one of them.
    const std::optional<fs::path> folders = platform_folders();
    put_first_in_library_path(folder.string() + (folders ? ":" + (*folders / "i686").string() : ""));
    set_preload(loader_name, preload ? preload_path(loader_name).string() : "");
}

void preload_fixed_clock() {
    set_preload(clock_name, preload_path(clock_name));
    // AddressSanitizer refuses to start behind a preloaded library, in case that one allocates in its place.
    const std::string options = environment_text("ASAN_OPTIONS");
    setenv("ASAN_OPTIONS", ("verify_asan_link_order=0" + (options.empty() ? "" : ":" + options)).c_str(), 1);
}

}  // namespace brume::cli
