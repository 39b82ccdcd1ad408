#version 330 core
// Every glAccum operation is this and a blend function.

uniform sampler2D source;
uniform float scale;
uniform vec4 bias;

out vec4 colors[4];  // one for each buffer that a window can have

void main() {
    vec4 color = texelFetch(source, ivec2(gl_FragCoord.xy), 0) * scale + bias;
    colors = vec4[4](color, color, color, color);
}
