
// A porter's shader, below the snippet. Its globals take the plain names that a snippet must leave free.

#ifdef VULKAN
#define AT(n) layout(location = n)
#else
#define AT(n)
#endif

precision highp float;

AT(0) in COLOR brume_fog_color;
AT(1) in vec3 brume_fog_eye;
AT(2) in float brume_fog_coord;
layout(location = 0) out COLOR result;

float color, curve, index, mode, source, eye, coord, pixel, amount, fog;

void main() {
    result = APPLY(brume_fog_color, brume_fog_eye, brume_fog_coord, gl_FragCoord.xy);
}
