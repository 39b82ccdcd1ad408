// A fragment stage that depends on every built-in varying.

void brume_main() {
    brume_FragColor = brume_Color + brume_SecondaryColor + brume_FogFragCoord;
    for (int unit = 0; unit < 8; ++unit) brume_FragColor += brume_TexCoord[unit];
}
