#pragma once

// The parts of a variant that repeat a line for each unit, plane, input or output. The files of shaders/ include them
// as "generated/NAME".

#include <map>

#include "render/program_key.h"

namespace brume::render {

using GeneratedCode = std::map<std::string, std::string, std::less<>>;

GeneratedCode vertex_code(const ProgramKey& key, const StageCodes& stages, const driver::Caps& caps);
GeneratedCode fragment_code(const ProgramKey& key, const driver::Caps& caps);

// The attributes that a variant reads, under their names there.
std::vector<StageCode::Input> inputs_of(const ProgramKey& key, const StageCode* vertex);

// Whether the fragment shader applies the clip planes.
inline bool discards_to_clip(const ProgramKey& key, const driver::Caps& caps) {
    return key.clip_planes && !key.assembly && !caps.clip_distance;
}

}  // namespace brume::render
