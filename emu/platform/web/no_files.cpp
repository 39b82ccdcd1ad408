// What emu/render keeps in files elsewhere. A page has none that last, and C++'s streams would add a tenth to its size.

#include <utility>

#include "base/notice.h"
#include "render/program_cache.h"
#include "render/shader_dump.h"

namespace brume::render {

// The browser has a cache of its own.
ProgramCache::ProgramCache(std::string identity, CacheLimits limits)
    : identity_(std::move(identity)), limits_(limits) {}

std::vector<CachedProgram> ProgramCache::load() noexcept {
    return {};
}

void ProgramCache::add(const CachedProgram& /*program*/) noexcept {}

void dump_shaders(const std::string& /*folder*/, const driver::ProgramText& text) {
    say("a vertex shader:\n" + text.vertex);
    say("its fragment shader:\n" + text.fragment);
}

}  // namespace brume::render
