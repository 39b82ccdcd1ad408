#include "shader/sources.h"

namespace brume::shader {
namespace {

using namespace std::string_view_literals;

struct File {
    std::string_view name;
    std::string_view text;
};

constexpr File files[] = {
#include "shader_sources.inc"
};

}  // namespace

std::string_view source(std::string_view name) {
    for (const File& file : files) {
        if (file.name == name) return file.text;
    }
    return {};
}

uint64_t sources_fingerprint() {
    uint64_t hash = 0xcbf29ce484222325;  // FNV-1a
    for (const File& file : files) {
        for (const char byte : file.text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
    }
    return hash;
}

}  // namespace brume::shader
