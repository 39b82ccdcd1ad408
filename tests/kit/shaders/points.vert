// The test puts a #version line first, and fills in the colour type. Point n lands on pixel n of a one-pixel row.

#ifdef VULKAN
#define AT(n) layout(location = n)
#else
#define AT(n)
#endif

layout(location = 0) in vec4 color;
layout(location = 1) in vec3 eye;
layout(location = 2) in float coord;
layout(location = 3) in float x;
AT(0) out COLOR brume_fog_color;
AT(1) out vec3 brume_fog_eye;
AT(2) out float brume_fog_coord;

void main() {
    brume_fog_color = COLOR(color);
    brume_fog_eye = eye;
    brume_fog_coord = coord;
    gl_Position = vec4(x, 0.0, 0.5, 1.0);
    gl_PointSize = 1.0;
}
