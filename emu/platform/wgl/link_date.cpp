#include <algorithm>
#include <chrono>
#include <span>

#include "platform/wgl/game_folder.h"
#include "platform/windows/win32.h"

namespace brume::platform::wgl {
namespace {

// Before OpenGL came to Windows 95. Delphi dates everything 1992, and other linkers write zero.
constexpr int earliest_year = 1996;

// A reproducible build has a hash there.
bool is_reproducible(const std::byte* image, const IMAGE_OPTIONAL_HEADER& header) {
    constexpr DWORD repro_entry = 16;
    if (header.NumberOfRvaAndSizes <= IMAGE_DIRECTORY_ENTRY_DEBUG) return false;
    const IMAGE_DATA_DIRECTORY& table = header.DataDirectory[IMAGE_DIRECTORY_ENTRY_DEBUG];
    const auto* const first = reinterpret_cast<const IMAGE_DEBUG_DIRECTORY*>(image + table.VirtualAddress);
    // Copy protection leaves nonsense in these fields.
    MEMORY_BASIC_INFORMATION memory{};
    if (!VirtualQuery(first, &memory, sizeof memory) || memory.State != MEM_COMMIT ||
        (memory.Protect & (PAGE_NOACCESS | PAGE_GUARD)) ||
        table.Size > memory.RegionSize - table.VirtualAddress % 4096) {
        return false;
    }
    return std::ranges::count(std::span(first, table.Size / sizeof *first), repro_entry, &IMAGE_DEBUG_DIRECTORY::Type);
}

}  // namespace

std::optional<int> link_year() noexcept {
    using namespace std::chrono;
    const auto* const image = reinterpret_cast<const std::byte*>(GetModuleHandleW(nullptr));
    const LONG offset = reinterpret_cast<const IMAGE_DOS_HEADER*>(image)->e_lfanew;
    const auto& headers = *reinterpret_cast<const IMAGE_NT_HEADERS*>(image + offset);
    if (headers.Signature != IMAGE_NT_SIGNATURE || is_reproducible(image, headers.OptionalHeader)) return {};
    const sys_seconds linked{seconds(headers.FileHeader.TimeDateStamp)};
    const int linked_in = static_cast<int>(year_month_day(floor<days>(linked)).year());
    return linked_in >= earliest_year ? std::optional(linked_in) : std::nullopt;
}

}  // namespace brume::platform::wgl
