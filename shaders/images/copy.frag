// glCopyTexSubImage, from a copy of the framebuffer's colours or depths.

uniform sampler2D source;
uniform ivec2 shift;

layout(location = 0) out vec4 color;

void main() {
    color = texelFetch(source, ivec2(gl_FragCoord.xy) + shift, 0);
    gl_FragDepth = color.r;
}
