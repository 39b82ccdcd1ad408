#include "driver/caps.h"

#include <algorithm>
#include <set>

#include "base/notice.h"
#include "driver/gl.h"

namespace brume::driver {

namespace {

// The least that has a capability without an extension.
enum class Since : uint8_t { es_3_0, gl_3_3, never };

struct Capability {
    std::string_view name;
    bool Caps::*field;
    Since since;
    std::array<std::string_view, 2> extensions{};  // either gives it
};

using enum Since;

// clang-format off
constexpr auto capabilities = std::to_array<Capability>({
    {"base_vertex", &Caps::base_vertex, gl_3_3, {"GL_OES_draw_elements_base_vertex"}},
    {"buffer_storage", &Caps::buffer_storage, never, {"GL_ARB_buffer_storage", "GL_EXT_buffer_storage"}},
    {"draw_id", &Caps::draw_id, never, {"GL_ARB_shader_draw_parameters"}},
    {"large_blocks", &Caps::large_blocks, es_3_0},
    {"map_buffer", &Caps::map_buffer, es_3_0},
    {"multi_draw", &Caps::multi_draw, gl_3_3, {"GL_EXT_multi_draw_arrays"}},
    {"optional_restart", &Caps::optional_restart, es_3_0},
    {"clip_distance", &Caps::clip_distance, gl_3_3, {"GL_EXT_clip_cull_distance"}},
    {"draw_buffer_order", &Caps::draw_buffer_order, gl_3_3},
    {"implicit_conversions", &Caps::implicit_conversions, gl_3_3},
    {"program_binary", &Caps::program_binary, never, {"GL_ARB_get_program_binary", "GL_OES_get_program_binary"}},
    {"depth_clamp", &Caps::depth_clamp, gl_3_3, {"GL_EXT_depth_clamp"}},
    {"logic_op", &Caps::logic_op, gl_3_3},
    {"mixed_blend_constants", &Caps::mixed_blend_constants, es_3_0},
    {"multisample_control", &Caps::multisample_control, gl_3_3},
    {"prompt_queries", &Caps::prompt_queries, es_3_0},
    {"reversed_depth_range", &Caps::reversed_depth_range, es_3_0},
    {"sample_counts", &Caps::sample_counts, gl_3_3},
    {"separate_stencil_masks", &Caps::separate_stencil_masks, es_3_0},
    {"smooth_lines", &Caps::smooth_lines, gl_3_3},
    {"smooth_polygons", &Caps::smooth_polygons, gl_3_3},
    {"sprite_origin", &Caps::sprite_origin, gl_3_3},
    {"srgb_control", &Caps::srgb_control, gl_3_3, {"GL_EXT_sRGB_write_control"}},
    {"anisotropy", &Caps::anisotropy, never, {"GL_EXT_texture_filter_anisotropic"}},
    {"border_clamp", &Caps::border_clamp, gl_3_3, {"GL_OES_texture_border_clamp"}},
    {"depth_filtering", &Caps::depth_filtering, gl_3_3},
    {"float_filtering", &Caps::float_filtering, gl_3_3, {"GL_OES_texture_float_linear"}},
    {"float_rendering", &Caps::float_rendering, gl_3_3, {"GL_EXT_color_buffer_float"}},
    {"format_conversion", &Caps::format_conversion, gl_3_3},
    {"lod_bias", &Caps::lod_bias, gl_3_3},
    {"norm16", &Caps::norm16, gl_3_3, {"GL_EXT_texture_norm16"}},
    {"rgtc", &Caps::rgtc, gl_3_3},
    {"s3tc", &Caps::s3tc, never, {"GL_EXT_texture_compression_s3tc"}},
    {"texture_1d", &Caps::texture_1d, gl_3_3},
    {"texture_rectangle", &Caps::texture_rectangle, gl_3_3},
    {"texture_swizzle", &Caps::texture_swizzle, es_3_0},
    {"any_blit", &Caps::any_blit, gl_3_3},
    {"front_buffer", &Caps::front_buffer, gl_3_3},
    {"read_depth", &Caps::read_depth, gl_3_3},
    {"read_textures", &Caps::read_textures, gl_3_3},
});
// clang-format on
static_assert(capabilities.size() == sizeof(Caps));

constexpr auto quirks_by_name = std::to_array<std::pair<std::string_view, bool Quirks::*>>({
    {"linear_path_misreads", &Quirks::linear_path_misreads},
});
static_assert(quirks_by_name.size() == sizeof(Quirks));

using Extensions = std::set<std::string, std::less<>>;

Extensions read_extensions(const Gl& gl) {
    Extensions names;
    for (GLint i = gl.integer(GL_NUM_EXTENSIONS); i-- > 0;) {
        if (const GLubyte* name = gl.GetStringi(GL_EXTENSIONS, i)) names.emplace(reinterpret_cast<const char*>(name));
    }
    return names;
}

bool is_in_core(const Capability& capability, const Info& info, const Extensions& extensions) {
    const bool is_webgl = info.has_canvas || extensions.contains("GL_ANGLE_webgl_compatibility");
    return capability.since == es_3_0 ? !is_webgl : capability.since == gl_3_3 && !info.is_embedded;
}

void switch_off(Gl& gl, const std::string& name) {
    bool is_known = false;
    for (const Capability& capability : capabilities) {
        if (name != capability.name && name != "all") continue;
        gl.caps.*capability.field = false;
        is_known = true;
    }
    if (!is_known) say_once("BRUME_DISABLE: there is no capability '" + name + "', so that name is ignored");
}

void switch_on_quirk(Gl& gl, const std::string& name) {
    for (const auto& [known, field] : quirks_by_name) {
        if (name != known) continue;
        gl.quirks.*field = true;
        return;
    }
    say_once("BRUME_QUIRKS: there is no quirk '" + name + "', so that name is ignored");
}

}  // namespace

void Gl::find_caps(const Settings& settings) {
    const Extensions extensions = read_extensions(*this);
    for (const Capability& capability : capabilities) {
        const bool in_core = is_in_core(capability, info, extensions);
        const bool in_extension =
            std::ranges::any_of(capability.extensions, [&](auto name) { return extensions.contains(name); });
        offered.*capability.field = in_core || in_extension;
        caps.*capability.field = in_core || (in_extension && !settings.plain_driver);
    }
    if (settings.plain_driver) caps.large_blocks = false;
    for (const std::string& name : settings.disabled) switch_off(*this, name);

    if (caps.program_binary && integer(GL_NUM_PROGRAM_BINARY_FORMATS) == 0) caps.program_binary = false;
    caps.buffer_storage &= caps.map_buffer;
    caps.multi_draw &= caps.base_vertex && MultiDrawArrays && MultiDrawElementsBaseVertex;
    caps.draw_id &= caps.multi_draw;
    // Blocks are of use only to a driver that makes them from pixels, and gives them back.
    const bool compresses = caps.format_conversion && caps.read_textures;
    caps.rgtc &= compresses;
    caps.s3tc &= compresses && extensions.contains("GL_EXT_texture_sRGB");

    quirks.linear_path_misreads = info.renderer.starts_with("llvmpipe");
    for (const std::string& name : settings.quirks) switch_on_quirk(*this, name);
}

std::vector<std::string> capability_names() {
    std::vector<std::string> names{"all"};
    for (const Capability& capability : capabilities) names.emplace_back(capability.name);
    return names;
}

std::string describe(const Caps& caps, const Quirks& quirks) {
    std::string text;
    for (const Capability& capability : capabilities) {
        if (caps.*capability.field) text.append(capability.name).append(" ");
    }
    for (const auto& [name, field] : quirks_by_name) {
        if (quirks.*field) text.append(name).append(" ");
    }
    return text;
}

std::string prelude(bool is_embedded, const Caps& caps) {
    if (!is_embedded) return "#version 330 core\n";
    std::string text = "#version 300 es\n";
    if (caps.clip_distance) text += "#extension GL_EXT_clip_cull_distance : enable\n";
    for (const char* type : {"float", "int", "sampler2D", "sampler3D", "samplerCube", "sampler2DShadow",
                             "sampler2DArray", "sampler2DArrayShadow"}) {
        text.append("precision highp ").append(type).append(";\n");
    }
    return text;
}

}  // namespace brume::driver
