// gl_Fog, from the fog kit's block.
brume_FogParameters brume_Fog() {
    float end = brume_fog_state.curve.x * 16.0;
    float scale = brume_fog_state.curve.y / 16.0;
    float start = scale == 0.0 ? end : end - 1.0 / scale;
    return brume_FogParameters(brume_fog_state.color, brume_fog_state.curve.w, start, end, scale);
}
