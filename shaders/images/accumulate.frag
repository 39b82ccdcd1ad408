#version 330 core
// Every glAccum operation is this and a blend function.

uniform sampler2D source;
uniform float scale;
uniform vec4 bias;

layout(location = 0) out vec4 colors[4];  // one for each buffer that a window can have

void main() {
    // With no scale the source may be too small, and a texel outside it is undefined.
    vec4 color = scale != 0.0 ? texelFetch(source, ivec2(gl_FragCoord.xy), 0) * scale + bias : bias;
    colors = vec4[4](color, color, color, color);
}
