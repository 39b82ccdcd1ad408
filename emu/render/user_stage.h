#pragma once

// A program's own vertex or fragment stage, translated, as the renderer links it with shaders/vertex.glsl and
// shaders/fragment.glsl.

#include <atomic>
#include <memory>
#include <string>
#include <vector>

#include "driver/images/sampling.h"
#include "driver/program.h"
#include "state/state.h"
#include "translate/stage.h"

namespace brume::render {

struct StageCode {
    struct Input {
        std::string name;
        int attribute;  // a state::attribute::Index; each further column takes the next
        int columns = 1;
        int rows = 4;
    };

    std::string label;               // what the program calls it, such as "program 3"
    std::vector<std::string> units;  // in translate::Form::driver
    std::vector<translate::Varying> varyings;
    std::set<std::string, std::less<>> look_ups;

    // Of a vertex stage.
    std::vector<Input> inputs;
    bool writes_clip_vertex = false;
    bool writes_point_size = false;

    // Of a fragment stage.
    bool reads_color = false;
    bool reads_secondary_color = false;
    bool reads_facing = false;
    bool reads_fog_coord = false;
    uint8_t reads_texcoords = 0;
    bool writes_frag_data = false;
    fog::Mode fog_option = fog::Mode::off;
};

// Null where the stage is fixed function.
struct StageCodes {
    const StageCode* vertex = nullptr;
    const StageCode* fragment = nullptr;
};

// One element of a sampler uniform.
struct Sampler {
    std::string name;  // in the translation
    state::TextureTarget target;
    bool is_shadow;
    int driver_unit;
};

// What is bound to each of the driver's units.
using UnitSamplings = std::array<driver::Sampling, state::max_image_units>;

inline int column_attribute(const StageCode::Input& input, int column) {
    // A matrix at generic 0 starts with the position, and goes on with generic 1.
    const bool leaves_position = input.attribute == state::attribute::position && column > 0;
    return (leaves_position ? state::attribute::generic0 : input.attribute) + column;
}

// Keeps the uniforms of one driver program up to date. A stage has one for each variant that it is linked into.
class UniformFeed {
public:
    virtual ~UniformFeed() = default;

    // The program is in use. `changed` is what changed since its last draw.
    virtual void upload(const state::State& state, state::DirtyMask changed) = 0;
};

class UserStage {
public:
    virtual ~UserStage() = default;

    // `program` is linked and in use. The feed is only used while this stage lives, but may be destroyed after it.
    virtual std::unique_ptr<UniformFeed> connect(const driver::Program& program) const = 0;

    // The program's texture unit that one of `samplers` reads.
    virtual int unit_of(size_t sampler) const = 0;

    StageCode code;  // must not change once a renderer has seen the stage
    std::vector<Sampler> samplers;
    const void* uniforms = nullptr;  // two stages that have the same ones need only one feed
    const uint64_t serial = next_serial();

private:
    static uint64_t next_serial() {
        static std::atomic<uint64_t> last = 0;
        return ++last;
    }
};

// Null where the stage is fixed function.
struct UserStages {
    std::shared_ptr<const UserStage> vertex, fragment;

    StageCodes codes() const { return {vertex ? &vertex->code : nullptr, fragment ? &fragment->code : nullptr}; }
    bool operator==(const UserStages&) const = default;
};

}  // namespace brume::render
