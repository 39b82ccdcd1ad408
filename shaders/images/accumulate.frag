// Every glAccum operation but GL_RETURN. A sum is kept as the bits of a float.

uniform highp usampler2D sums;
uniform sampler2D colors;
uniform ivec4 scissor;
uniform float kept, taken;
uniform vec4 added;

layout(location = 0) out uvec4 result;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    result = texelFetch(sums, pixel, 0);
    if (any(lessThan(pixel, scissor.xy)) || any(greaterThanEqual(pixel - scissor.xy, scissor.zw))) return;

    // What is not used may be infinite, or a texture that is too small.
    vec4 sum = added;
    if (kept != 0.0) sum += uintBitsToFloat(result) * kept;
    if (taken != 0.0) sum += texelFetch(colors, pixel, 0) * taken;
    result = floatBitsToUint(sum);
}
