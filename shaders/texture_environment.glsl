// The fixed-function fragment stage up to fog: texturing and the colour sum. Every environment arrives as GL_COMBINE.

#include "sampling.glsl"

// By the numbers of brume::render's ShadowMode, CombineSource and CombineFunction. They are macros because a driver
// takes several times as long to inline functions and fold their branches away.
#define BRUME_SHADOW0(texel) texel
#define BRUME_SHADOW1(texel) vec4(texel.rgb, 1.0)
#define BRUME_SHADOW2(texel) vec4(0.0, 0.0, 0.0, texel.a)
#define BRUME_SHADOW3(texel) vec4(texel.r, 0.0, 0.0, 1.0)

#define BRUME_TEXEL(unit) texel##unit
#define BRUME_SOURCE8(unit) brume_unit_colors[unit]
#define BRUME_SOURCE9(unit) brume_Color
#define BRUME_SOURCE10(unit) color
#define BRUME_SOURCE11(unit) vec4(0.0)
#define BRUME_SOURCE12(unit) vec4(1.0)

#define BRUME_OPERAND0(value) value
#define BRUME_OPERAND1(value) (1.0 - value)
#define BRUME_OPERAND2(value) value.aaaa
#define BRUME_OPERAND3(value) (1.0 - value.aaaa)

#define BRUME_COMBINE0(x, y, z) x
#define BRUME_COMBINE1(x, y, z) (x * y)
#define BRUME_COMBINE2(x, y, z) (x + y)
#define BRUME_COMBINE3(x, y, z) (x + y - 0.5)
#define BRUME_COMBINE4(x, y, z) mix(y, x, z)
#define BRUME_COMBINE5(x, y, z) (x - y)
#define BRUME_COMBINE6(x, y, z) vec4(4.0 * dot(x.rgb - 0.5, y.rgb - 0.5))
#define BRUME_COMBINE7(x, y, z) (x * z + y)
#define BRUME_COMBINE8(x, y, z) (x * z + y - 0.5)
#define BRUME_COMBINE9(x, y, z) (x * z - y)

#ifdef BRUME_READS_UNIT_COLOR
uniform vec4 brume_unit_colors[8];
#endif

#define BRUME_DECLARE_SAMPLER(unit) uniform BRUME_SAMPLER##unit brume_sampler##unit;
BRUME_EACH_UNIT(BRUME_DECLARE_SAMPLER)

void brume_main() {
#define BRUME_SAMPLE(unit) \
    vec4 texel##unit = BRUME_SHADOW_MODE##unit(brume_sample(brume_sampler##unit, brume_TexCoord[unit], BRUME_CLAMPING##unit));
    BRUME_EACH_UNIT(BRUME_SAMPLE)

    vec4 color = brume_Color;
#define BRUME_APPLY(unit) color = clamp(vec4((BRUME_RGB##unit).rgb, (BRUME_ALPHA##unit).a) * BRUME_SCALE##unit, 0.0, 1.0);
    BRUME_EACH_UNIT(BRUME_APPLY)
#if BRUME_SECONDARY
    color.rgb = min(color.rgb + brume_SecondaryColor.rgb, 1.0);
#endif
    brume_FragColor = color;
}
