// The fixed-function fragment stage up to fog: texturing and the colour sum. Every environment arrives as GL_COMBINE.

#if BRUME_READS_UNIT_COLOR
uniform vec4 brume_unit_colors[8];
#endif
#if BRUME_READS_UNIT_SAMPLING
uniform vec4 brume_unit_sampling[2 * 8];  // the last two columns for brume_sampling()
#endif

#include "generated/units"

// A function for each, and the generator names the one that a unit has: a driver takes several times as long to fold
// away the branches of one that chooses.
vec4 brume_replace(vec4 a) { return a; }
vec4 brume_modulate(vec4 a, vec4 b) { return a * b; }
vec4 brume_add(vec4 a, vec4 b) { return a + b; }
vec4 brume_add_signed(vec4 a, vec4 b) { return a + b - 0.5; }
vec4 brume_interpolate(vec4 a, vec4 b, vec4 c) { return mix(b, a, c); }
vec4 brume_subtract(vec4 a, vec4 b) { return a - b; }
vec4 brume_dot3(vec4 a, vec4 b) { return vec4(4.0 * dot(a.rgb - 0.5, b.rgb - 0.5)); }
vec4 brume_modulate_add(vec4 a, vec4 b, vec4 c) { return a * c + b; }
vec4 brume_modulate_signed_add(vec4 a, vec4 b, vec4 c) { return a * c + b - 0.5; }
vec4 brume_modulate_subtract(vec4 a, vec4 b, vec4 c) { return a * c - b; }

void brume_main() {
    vec4 previous = brume_Color;
#include "generated/apply_units"
#if BRUME_SECONDARY
    previous.rgb = min(previous.rgb + brume_SecondaryColor.rgb, 1.0);
#endif
    brume_FragColor = previous;
}
