#include "render/program_cache.h"

#include <algorithm>
#include <cinttypes>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <optional>
#include <random>
#include <string_view>

#include "base/settings.h"
#include "base/utf8_path.h"

namespace brume::render {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view entry_suffix = ".program";
constexpr std::string_view temporary_suffix = ".writing";

// Each step is a bijection of the state, so damage within one word always shows.
uint64_t hash(std::string_view bytes) {
    uint64_t state = bytes.size();
    for (size_t at = 0; at < bytes.size(); at += sizeof state) {
        uint64_t word = 0;
        std::memcpy(&word, bytes.data() + at, std::min(sizeof word, bytes.size() - at));
        state = (state ^ word) * 0x9e3779b97f4a7c15;
        state ^= state >> 29;
    }
    return state;
}

std::string hex(uint64_t value) {
    char digits[17];
    std::snprintf(digits, sizeof digits, "%016" PRIx64, value);
    return digits;
}

// A file is this header, the identity, the key and the binary.
struct Header {
    static constexpr uint32_t current_version = 1;

    uint64_t checksum;  // of everything after it
    uint32_t version;
    uint32_t format;
    uint32_t identity_size;
    uint32_t key_size;
};

uint64_t checksum_of(std::string_view file) {
    return hash(file.substr(sizeof(Header::checksum)));
}

std::string encode(const std::string& identity, const CachedProgram& program) {
    Header header = {0, Header::current_version, program.format, static_cast<uint32_t>(identity.size()),
                     static_cast<uint32_t>(program.key.size())};
    std::string file(reinterpret_cast<const char*>(&header), sizeof header);
    file.append(identity).append(program.key).append(program.binary);
    header.checksum = checksum_of(file);
    std::memcpy(file.data(), &header, sizeof header);
    return file;
}

std::optional<CachedProgram> decode(const std::string& identity, std::string_view file) {
    Header header{};
    if (file.size() < sizeof header) return {};
    std::memcpy(&header, file.data(), sizeof header);
    if (header.version != Header::current_version || header.checksum != checksum_of(file)) return {};
    file.remove_prefix(sizeof header);
    if (header.identity_size != identity.size() || !file.starts_with(identity)) return {};
    file.remove_prefix(identity.size());
    if (header.key_size > file.size()) return {};
    return CachedProgram{std::string(file.substr(0, header.key_size)), header.format,
                         std::string(file.substr(header.key_size))};
}

// The XDG specification has a relative path ignored.
fs::path cache_root() {
    const std::pair<const char*, const char*> homes[] = {
        {"XDG_CACHE_HOME", ""}, {"LOCALAPPDATA", ""}, {"HOME", ".cache"}};
    for (const auto& [variable, below] : homes) {
        const fs::path home = utf8_path(environment_text(variable));
        if (home.is_absolute()) return home / below / "brume" / "programs";
    }
    return {};
}

struct File {
    fs::path path;
    uint64_t size;
    fs::file_time_type time;
};

// Whole disk blocks, so that the limit in bytes also bounds the number of small files.
uint64_t disk_size(uint64_t size) {
    constexpr uint64_t block = 4096;
    return (size / block + 1) * block;
}

// The cache's own files below `folder`, newest first. Others may be removing them meanwhile.
std::vector<File> list_files(const fs::path& folder) {
    std::vector<File> files;
    std::error_code error;
    fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied, error);
    for (; !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
        const fs::path suffix = entry->path().extension();
        if (suffix != entry_suffix && suffix != temporary_suffix) continue;
        std::error_code no_size;  // also the error for anything but a regular file
        std::error_code no_time;
        File file = {entry->path(), entry->file_size(no_size), entry->last_write_time(no_time)};
        if (!no_size && !no_time) files.push_back(std::move(file));
    }
    std::sort(files.begin(), files.end(), [](const File& a, const File& b) { return a.time > b.time; });
    return files;
}

std::string read_file(const File& file) {
    std::string bytes(file.size, '\0');
    std::ifstream stream(file.path, std::ios::binary);
    stream.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    bytes.resize(static_cast<size_t>(stream.gcount()));
    return bytes;
}

