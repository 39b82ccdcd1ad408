#include "render/programs/translated_stage.h"

#include <cstring>

#include "render/driver.h"
#include "render/programs/driver_program.h"

namespace brume::render {

namespace {

int attribute_of(const translate::Input& input) {
    namespace attribute = state::attribute;
    using translate::Feed;
    switch (input.feed) {
        case Feed::position: return attribute::position;
        case Feed::normal: return attribute::normal;
        case Feed::color: return attribute::color;
        case Feed::secondary_color: return attribute::secondary_color;
        case Feed::fog_coord: return attribute::fog_coord;
        case Feed::tex_coord: return attribute::texcoord(input.index);
        default: return attribute::generic(std::max(input.index, 0));
    }
}

}  // namespace

StageCode stage_code(translate::TranslatedStage stage) {
    const translate::Usage& usage = stage.usage;
    StageCode code;
    code.units = std::move(stage.units);
    for (const translate::Varying& varying : stage.varyings) {
        code.varyings.push_back(
            {varying.type, varying.name, varying.array_size,
             std::string(varying.invariant ? "invariant " : "") + (varying.centroid ? "centroid " : "")});
    }
    for (const translate::Input& input : stage.inputs)
        code.inputs.push_back({input.name, attribute_of(input), input.columns});
    code.writes_clip_vertex = usage.has("ClipVertex");
    code.writes_point_size = usage.has("PointSize");
    code.reads_color = usage.has("Color");
    code.reads_secondary_color = usage.has("SecondaryColor");
    code.reads_fog_coord = usage.has("FogFragCoord");
    code.reads_texcoords = usage.tex_coords;
    code.writes_frag_data = usage.frag_data > 0;
    return code;
}

// The driver's names look like brume_NormalMatrix, brume_ClipPlane[0] and brume_LightSource[3].position.
BuiltInFeed::BuiltInFeed(Driver& gl, GLuint program, const translate::Usage& usage) {
    constexpr std::string_view prefix = "brume_";
    for (const ActiveVariable& active : active_uniforms(gl, program)) {
        if (!active.name.starts_with(prefix)) continue;
        const std::string_view name = std::string_view(active.name).substr(prefix.size());
        const std::string_view uniform = name.substr(0, name.find_first_of("[."));
        if (!usage.has(uniform)) continue;
        const size_t dot = name.find('.');
        const state::BuiltInValue value =
            state::find_built_in_value(uniform, dot == name.npos ? "" : name.substr(dot + 1));
        if (!value.read) continue;
        const int first = name.substr(uniform.size()).starts_with('[') ? name[uniform.size() + 1] - '0' : 0;
        for (int i = 0; i < active.size; ++i) {
            std::string element = active.name;
            if (i > 0) element[element.size() - 2] = static_cast<char>('0' + i);
            // A new program's uniforms are all zero.
            entries_.push_back({value, first + i, gl.GetUniformLocation(program, element.c_str()),
                                state::find_uniform_type(active.type)});
            entries_.back().sent.columns.fill({});
        }
        changes_with_ |= value.changes_with;
    }
}

void BuiltInFeed::upload(Driver& gl, const state::State& state, state::DirtyMask changed) {
    if (!(changed & changes_with_)) return;
    for (Entry& entry : entries_) {
        if (!(changed & entry.value.changes_with)) continue;
        const state::Mat4 value = entry.value.read(state, entry.index);
        if (value == entry.sent) continue;
        entry.sent = value;
        const state::UniformType& type = *entry.type;
        std::array<float, 16> packed{};
        for (int column = 0; column < type.columns; ++column) {
            std::memcpy(&packed[column * type.rows], &value.columns[column], type.rows * sizeof(float));
        }
        set_uniform(gl, entry.location, type, 1, packed.data());
    }
}

}  // namespace brume::render
