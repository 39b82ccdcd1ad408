// What a vertex stage writes, fixed function or a program's own. Every global name starts with brume_, because a
// program's shader shares the text.

vec4 brume_Position;
vec4 brume_ClipVertex;
float brume_PointSize;
vec4 brume_FrontColor;
vec4 brume_BackColor;
vec4 brume_FrontSecondaryColor;
vec4 brume_BackSecondaryColor;
vec4 brume_TexCoord[8];
float brume_FogFragCoord;

void brume_main();
