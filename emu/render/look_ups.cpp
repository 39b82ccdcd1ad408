#include "render/look_ups.h"

#include "driver/images/formats.h"
#include "render/text.h"

namespace brume::render {

namespace {

using driver::Caps;
using state::TextureTarget;
using enum state::UnitTarget;

// By TextureTarget.
constexpr std::array<std::string_view, state::texture_target_count> shapes{"1D",   "2D",      "2DRect", "3D",
                                                                           "Cube", "1DArray", "2DArray"};

enum class Lod : uint8_t { implicit, biased, given, gradients, base_level };

// One overload of one look-up function.
struct Form {
    TextureTarget target = two_d;
    bool is_shadow = false;
    bool is_projective = false;
    Lod lod = Lod::implicit;
    int coordinates = 4;

    int axes() const { return target == cube ? 3 : traits(target).sampled_axes; }
    bool is_array() const { return one_of(target, one_d_array, two_d_array); }
};

bool has_shadow_sampler(TextureTarget target) {
    return !one_of(target, three_d, cube);
}

// A vec3 of the first `count` components of `value`, which has `size`, and zeros.
std::string widened(const std::string& value, int size, int count) {
    return join("vec3(", value, size > count ? components(count) : "", repeated(", 0.0", 3 - count), ")");
}

// Writes the statements of a look-up, which has `image`, `given`, and any of `bias`, `lod`, `dPdx` and `dPdy`.
class Writer {
public:
    Writer(const Form& form, uint8_t steps, const Caps& caps, std::string image)
        : form_(form),
          stored_(driver_target(form.target, caps)),
          steps_(form.target == cube ? steps & (driver::adds_lod_bias | driver::swizzles) : steps),
          image_(std::move(image)) {}

    std::string body(const std::string& how) {
        if (steps_) line("brume_Sampling how = brume_sampling(", how, ")");
        write_coordinates();
        if (measures()) write_scale_factor();
        line("vec3 at = ", has(driver::clamps) ? "brume_clamped(coord, how, size, scale_factor)" : "coord");
        const std::string inside = "brume_inside(at, how, size, scale_factor)";
        if (form_.is_shadow) {
            line("float lit = ", fetch());
            if (has(driver::blends_border))
                line("lit = mix(brume_compared_with_border(reference, how), lit, ", inside, ")");
        }
        line("vec4 texel = ", form_.is_shadow ? "vec4(vec3(lit), 1.0)" : fetch());
        if (has(driver::swizzles)) line("texel = brume_swizzled(texel, how)");
        if (has(driver::blends_border) && !form_.is_shadow) line("texel = mix(how.border, texel, ", inside, ")");
        line("return texel");
        return text_;
    }

private:
    template <class... Parts>
    void line(const Parts&... parts) {
        text_ += join("    ", parts..., ";\n");
    }

    bool has(uint8_t step) const { return steps_ & step; }
    bool measures() const { return has(driver::clamps | driver::blends_border); }
    // A rectangle's coordinates count texels.
    bool normalizes() const { return form_.target == rectangle && (stored_ != rectangle || measures()); }

    void write_coordinates() {
        line("vec4 p = vec4(given", repeated(", 0.0", 4 - form_.coordinates), ")");
        if (form_.is_projective) line("p /= p[", form_.coordinates - 1, "]");
        line("vec3 coord = ", widened("p", 4, form_.axes()));
        if (form_.is_shadow) line("float reference = ", form_.target == two_d_array ? "p.w" : "p.z");
        if (measures() || normalizes()) {
            const std::string size = join("textureSize(", image_, stored_ == rectangle ? ")" : ", 0)");
            line("vec3 size = ", widened(size, traits(stored_).dimensions, form_.axes()));
        }
        // A little way in, so that rounding does not take a whole number to the texel before.
        if (normalizes()) line("coord.xy = (coord.xy + 1.0 / 1024.0) / size.xy");
        if (form_.lod != Lod::gradients) return;
        const char* const scale = normalizes() ? " / max(size, 1.0)" : "";
        line("vec3 dx = ", widened("dPdx", form_.axes(), form_.axes()), scale);
        line("vec3 dy = ", widened("dPdy", form_.axes(), form_.axes()), scale);
    }

