#include "cli/run_environment.h"

#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include <cstddef>
#include <cstdlib>
#include <filesystem>
#include <stdexcept>
#include <string>

#include "base/settings.h"

namespace brume::cli {
namespace {

namespace fs = std::filesystem;

constexpr const char* loader_name = "libGLX_brume.so.0";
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
    for (const char* name : {loader_name, "libbrume_vendor.so", egl_file_name}) {
        if (!fs::exists(folder / name)) throw std::runtime_error((folder / name).string() + " is missing");
    }
    return with_plain_name(folder);
}

// Hands the user's choice on to brume, unless it is that of an outer `brume run`.
void keep_choice(const char* theirs, const char* ours, const std::string& brume_value) {
    const std::string choice = environment_text(theirs);
    if (!choice.empty() && fs::path(choice).filename() != brume_value) setenv(ours, choice.c_str(), 1);
}

void put_first_in_library_path(const std::string& folder) {
    const std::string path = environment_text("LD_LIBRARY_PATH");
    if ((path + ":").starts_with(folder + ":")) return;
    setenv("LD_LIBRARY_PATH", (path.empty() ? folder : folder + ":" + path).c_str(), 1);
}

// Last in the list, as a sanitizer's runtime has to be first.
void set_preload(const std::string& loader) {
    std::string list;
    for (const std::string& library : split_list(environment_text("LD_PRELOAD"), " :")) {
        if (fs::path(library).filename() != loader_name) list += library + ":";
    }
    list += loader;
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

void select_brume_vendor(bool preload) {
    const fs::path folder = library_folder();

    keep_choice("__GLX_VENDOR_LIBRARY_NAME", "BRUME_GLX_VENDOR", "brume");
    keep_choice("__GLX_FORCE_VENDOR_LIBRARY_0", "BRUME_GLX_VENDOR", "brume");
    unsetenv("__GLX_FORCE_VENDOR_LIBRARY_0");
    setenv("__GLX_VENDOR_LIBRARY_NAME", "brume", 1);

    keep_choice("__EGL_VENDOR_LIBRARY_FILENAMES", "BRUME_EGL_VENDOR_FILES", egl_file_name);
    setenv("__EGL_VENDOR_LIBRARY_FILENAMES", (folder / egl_file_name).c_str(), 1);

    // Either is enough to find the loader, and launch scripts often reset one of them.
    put_first_in_library_path(folder);
    set_preload(preload ? (folder / loader_name).string() : "");
}

}  // namespace brume::cli
