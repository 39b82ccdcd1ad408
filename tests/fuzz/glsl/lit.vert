#version 120
#define LIGHTS 2
#define SET(n) gl_MultiTexCoord##n
attribute mat3 basis;
invariant varying vec3 normal[LIGHTS];
varying vec4 gl_TexCoord[2];
invariant gl_Position;
struct Wave { float flat, phase[2]; };
uniform Wave wave = Wave(1.0, float[](0.5, 2));
vec4 eye = gl_ModelViewMatrix * gl_Vertex, other;

void main() {
#if defined(LIGHTS) && LIGHTS * 2 > (1 << 1)
    for (int i = 0; i < LIGHTS; ++i) normal[i] = basis * gl_LightSource[i].spotDirection * wave.flat;
#elif __LINE__
#error none
#endif
    gl_TexCoord[1] = SET(0);
    gl_FrontColor = gl_Color;
    gl_FogFragCoord = abs(eye.z);
    gl_ClipVertex = eye;
    gl_Position = ftransform();
}
