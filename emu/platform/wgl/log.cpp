#include <atomic>
#include <cstdio>

#include "base/notice.h"
#include "base/utf8_path.h"
#include "platform/system.h"
#include "platform/wgl/game_folder.h"
#include "platform/windows/win32.h"

namespace brume::platform::wgl {
namespace {

namespace fs = std::filesystem;

constexpr size_t max_log_size = size_t{16} << 20;

// Another process of the game may be writing it, so it is emptied only if none has it open.
HANDLE open_log(const fs::path& path) {
    constexpr DWORD shared = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
    HANDLE emptied = CreateFileW(path.c_str(), GENERIC_WRITE, FILE_SHARE_READ, nullptr, CREATE_ALWAYS, 0, nullptr);
    if (emptied != INVALID_HANDLE_VALUE) CloseHandle(emptied);
    return CreateFileW(path.c_str(), FILE_APPEND_DATA, shared, nullptr, OPEN_ALWAYS, 0, nullptr);
}

HANDLE open_first_writable() {
    HANDLE beside = open_log(module_path(own_module()).replace_filename("brume.log"));
    const fs::path local = utf8_path(process_variable("LOCALAPPDATA"));
    if (beside != INVALID_HANDLE_VALUE || local.empty()) return beside;
    std::error_code unwritable;
    fs::create_directories(local / "brume", unwritable);
    return open_log(local / "brume" / "brume.log");
}

void append(std::string_view text) {
    static HANDLE log = open_first_writable();
    static std::atomic<size_t> size = 0;
    if (log == INVALID_HANDLE_VALUE || size > max_log_size) return;
    std::string lines;
    for (const char letter : text) lines.append(letter == '\n' ? "\r" : "").push_back(letter);
    if ((size += lines.size()) > max_log_size) lines += "brume: this log has reached its limit of 16 MB\r\n";
    DWORD written = 0;
    WriteFile(log, lines.data(), static_cast<DWORD>(lines.size()), &written, nullptr);
}

void write_to_log(std::string_view text) noexcept {
    const KeptError kept;
    try {
        append(text);
    } catch (const std::exception&) {
        std::fputs("brume: a message did not reach brume.log\n", stderr);
    }
}

[[gnu::constructor]] void keep_log() {
    copy_messages = write_to_log;
}

}  // namespace

void note_in_log(const std::string& message) {
    write_to_log(program_name() + ": " + message + "\n");
}

}  // namespace brume::platform::wgl
