// Runs a program's own vertex stage for transform feedback. emu/render/programs/vertex_probe.cpp has the same layout.

// WebGL captures no arrays.
out mat2x4 brume_probed_positions;
out mat4 brume_probed_colors, brume_probed_low_units, brume_probed_high_units;

void main() {
    brume_Position = brume_ClipVertex = vec4(0.0, 0.0, 0.0, 1.0);
    brume_FrontColor = brume_BackColor = brume_FrontSecondaryColor = vec4(0.0, 0.0, 0.0, 1.0);
    brume_FogFragCoord = 0.0;
    for (int unit = 0; unit < 8; ++unit) brume_TexCoord[unit] = vec4(0.0, 0.0, 0.0, 1.0);
    brume_main();
    gl_Position = brume_Position;
    brume_probed_positions = mat2x4(brume_Position, brume_ClipVertex);
    brume_probed_colors = mat4(clamp(brume_FrontColor, 0.0, 1.0), clamp(brume_BackColor, 0.0, 1.0),
                               clamp(brume_FrontSecondaryColor, 0.0, 1.0), vec4(brume_FogFragCoord));
    brume_probed_low_units = mat4(brume_TexCoord[0], brume_TexCoord[1], brume_TexCoord[2], brume_TexCoord[3]);
    brume_probed_high_units = mat4(brume_TexCoord[4], brume_TexCoord[5], brume_TexCoord[6], brume_TexCoord[7]);
}
