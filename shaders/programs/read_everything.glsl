// A fragment stage that depends on every built-in varying.

vec4 brume_Color;
vec4 brume_SecondaryColor;
vec4 brume_TexCoord[8];
float brume_FogFragCoord;
vec4 brume_FragColor;

void brume_main() {
    brume_FragColor = brume_Color + brume_SecondaryColor + brume_FogFragCoord;
    for (int unit = 0; unit < 8; ++unit) brume_FragColor += brume_TexCoord[unit];
}