    void write_scale_factor() {
        if (form_.lod == Lod::given) return line("float scale_factor = exp2(lod)");
        if (form_.lod == Lod::base_level) return line("float scale_factor = 1.0");
        if (form_.lod != Lod::gradients) line("vec3 dx = dFdx(coord), dy = dFdy(coord)");
        if (form_.lod == Lod::biased) line("dx *= exp2(bias), dy *= exp2(bias)");
        line("float scale_factor = brume_scale_factor(dx, dy, size)");
    }

    std::string driver_coordinates() const {
        const int axes = stored_ == cube ? 3 : traits(stored_).sampled_axes;
        const int count = axes + form_.is_array();
        std::string list = join(in_texels("at"), components(axes));
        if (form_.is_array()) list += join(", p[", form_.axes(), "]");
        if (form_.is_shadow) list += count == 1 ? ", 0.0, reference" : ", reference";
        return join(float_type(form_.is_shadow ? std::max(count, 2) + 1 : count), "(", list, ")");
    }

    std::string in_texels(const char* value) const {
        return normalizes() && stored_ == rectangle ? join("(", value, " * size)") : value;
    }

    std::string fetch() const {
        const std::string start = join("(", image_, ", ", driver_coordinates());
        const bool adds_bias = has(driver::adds_lod_bias) && stored_ != rectangle;
        const bool is_implicit = one_of(form_.lod, Lod::implicit, Lod::biased);
        if (form_.lod == Lod::gradients || (is_implicit && has(driver::keeps_lod))) {
            const std::string part = join(components(stored_ == cube ? 3 : traits(stored_).sampled_axes),
                                          adds_bias ? " * exp2(how.lod_bias)" : "");
            return join("textureGrad", start, ", ", in_texels("dx"), part, ", ", in_texels("dy"), part, ")");
        }
        // GLSL has no way to move the level of detail of these.
        if (stored_ == rectangle || (stored_ == two_d_array && form_.is_shadow)) return join("texture", start, ")");
        std::string lod = form_.lod == Lod::biased ? "bias" : form_.lod == Lod::given ? "lod" : "";
        if (adds_bias) lod += lod.empty() ? "how.lod_bias" : " + how.lod_bias";
        if (lod.empty()) return join("texture", start, ")");
        return join(is_implicit ? "texture" : "textureLod", start, ", ", lod, ")");
    }

