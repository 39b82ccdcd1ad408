!!ARBfp1.0
OPTION ARB_fog_exp2;
OPTION ARB_fragment_program_shadow;
PARAM tint = program.local[3];
TEMP color, shade;
TEX color, fragment.texcoord[0], texture[0], 2D;  # the surface
TXP shade, fragment.texcoord[1], texture[1], SHADOW2D;
KIL color.a;
LRP_SAT result.color.rgb, shade, color, tint;
POW result.depth.z, fragment.position.z, {2.5e0}.x;
END
