// Runs a program's own vertex stage for transform feedback. emu/render/programs/vertex_probe.cpp has the same layout.

out vec4 brume_probed[14];

void main() {
    brume_Position = brume_ClipVertex = vec4(0.0, 0.0, 0.0, 1.0);
    brume_FrontColor = brume_BackColor = brume_FrontSecondaryColor = vec4(0.0, 0.0, 0.0, 1.0);
    brume_FogFragCoord = 0.0;
    for (int unit = 0; unit < 8; ++unit) brume_TexCoord[unit] = vec4(0.0, 0.0, 0.0, 1.0);
    brume_main();
    gl_Position = brume_probed[0] = brume_Position;
    brume_probed[1] = brume_ClipVertex;
    brume_probed[2] = clamp(brume_FrontColor, 0.0, 1.0);
    brume_probed[3] = clamp(brume_BackColor, 0.0, 1.0);
    brume_probed[4] = clamp(brume_FrontSecondaryColor, 0.0, 1.0);
    brume_probed[5] = vec4(brume_FogFragCoord);
    for (int unit = 0; unit < 8; ++unit) brume_probed[6 + unit] = brume_TexCoord[unit];
}
