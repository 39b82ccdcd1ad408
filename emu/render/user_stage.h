#pragma once

// A program's own vertex or fragment stage, translated, as the renderer links it with shaders/vertex.glsl and
// shaders/fragment.glsl.

#include <atomic>
#include <memory>
#include <string>
#include <vector>

#include "render/driver_info.h"
#include "render/image_binder.h"
#include "state/state.h"

namespace brume::render {

struct StageCode {
    struct Input {
        std::string name;
        int attribute;  // a state::attribute::Index; each further column takes the next
        int columns = 1;
    };
    struct Varying {
        std::string type, name;  // the name as the code spells it
        int array_size = 0;
        std::string qualifiers;  // "invariant ", "centroid ", both or neither
    };

    std::string label;               // what the program calls it, such as "program 3"
    std::vector<std::string> units;  // GLSL 330 without the #version line; the last has the program's main()
    std::vector<Varying> varyings;

    // Of a vertex stage.
    std::vector<Input> inputs;
    bool writes_clip_vertex = false;
    bool writes_point_size = false;

    // Of a fragment stage.
    bool reads_color = false;
    bool reads_secondary_color = false;
    bool reads_fog_coord = false;
    uint8_t reads_texcoords = 0;
    bool writes_frag_data = false;
    fog::Mode fog_option = fog::Mode::off;
};

inline int column_attribute(const StageCode::Input& input, int column) {
    // A matrix at generic 0 starts with the position, and goes on with generic 1.
    const bool leaves_position = input.attribute == state::attribute::position && column > 0;
    return (leaves_position ? state::attribute::generic0 : input.attribute) + column;
}

// Keeps the uniforms of one driver program up to date. A stage has one for each variant that it is linked into.
class UniformFeed {
public:
    virtual ~UniformFeed() = default;

    // The program is in use. `changed` is what changed since the last draw, or all bits if that used another program.
    virtual void upload(Driver& gl, const state::State& state, ImageBinder& images, state::DirtyMask changed) = 0;
};

class UserStage {
public:
    virtual ~UserStage() = default;

    // `program` is linked and in use. The feed is only used while this stage lives, but may be destroyed after it.
    virtual std::unique_ptr<UniformFeed> connect(Driver& gl, GLuint program) const = 0;

    StageCode code;                  // must not change once a renderer has seen the stage
    const void* uniforms = nullptr;  // two stages that have the same ones need only one feed
    const uint64_t serial = next_serial();

private:
    static uint64_t next_serial() {
        static std::atomic<uint64_t> last = 0;
        return ++last;
    }
};

inline const StageCode* code_of(const std::shared_ptr<const UserStage>& stage) {
    return stage ? &stage->code : nullptr;
}

// Null where the stage is fixed function.
struct UserStages {
    std::shared_ptr<const UserStage> vertex, fragment;

    bool operator==(const UserStages&) const = default;
};

}  // namespace brume::render