    Form form_;
    TextureTarget stored_;
    uint8_t steps_;
    std::string image_, text_;
};

// From a name such as "shadow2DRectProjGradARB".
std::vector<Form> overloads_of(std::string_view name, translate::Stage stage) {
    Form form{.is_shadow = name.starts_with("shadow"), .is_projective = name.find("Proj") != name.npos};
    // "2DRect" and the arrays come after the shapes that they start with.
    for (size_t shape = 0; shape < shapes.size(); ++shape) {
        if (name.find(shapes[shape]) != name.npos) form.target = static_cast<TextureTarget>(shape);
    }
    std::vector<Lod> lods{Lod::base_level};
    if (stage == translate::Stage::fragment) lods = {Lod::implicit, Lod::biased};
    if (name.ends_with("Lod")) lods = {Lod::given};
    if (name.ends_with("GradARB")) lods = {Lod::gradients};

    const int plain = form.is_shadow ? std::max(form.axes() + form.is_array(), 2) + 1 : form.axes() + form.is_array();
    std::set<int> counts{plain};
    if (form.is_projective) counts = {plain + 1, 4};

    std::vector<Form> forms;
    for (const Lod lod : lods) {
        for (const int count : counts) {
            form.lod = lod;
            form.coordinates = count;
            forms.push_back(form);
        }
    }
    return forms;
}

std::string signature(std::string_view name, const Form& form) {
    const std::string gradient = float_type(form.axes());
    const std::string more = form.lod == Lod::biased      ? ", float bias"
                             : form.lod == Lod::given     ? ", float lod"
                             : form.lod == Lod::gradients ? join(", ", gradient, " dPdx, ", gradient, " dPdy")
                                                          : "";
    return join("vec4 brume_", name, "(brume_", sampler_type(form.target, form.is_shadow), " source, ",
                float_type(form.coordinates), " given", more, ")");
}

bool is_structure(TextureTarget target, uint8_t steps, const Caps& caps) {
    return steps != 0 || driver_target(target, caps) != target;
}

std::string declare_sampler_type(TextureTarget target, bool is_shadow, uint8_t steps, const Caps& caps) {
    const std::string type = sampler_type(target, is_shadow);
    if (!is_structure(target, steps, caps)) return join("#define brume_", type, " ", type, "\n");
    return join("struct brume_", type, " { ", sampler_type(driver_target(target, caps), is_shadow), " ",
                SamplerMembers::image.substr(1), type, ";",
                steps ? join(" mat4 ", SamplerMembers::how.substr(1), ";") : "", " };\n");
}

}  // namespace

std::string sampler_type(TextureTarget target, bool is_shadow) {
    return join("sampler", shapes[static_cast<size_t>(target) % shapes.size()], is_shadow ? "Shadow" : "");
}

std::array<Vec4, 4> sampling_columns(const driver::Sampling& sampling) {
    const auto column = [](const std::array<uint8_t, 4>& bytes) {
        return Vec4{1.0F * bytes[0], 1.0F * bytes[1], 1.0F * bytes[2], 1.0F * bytes[3]};
    };
    const driver::SamplingChoices& choices = sampling.choices;
    return {choices.steps & driver::swizzles ? column(choices.swizzle) : Vec4{0, 1, 2, 3},
            column({choices.clamped_axes, choices.border_axes, choices.linear_filters, choices.level_scale}),
            sampling.border, sampling.lod};
}

LookUps program_look_ups(const std::set<std::string, std::less<>>& names, translate::Stage stage, uint8_t steps,
                         const Caps& caps) {
    LookUps out;
    for (size_t shape = 0; shape < shapes.size(); ++shape) {
        const auto target = static_cast<TextureTarget>(shape);
        out.declarations += declare_sampler_type(target, false, steps, caps);
        if (has_shadow_sampler(target)) out.declarations += declare_sampler_type(target, true, steps, caps);
    }
    for (const std::string& name : names) {
        const std::vector<Form> forms = overloads_of(name, stage);
        const Form& any = forms[0];
        const bool is_wrapped = is_structure(any.target, steps, caps);
        if (!is_wrapped && !any.is_shadow) {
            out.declarations += join("#define brume_", name, " texture", any.is_projective ? "Proj" : "",
                                     any.lod == Lod::given       ? "Lod"
                                     : any.lod == Lod::gradients ? "Grad"
                                                                 : "",
                                     "\n");
            continue;
        }
        const std::string image =
            is_wrapped ? join("source", SamplerMembers::image, sampler_type(any.target, any.is_shadow)) : "source";
        for (const Form& form : forms) {
            out.declarations += signature(name, form) + ";\n";
            out.definitions += join(signature(name, form), " {\n",
                                    Writer(form, steps, caps, image).body(join("source", SamplerMembers::how)), "}\n");
        }
    }
    return out;
}

std::string unit_look_up(int unit, TextureTarget target, bool is_shadow, const driver::SamplingChoices& choices,
                         const Caps& caps) {
    const std::array columns = sampling_columns({.choices = choices});
    std::string how = "mat4(";
    for (int i = 0; i < 8; ++i) how += join(static_cast<int>(columns[i / 4][i % 4]), ", ");
    how += choices.steps & (driver::blends_border | driver::adds_lod_bias)
               ? join("brume_unit_sampling[", 2 * unit, "], brume_unit_sampling[", 2 * unit + 1, "])")
               : "vec4(0.0), vec4(0.0))";
    const std::string image = join("brume_sampler", unit);
    return join("uniform ", sampler_type(driver_target(target, caps), is_shadow), " ", image, ";\n",
                "vec4 brume_sample", unit, "(vec4 given) {\n",
                Writer({target, is_shadow, target != cube}, choices.steps, caps, image).body(how), "}\n");
}

}  // namespace brume::render
