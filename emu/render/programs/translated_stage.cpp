#include "render/programs/translated_stage.h"

#include <cstring>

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

translate::Limits shader_limits(const driver::Info& info) {
    static_assert(state::max_lights == translate::built_in_array_size &&
                  state::max_texture_units == translate::built_in_array_size &&
                  state::max_program_matrices == translate::built_in_array_size);
    // The position takes one vector of the varyings, and shaders/fragment.glsl up to four of the uniforms.
    constexpr int reserved = 4;
    return {
        .clip_planes = state::max_clip_planes,
        .draw_buffers = info.images.draw_buffers,
        .vertex_attribs = state::max_generic_attributes,
        .texture_image_units = state::max_image_units / 2,
        .vertex_texture_image_units = state::max_image_units / 2,
        .combined_texture_image_units = state::max_image_units,
        .vertex_uniform_components = info.vertex_uniform_components,
        .fragment_uniform_components = info.fragment_uniform_components - 4 * reserved,
        .varying_floats = info.varying_components - reserved,
    };
}

StageCode stage_code(translate::TranslatedStage stage) {
    const translate::Usage& usage = stage.usage;
    StageCode code;
    code.units = std::move(stage.units);
    code.varyings = std::move(stage.varyings);
    code.look_ups = usage.look_ups;
    for (const translate::Input& input : stage.inputs)
        code.inputs.push_back({input.name, attribute_of(input), input.columns, input.rows});
    code.writes_clip_vertex = usage.has("ClipVertex");
    code.writes_point_size = usage.has("PointSize");
    code.reads_color = usage.has("Color");
    code.reads_facing = usage.has("FrontFacing");
    code.reads_secondary_color = usage.has("SecondaryColor");
    code.reads_fog_coord = usage.has("FogFragCoord");
    code.reads_texcoords = usage.tex_coords;
    code.writes_frag_data = usage.frag_data > 0;
    return code;
}

// The driver's names look like brume_NormalMatrix, brume_ClipPlane[0] and brume_LightSource[3].position.
BuiltInFeed::BuiltInFeed(const driver::Program& program, const translate::Usage& usage) : program_(program) {
    constexpr std::string_view prefix = "brume_";
    for (const driver::ActiveVariable& active : program.active_uniforms()) {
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
            entries_.push_back({value, first + i, program.location(element), state::find_uniform_type(active.type)});
            entries_.back().sent.columns.fill({});
        }
        changes_with_ |= value.changes_with;
    }
}

void BuiltInFeed::upload(const state::State& state, state::DirtyMask changed) {
    if (!(changed & changes_with_)) return;
    for (Entry& entry : entries_) {
        if (!(changed & entry.value.changes_with)) continue;
        const state::Mat4 value = entry.value.read(state, entry.index);
        if (has_same_bytes(value, entry.sent)) continue;
        entry.sent = value;
        const state::UniformType& type = *entry.type;
        std::array<float, 16> packed;  // each column overwrites what is spare of the one before
        for (int column = 0; column < 4; ++column) {
            std::memcpy(&packed[column * type.rows], &value.columns[column], sizeof(Vec4));
        }
        program_.set(entry.location, type, 1, packed.data());
    }
}

}  // namespace brume::render
