#version 330 core
// Every glAccum operation is this and a blend function.

uniform sampler2D source;
uniform float scale;
uniform vec4 bias;

out vec4 color;

void main() {
    color = texelFetch(source, ivec2(gl_FragCoord.xy), 0) * scale + bias;
}
