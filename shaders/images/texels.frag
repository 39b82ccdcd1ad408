// The bits of a texture's floats. SAMPLER is its type, and COORD the arguments of texelFetch, which a cube map lacks.

uniform SAMPLER image;
uniform ivec3 first;  // z is a layer or a face

layout(location = 0) out uvec4 bits;

// The table of OpenGL's "Cube Map Texture Selection", read backwards.
vec3 direction(int face, vec2 place) {
    float major = face % 2 == 0 ? 1.0 : -1.0;
    if (face < 2) return vec3(major, -place.y, -major * place.x);
    if (face < 4) return vec3(place.x, major, major * place.y);
    return vec3(major * place.x, -place.y, major);
}

void main() {
    ivec3 at = first + ivec3(gl_FragCoord.xy, 0);
#ifdef COORD
    bits = floatBitsToUint(texelFetch(image, COORD(at)));
#else
    vec2 place = (vec2(at.xy) + 0.5) / vec2(textureSize(image, 0)) * 2.0 - 1.0;
    bits = floatBitsToUint(textureLod(image, direction(at.z, place), 0.0));
#endif
}