// Readers see the old file or the new one. After a power cut they may see neither, which the checksum catches.
bool replace_file(const fs::path& path, const std::string& bytes) {
    std::random_device random;
    fs::path temporary = path;
    temporary.replace_filename(hex(uint64_t{random()} << 32 | random())) += temporary_suffix;
    std::ofstream stream(temporary, std::ios::binary);
    stream.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    stream.close();

    std::error_code error;
    if (stream) {
        // The file system's own stamps are too coarse to order the programs of one frame.
        fs::last_write_time(temporary, fs::file_time_type::clock::now(), error);
        fs::rename(temporary, path, error);
        if (!error) return true;
    }
    fs::remove(temporary, error);
    return false;
}

fs::path folder_of(const std::string& root, const std::string& identity) {
    return utf8_path(root) / hex(hash(identity));
}

}  // namespace

ProgramCache::ProgramCache(std::string identity, CacheLimits limits)
    : identity_(std::move(identity)), limits_(limits), root_(cache_root().string()) {}

std::vector<CachedProgram> ProgramCache::load() noexcept {
    std::vector<CachedProgram> programs;
    if (root_.empty()) return programs;
    try {
        uint64_t bytes = 0;
        for (const File& file : list_files(folder_of(root_, identity_))) {
            if (file.path.extension() != entry_suffix || file.size > limits_.entry_bytes) continue;
            bytes += file.size;
            if (programs.size() == limits_.entries || bytes > limits_.total_bytes) break;
            if (auto program = decode(identity_, read_file(file))) programs.push_back(std::move(*program));
        }
    } catch (const std::exception&) {
        // Out of memory: the rest is built when it is needed.
    }
    return programs;
}

void ProgramCache::add(const CachedProgram& program) noexcept {
    if (root_.empty()) return;
    try {
        const std::lock_guard lock(mutex_);
        store(program);
        if (!counted_ || entries_ > limits_.entries || total_bytes_ > limits_.total_bytes) evict();
    } catch (const std::exception&) {
        // The next run builds this program again.
    }
}

void ProgramCache::store(const CachedProgram& program) {
    std::string bytes = encode(identity_, program);
    if (bytes.size() > limits_.entry_bytes) bytes = encode(identity_, {.key = program.key});
    if (bytes.size() > limits_.entry_bytes) return;

    const fs::path folder = folder_of(root_, identity_);
    fs::create_directories(folder);
    if (!replace_file(folder / hex(hash(program.key)).append(entry_suffix), bytes)) return;
    entries_ += 1;
    total_bytes_ += disk_size(bytes.size());
}

void ProgramCache::evict() {
    const fs::path own_folder = folder_of(root_, identity_);
    const std::vector<File> files = list_files(utf8_path(root_));
    const auto is_own = [&](const File& file) { return file.path.parent_path() == own_folder; };
    entries_ = static_cast<size_t>(std::count_if(files.begin(), files.end(), is_own));
    total_bytes_ = 0;
    for (const File& file : files) total_bytes_ += disk_size(file.size);
    counted_ = true;

    // Going an eighth below a limit that was passed makes room for many calls of add().
    const auto goal = [](uint64_t used, uint64_t limit) { return used > limit ? limit - limit / 8 : limit; };
    const uint64_t entries_goal = goal(entries_, limits_.entries);
    const uint64_t bytes_goal = goal(total_bytes_, limits_.total_bytes);
    for (auto file = files.rbegin(); file != files.rend(); ++file) {
        const bool own = is_own(*file);
        if (total_bytes_ <= bytes_goal && !(own && entries_ > entries_goal)) continue;
        std::error_code ignored;
        fs::remove(file->path, ignored);
        if (!own) fs::remove(file->path.parent_path(), ignored);  // succeeds once it is empty
        total_bytes_ -= disk_size(file->size);
        entries_ -= own ? 1 : 0;
    }
}

}  // namespace brume::render
