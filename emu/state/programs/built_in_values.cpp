#include "state/programs/built_in_values.h"

#include "state/drawn_fog.h"

namespace brume::state {

namespace {

Mat4 as_value(const Mat4& matrix) {
    return matrix;
}
Mat4 as_value(const Vec4& vector) {
    return {{vector}};
}
Mat4 as_value(float scalar) {
    return as_value(Vec4{scalar});
}

template <class Read>
BuiltInValue value(DirtyMask changes_with, Read read) {
    return {changes_with, [read](const State& state, int index) { return as_value(read(state, index)); }};
}

// The position of `name` in `names`, or -1.
int index_in(std::string_view name, std::initializer_list<std::string_view> names) {
    const auto found = std::ranges::find(names, name);
    return found == names.end() ? -1 : static_cast<int>(found - names.begin());
}

BuiltInValue plain_matrix(std::string_view name) {
    if (name == "ModelView") return value(dirty::transform, [](const State& s, int) { return s.modelview.top; });
    if (name == "Projection") return value(dirty::transform, [](const State& s, int) { return s.projection.top; });
    if (name == "ModelViewProjection") {
        return value(dirty::transform, [](const State& s, int) { return s.modelview_projection(); });
    }
    if (name == "Texture") {
        return value(dirty::unit_numbers, [](const State& s, int i) { return s.texture_matrices[i].top; });
    }
    if (name == "Program") {
        return value(dirty::user_uniforms, [](const State& s, int i) { return s.program_matrices[i].top; });
    }
    return value(dirty::transform, [](const State& s, int) {
        const auto [x, y, z] = normal_matrix(s.modelview.top);
        return Mat4{{x, y, z}};
    });
}

BuiltInValue matrix(std::string_view name, std::string_view form) {
    BuiltInValue plain = plain_matrix(name);
    if (form.empty()) return plain;
    const bool inverts = form.starts_with("Inverse");
    const bool transposes = form.ends_with("Transpose");
    return value(plain.changes_with, [read = std::move(plain.read), inverts, transposes](const State& s, int i) {
        const Mat4 result = inverts ? inverse(read(s, i)) : read(s, i);
        return transposes ? transposed(result) : result;
    });
}

BuiltInValue fog_member(std::string_view member) {
    const auto get = [](const State& s, GLenum name) {
        std::array<float, 4> out{};
        drawn_fog(s).get(name, out.data());
        return Vec4{out[0], out[1], out[2], out[3]};
    };
    constexpr std::array<GLenum, 4> names{GL_FOG_COLOR, GL_FOG_DENSITY, GL_FOG_START, GL_FOG_END};
    if (const int which = index_in(member, {"color", "density", "start", "end"}); which >= 0) {
        return value(dirty::fog, [get, name = names[which]](const State& s, int) { return get(s, name); });
    }
    // An empty range gives infinity, as the specification's formula does.
    return value(dirty::fog,
                 [get](const State& s, int) { return 1 / (get(s, GL_FOG_END).x - get(s, GL_FOG_START).x); });
}

BuiltInValue depth_range_member(std::string_view member) {
    if (member == "near")
        return value(dirty::driver, [](const State& s, int) { return static_cast<float>(s.viewport.z_near); });
    if (member == "far")
        return value(dirty::driver, [](const State& s, int) { return static_cast<float>(s.viewport.z_far); });
    return value(dirty::driver,
                 [](const State& s, int) { return static_cast<float>(s.viewport.z_far - s.viewport.z_near); });
}

BuiltInValue point_member(std::string_view member) {
    const int which =
        index_in(member, {"size", "sizeMin", "sizeMax", "fadeThresholdSize", "distanceConstantAttenuation",
                          "distanceLinearAttenuation", "distanceQuadraticAttenuation"});
    if (which < 0) return {};
    return value(dirty::raster_numbers, [which](const State& s, int) {
        const PointState& point = s.point;
        if (which >= 4) return point.attenuation[which - 4];
        return Vec4{point.size, point.min_size, point.max_size, point.fade_threshold}[which];
    });
}

// The first three are a light's colours too.
int material_color(std::string_view member) {
    return index_in(member, {"ambient", "diffuse", "specular", "emission"});
}

Vec4 color_of(const Light& light, int which) {
    return which == Material::ambient ? light.ambient : which == Material::diffuse ? light.diffuse : light.specular;
}

Vec4 color_of(const State& s, int face, int which) {
    const bool is_tracked = s.tracked_colors() & bit(face * Material::color_count + which);
    return is_tracked ? s.current[attribute::color] : s.materials.faces[face].colors[which];
}

Vec4 with_w(Vec4 vector, float w) {
    vector.w = w;
    return vector;
}

BuiltInValue light_member(std::string_view member) {
    const auto of_light = [](auto read) {
        return value(dirty::lights, [read](const State& s, int i) { return read(s.lights[i]); });
    };
    if (const int color = material_color(member); color >= 0) {
        return of_light([color](const Light& light) { return color_of(light, color); });
    }
    if (const int term = index_in(member, {"constantAttenuation", "linearAttenuation", "quadraticAttenuation"});
        term >= 0) {
        return of_light([term](const Light& light) { return light.attenuation[term]; });
    }
    if (member == "position") return of_light([](const Light& light) { return light.position; });
    if (member == "spotDirection") return of_light([](const Light& light) { return light.spot_direction; });
    if (member == "spotExponent") return of_light([](const Light& light) { return light.spot_exponent; });
    if (member == "spotCutoff") return of_light([](const Light& light) { return light.spot_cutoff; });
    if (member == "spotCosCutoff") return of_light([](const Light& light) { return light.spot_cosine(); });
    return of_light([](const Light& light) {
        return with_w(normalized3(normalized3(light.position) + Vec4{0, 0, 1}), 1);
    });
}

BuiltInValue face_member(int face, std::string_view uniform, std::string_view member) {
    const int color = material_color(member);
    if (uniform == "LightModelProduct") {
        return value(dirty::material | dirty::lights, [face](const State& s, int) {
            const Vec4 scene =
                color_of(s, face, Material::emission) + color_of(s, face, Material::ambient) * s.light_model.ambient;
            return with_w(scene, color_of(s, face, Material::diffuse).w);
        });
    }
    if (color < 0)
        return value(dirty::material, [face](const State& s, int) { return s.materials.faces[face].shininess; });
    if (uniform == "Material")
        return value(dirty::material, [=](const State& s, int) { return color_of(s, face, color); });
    return value(dirty::material | dirty::lights, [=](const State& s, int i) {
        const Vec4 surface = color_of(s, face, color);
        return with_w(surface * color_of(s.lights[i], color), surface.w);
    });
}

BuiltInValue generation_plane(std::string_view uniform) {
    const int axis = index_in(uniform.substr(uniform.size() - 1), {"S", "T", "R", "Q"});
    const auto plane = uniform.starts_with("Eye") ? &TexGen::eye_plane : &TexGen::object_plane;
    if (axis < 0) return {};
    return value(dirty::unit_numbers, [=](const State& s, int i) { return s.units[i].generators[axis].*plane; });
}

}  // namespace

BuiltInValue find_built_in_value(std::string_view uniform, std::string_view member) {
    constexpr std::string_view matrix_word = "Matrix";
    if (const size_t at = uniform.find(matrix_word); at != std::string_view::npos) {
        return matrix(uniform.substr(0, at), uniform.substr(at + matrix_word.size()));
    }
    if (uniform == "Fog") return fog_member(member);
    if (uniform == "DepthRange") return depth_range_member(member);
    if (uniform == "Point") return point_member(member);
    if (uniform == "LightSource") return light_member(member);
    if (uniform == "LightModel") return value(dirty::lights, [](const State& s, int) { return s.light_model.ambient; });
    if (uniform == "ClipPlane")
        return value(dirty::raster_numbers, [](const State& s, int i) { return s.clip_planes[i]; });
    if (uniform == "NormalScale") {
        return value(dirty::transform,
                     [](const State& s, int) { return normal_scale(normal_matrix(s.modelview.top)); });
    }
    if (uniform == "TextureEnvColor") {
        return value(dirty::unit_numbers, [](const State& s, int i) { return s.units[i].environment.color; });
    }
    if (uniform.starts_with("EyePlane") || uniform.starts_with("ObjectPlane")) return generation_plane(uniform);
    int face = 0;
    for (const std::string_view side : {"Front", "Back"}) {
        if (uniform.starts_with(side)) return face_member(face, uniform.substr(side.size()), member);
        ++face;
    }
    return {};
}

}  // namespace brume::state
