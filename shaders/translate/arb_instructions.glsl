// The ARB instructions that are more than one GLSL call. A translation copies those that it needs.

float brume_pow(float base, float exponent) {
    // GLSL leaves zero undefined under these exponents.
    return exponent == 0.0 ? 1.0 : pow(max(abs(base), exponent < 0.0 ? 1.1754944e-38 : 0.0), exponent);
}

float brume_rsq(float x) {
    // Finite at zero, so that normalising a zero vector gives zero, as it did.
    return inversesqrt(max(abs(x), 1.1754944e-38));
}

vec4 brume_lit(vec4 v) {
    float specular = v.w == 0.0 ? 1.0 : pow(max(v.y, v.w < 0.0 ? 1.1754944e-38 : 0.0), clamp(v.w, -128.0, 128.0));
    return vec4(1.0, max(v.x, 0.0), v.x > 0.0 ? specular : 0.0, 1.0);
}

vec4 brume_log(float x) {
    float exponent = floor(log2(abs(x)));
    return vec4(exponent, abs(x) / exp2(exponent), log2(abs(x)), 1.0);
}
