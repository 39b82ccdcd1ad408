// A textured, shadowed and fogged surface.
#extension GL_ARB_texture_rectangle : enable
uniform sampler2D texture;
uniform sampler2DShadow maps[2];
varying vec3 shade; /* in the light's space */

float round(float x) { return floor(x + 0.5f); }

void main() {
    vec4 color = gl_Color * texture2D(texture, gl_TexCoord[0].st);
#ifndef FLAT
    color.rgb *= shadow2D(maps[1], shade).r;
#endif
    if (round(color.a) < 0.5) discard;
    float clear = clamp((gl_Fog.end - gl_FogFragCoord) * gl_Fog.scale, 0.0, 1.0);
    gl_FragColor = vec4(mix(gl_Fog.color.rgb, color.rgb, clear), color.a);
}
