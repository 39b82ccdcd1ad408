#pragma once

#include <optional>

#include "base/answer.h"
#include "state/matrix.h"

namespace brume::state {

// In rising precedence: of a unit's enabled targets, the last one counts. Only shaders can sample the arrays.
enum class UnitTarget : uint8_t { one_d, two_d, rectangle, three_d, cube, one_d_array, two_d_array };
std::optional<UnitTarget> unit_target(GLenum name);

struct Combiner {
    GLenum function = GL_MODULATE;
    std::array<GLenum, 3> sources{GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT};
    std::array<GLenum, 3> operands{GL_SRC_ALPHA, GL_SRC_ALPHA, GL_SRC_ALPHA};
    int scale = 1;

    int argument_count() const;
    bool operator==(const Combiner&) const = default;
};

struct TextureEnvironment {
    GLenum mode = GL_MODULATE;
    Vec4 color;
    Combiner rgb{.operands = {GL_SRC_COLOR, GL_SRC_COLOR, GL_SRC_ALPHA}};
    Combiner alpha;

    Error set(GLenum name, const Params& params);
    bool query(GLenum name, Answer& answer) const;

    // Every mode is some GL_COMBINE, once the texture's base format is known. Gives the rgb and the alpha half.
    std::array<Combiner, 2> as_combiners(GLenum base_format) const;
    bool operator==(const TextureEnvironment&) const = default;
};

struct TexGen {
    GLenum mode = GL_EYE_LINEAR;
    Vec4 object_plane;
    Vec4 eye_plane;

    // `axis` is 0 for s, up to 3 for q.
    Error set(int axis, GLenum name, const Params& params, const Mat4& modelview);
    bool query(GLenum name, Answer& answer) const;
    bool operator==(const TexGen&) const = default;
};

struct UnitEnables {
    uint8_t targets = 0;    // a bit for each UnitTarget
    uint8_t generated = 0;  // a bit for each axis

    bool operator==(const UnitEnables&) const = default;
};

struct TextureUnit {
    UnitEnables enables;
    TextureEnvironment environment;
    std::array<TexGen, 4> generators{
        {{GL_EYE_LINEAR, {1, 0, 0, 0}, {1, 0, 0, 0}}, {GL_EYE_LINEAR, {0, 1, 0, 0}, {0, 1, 0, 0}}}};

    bool operator==(const TextureUnit&) const = default;
};

inline int texture_unit_size(GLenum name) {
    return one_of(name, GL_TEXTURE_ENV_COLOR, GL_OBJECT_PLANE, GL_EYE_PLANE) ? 4 : 1;
}

}  // namespace brume::state
