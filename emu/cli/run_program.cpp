#include "cli/run_program.h"

#include <elf.h>
#include <link.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <fstream>
#include <optional>
#include <vector>

#include "base/x86_vendor.h"
#include "cli/run_environment.h"

namespace brume::cli {
namespace {

template <class Header, class Segment, class Dynamic>
class BasicElfFile {
public:
    explicit BasicElfFile(const std::string& path) : file_(path, std::ios::binary), header_(read<Header>(0)) {
        if (!is_elf() || header_.e_phentsize != sizeof(Segment)) return;
        for (size_t i = 0; i < header_.e_phnum; ++i) {
            segments_.push_back(read<Segment>(header_.e_phoff + i * sizeof(Segment)));
        }
    }

    bool is_elf() const { return std::memcmp(header_.e_ident, ELFMAG, SELFMAG) == 0; }
    int word_bits() const { return header_.e_ident[EI_CLASS] == ELFCLASS32 ? 32 : 64; }
    int machine() const { return header_.e_machine; }
    bool is_static() const { return !segment(PT_INTERP); }

    // The first library that it asks for, or "".
    std::string first_library() {
        const auto dynamic = segment(PT_DYNAMIC);
        if (!dynamic) return "";
        std::optional<uint64_t> name;
        std::optional<uint64_t> strings;
        for (uint64_t at = 0; at < dynamic->p_filesz; at += sizeof(Dynamic)) {
            const auto entry = read<Dynamic>(dynamic->p_offset + at);
            if (entry.d_tag == DT_NULL) break;
            if (entry.d_tag == DT_NEEDED && !name) name = entry.d_un.d_val;
            if (entry.d_tag == DT_STRTAB) strings = offset_of(entry.d_un.d_ptr);
        }
        if (!name || !strings) return "";
        const auto text = read<std::array<char, 32>>(*strings + *name);
        return {text.data(), strnlen(text.data(), text.size())};
    }

private:
    // Zero past the end of the file.
    template <class Record>
    Record read(uint64_t offset) {
        Record record{};
        file_.clear();
        file_.seekg(static_cast<std::streamoff>(offset)).read(reinterpret_cast<char*>(&record), sizeof record);
        return record;
    }

    std::optional<Segment> segment(uint32_t type) const {
        const auto found = std::ranges::find(segments_, type, &Segment::p_type);
        return found == segments_.end() ? std::nullopt : std::optional(*found);
    }

    std::optional<uint64_t> offset_of(uint64_t address) const {
        for (const auto& part : segments_) {
            const uint64_t inside = address - part.p_vaddr;
            if (part.p_type == PT_LOAD && inside < part.p_filesz) return part.p_offset + inside;
        }
        return std::nullopt;
    }

    std::ifstream file_;
    Header header_;
    std::vector<Segment> segments_;
};

using ElfFile = BasicElfFile<ElfW(Ehdr), ElfW(Phdr), ElfW(Dyn)>;
using Elf32File = BasicElfFile<Elf32_Ehdr, Elf32_Phdr, Elf32_Dyn>;

// The dynamic loader and libglvnd then ignore the variables that bring brume in.
bool changes_identity(const struct stat& file) {
    return ((file.st_mode & S_ISUID) && file.st_uid != getuid()) ||
           ((file.st_mode & S_ISGID) && file.st_gid != getgid());
}

template <class File>
ProgramFacts facts_of(File program, const struct stat& file) {
    if (changes_identity(file)) return {"it is set-user-ID or set-group-ID", false};
    if (program.is_static()) return {"it is statically linked"};
    // AddressSanitizer refuses to start behind a preloaded library.
    return {"", true, !program.first_library().starts_with("libasan.so")};
}

}  // namespace

std::string find_program(const std::string& name) {
    if (name.find('/') != std::string::npos) return access(name.c_str(), F_OK) == 0 ? name : "";
    const char* variable = std::getenv("PATH");
    const std::string folders = variable ? variable : "/bin:/usr/bin";
    // An empty item stands for the current folder.
    for (size_t start = 0; start <= folders.size();) {
        const std::string folder = folders.substr(start, folders.find(':', start) - start);
        start += folder.size() + 1;
        std::string path = (folder.empty() ? "." : folder) + "/" + name;
        struct stat file {};
        if (stat(path.c_str(), &file) == 0 && S_ISREG(file.st_mode) && access(path.c_str(), X_OK) == 0) return path;
    }
    return "";
}

ProgramFacts inspect_program(const std::string& path) {
    struct stat file {};
    if (stat(path.c_str(), &file) != 0 || !S_ISREG(file.st_mode)) return {};
    ElfFile program(path);
    if (!program.is_elf()) return {};
    const ElfFile self("/proc/self/exe");
    if (program.machine() == EM_386 && self.machine() == EM_X86_64) {
        const ProgramFacts facts = facts_of(Elf32File(path), file);
        return facts.obstacle.empty() && !has_x86_vendor() ? ProgramFacts{BRUME_NO_X86_VENDOR, false} : facts;
    }
    if (program.word_bits() != self.word_bits()) {
        return {"it is a " + std::to_string(program.word_bits()) + "-bit program", false};
    }
    if (program.machine() != self.machine()) return {"it is for another kind of processor", false};
    return facts_of(std::move(program), file);
}

}  // namespace brume::cli
