
// A porter's shader, below the snippet. Its globals take the plain names that a snippet must leave free.

static float color, curve, index, mode, source, eye, coord, pixel, amount, fog;

COLOR main(COLOR unfogged : TEXCOORD0, float3 position : TEXCOORD1, float mist : TEXCOORD2,
           float4 window : SV_Position) : SV_Target0 {
    return APPLY(unfogged, position, mist, window.xy);
}
