// glAccum's GL_RETURN.

uniform highp usampler2D sums;
uniform float scale;

layout(location = 0) out vec4 colors[4];  // one for each buffer that a window can have

void main() {
    colors[0] = colors[1] = colors[2] = colors[3] = uintBitsToFloat(texelFetch(sums, ivec2(gl_FragCoord.xy), 0)) * scale;
}
