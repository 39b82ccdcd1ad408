// Fixed-function lighting of one vertex.

// pow(), with 0 to the power of 0 being 1. It stays finite for a long normal, so that a black highlight adds nothing.
float brume_power(float base, float exponent) {
    return base > 0.0 ? min(pow(base, exponent), 1e20) : float(exponent == 0.0);
}

// How much of light `i` arrives as ambient, diffuse and specular light.
vec3 brume_incidence(int i, vec3 eye, vec3 normal, float shininess) {
    vec3 direction = brume_lights[6 * i + brume_position].xyz;
    float strength = 1.0;
#if BRUME_POSITIONAL_LIGHTS
    if ((BRUME_POSITIONAL_LIGHTS & (1 << i)) != 0) {
        direction -= eye;
        float square = dot(direction, direction);
        strength /= dot(brume_lights[6 * i + brume_attenuation].xyz, vec3(1.0, sqrt(square), square));
        direction = brume_unit_vector(direction);
    }
#endif
#if BRUME_SPOT_LIGHTS
    if ((BRUME_SPOT_LIGHTS & (1 << i)) != 0) {
        float cosine = -dot(direction, brume_lights[6 * i + brume_spot].xyz);
        float falloff = brume_power(cosine, brume_lights[6 * i + brume_attenuation].w);
        strength *= cosine >= brume_lights[6 * i + brume_spot].w ? falloff : 0.0;
    }
#endif
    float facing = dot(normal, direction);
#if BRUME_NO_SPECULAR
    float highlight = 0.0;
#else
    vec3 to_viewer = BRUME_LOCAL_VIEWER != 0 ? -brume_unit_vector(eye) : vec3(0.0, 0.0, 1.0);
    float highlight = brume_power(dot(normal, brume_unit_vector(direction + to_viewer)), shininess);
    highlight = facing > 0.0 ? highlight : 0.0;
#endif
    return strength * vec3(1.0, max(facing, 0.0), highlight);
}

// `side` is 0 for the front and 1 for the back.
void brume_light(int side, int row, vec4 color, vec3 eye, vec3 normal, out vec4 primary, out vec4 secondary) {
    int at = 10 * row + 5 * side;
    int tracked = BRUME_TRACKED_COLORS >> (4 * side);
    vec4 ambient = (tracked & 1) != 0 ? color : brume_materials[at + brume_ambient];
    vec4 diffuse = (tracked & 2) != 0 ? color : brume_materials[at + brume_diffuse];
    vec4 specular = (tracked & 4) != 0 ? color : brume_materials[at + brume_specular];
    vec4 emission = (tracked & 8) != 0 ? color : brume_materials[at + brume_emission];

    vec3 ambient_light = brume_scene_ambient.rgb;
    vec3 diffuse_light = vec3(0.0);
    vec3 specular_light = vec3(0.0);
    for (int i = 0; i < BRUME_LIGHT_COUNT; ++i) {
        vec3 share = brume_incidence(i, eye, normal, brume_materials[at + brume_shininess_and_indexes].x);
        ambient_light += share.x * brume_lights[6 * i + brume_ambient].rgb;
        diffuse_light += share.y * brume_lights[6 * i + brume_diffuse].rgb;
        specular_light += share.z * brume_lights[6 * i + brume_specular].rgb;
    }

#if BRUME_PALETTE_BITS
    const vec3 luminance = vec3(0.30, 0.59, 0.11);
    vec3 indexes = brume_materials[at + brume_shininess_and_indexes].yzw;
    float shine = min(dot(specular_light, luminance), 1.0);
    float index = mix(mix(indexes.x, indexes.y, dot(diffuse_light, luminance)), indexes.z, shine);
    primary = vec4(min(index, indexes.z), 0.0, 0.0, 1.0);
    secondary = vec4(0.0);
#else
    primary = vec4(emission.rgb + ambient.rgb * ambient_light + diffuse.rgb * diffuse_light, diffuse.a);
    secondary = vec4(BRUME_NO_SPECULAR != 0 ? vec3(0.0) : specular.rgb * specular_light, 0.0);
#if !BRUME_SEPARATE_SPECULAR
    primary += secondary;
    secondary = vec4(0.0);
#endif
#endif
}
