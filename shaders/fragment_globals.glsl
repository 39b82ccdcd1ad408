// What a fragment stage reads and writes, fixed function or a program's own.

vec4 brume_Color;
vec4 brume_SecondaryColor;
vec4 brume_TexCoord[8];
float brume_FogFragCoord;
bool brume_FrontFacing;
vec2 brume_PointCoord;
vec4 brume_FragColor;
vec4 brume_FragData[8];

void brume_main();
