// glDrawPixels of stencil. A fragment cannot choose its stencil value, so the image is drawn once for each bit.

uniform sampler2D stencils;
uniform sampler2D depths;
uniform vec2 origin;
uniform vec2 zoom;
uniform int bit;  // 0 lets every pixel through

void main() {
    ivec2 texel = clamp(ivec2((gl_FragCoord.xy - origin) / zoom), ivec2(0), textureSize(stencils, 0) - 1);
    int value = int(texelFetch(stencils, texel, 0).r * 255.0 + 0.5);
    if ((value & bit) != bit) discard;
    gl_FragDepth = texelFetch(depths, texel, 0).r;
}
