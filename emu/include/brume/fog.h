/* brume::fog: the state of glFog, for a renderer with shaders of its own on any graphics API.
 *
 *     brume_fog* fog = brume_fog_create();
 *     brume_fog_enable(fog, 1);                         glEnable(GL_FOG)
 *     brume_fogi(fog, GL_FOG_MODE, GL_LINEAR);          glFogi(GL_FOG_MODE, GL_LINEAR)
 *     ...
 *     unsigned changes = brume_fog_take_changes(fog);   before each draw
 *     if (changes & BRUME_FOG_KEY_CHANGED) pick the shader for brume_fog_get_key(fog);
 *     if (changes & BRUME_FOG_BLOCK_CHANGED) upload the bytes at brume_fog_get_block(fog);
 *
 * The shaders come from <brume/shader.h> or the command `brume shader`.
 *
 * Limits: there is no global state and no lock, so one brume_fog belongs to one thread at a time. Nothing here calls a
 * graphics API. A null brume_fog refuses setters with BRUME_INVALID_VALUE, and reads as a new one. C99 or C++.
 */
#ifndef BRUME_FOG_H
#define BRUME_FOG_H

#include <stdint.h>

#ifndef BRUME_KIT_API
#if defined(_WIN32)
#define BRUME_KIT_API
#else
#define BRUME_KIT_API __attribute__((visibility("default")))
#endif
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* OpenGL's own numbers, for code that has no GL header: BRUME_FOG_MODE is GL_FOG_MODE, and either will do. */
enum {
    BRUME_NO_ERROR = 0,
    BRUME_INVALID_ENUM = 0x0500,
    BRUME_INVALID_VALUE = 0x0501,

    BRUME_FOG = 0x0B60, /* for the getters only */
    BRUME_FOG_INDEX = 0x0B61,
    BRUME_FOG_DENSITY = 0x0B62,
    BRUME_FOG_START = 0x0B63,
    BRUME_FOG_END = 0x0B64,
    BRUME_FOG_COLOR = 0x0B66,

    BRUME_FOG_MODE = 0x0B65,
    BRUME_LINEAR = 0x2601,
    BRUME_EXP = 0x0800,
    BRUME_EXP2 = 0x0801,

    BRUME_FOG_COORD_SRC = 0x8450,
    BRUME_FOG_COORD = 0x8451,
    BRUME_FRAGMENT_DEPTH = 0x8452,

    BRUME_FOG_DISTANCE_MODE = 0x855A, /* GL_FOG_DISTANCE_MODE_NV */
    BRUME_EYE_RADIAL = 0x855B,
    BRUME_EYE_PLANE = 0x2502,
    BRUME_EYE_PLANE_ABSOLUTE = 0x855C
};

/* The values of a key. No state has the dynamic mode: it names the variant that reads its key from the block. */
enum { BRUME_MODE_OFF, BRUME_MODE_LINEAR, BRUME_MODE_EXP, BRUME_MODE_EXP2, BRUME_MODE_DYNAMIC };
enum { BRUME_SOURCE_DEPTH, BRUME_SOURCE_COORD };
enum { BRUME_DISTANCE_PLANE, BRUME_DISTANCE_SIGNED, BRUME_DISTANCE_RADIAL };

/* Picks a shader variant. Fields that cannot matter are zero, so equal keys have equal bytes. */
typedef struct brume_fog_key {
    uint8_t mode;
    uint8_t source;
    uint8_t distance;
    uint8_t reserved;
} brume_fog_key;

/* The uniform block: 48 bytes in three 16-byte rows, the same in std140, an HLSL cbuffer and MSL. The layout is fixed.
 * Every number is finite. With fog disabled it draws as no fog in every variant. */
typedef struct brume_fog_block {
    float color[4];
    float curve[4]; /* linear fog is (curve[0] - c / 16) * curve[1] + curve[2]; curve[3] is the density */
    float index;
    int32_t mode; /* the key again, for the dynamic variant */
    int32_t source;
    int32_t distance;
} brume_fog_block;

typedef struct brume_fog brume_fog;

/* OpenGL's initial state: disabled, GL_EXP, density 1, range 0 to 1, black. Null when memory runs out. */
BRUME_KIT_API brume_fog* brume_fog_create(void);
BRUME_KIT_API void brume_fog_destroy(brume_fog* fog);

/* Gives `to` the state of `from`, as glPushAttrib(GL_FOG_BIT) and glPopAttrib would. */
BRUME_KIT_API void brume_fog_copy(brume_fog* to, const brume_fog* from);

/* glEnable(GL_FOG) or glDisable(GL_FOG), and glIsEnabled(GL_FOG). */
BRUME_KIT_API void brume_fog_enable(brume_fog* fog, int enabled);
BRUME_KIT_API int brume_fog_is_enabled(const brume_fog* fog);

/* glFog{f,i}[v]. Each returns the error that glGetError would, and changes nothing if there is one. */
BRUME_KIT_API uint32_t brume_fogf(brume_fog* fog, uint32_t name, float value);
BRUME_KIT_API uint32_t brume_fogi(brume_fog* fog, uint32_t name, int32_t value);
BRUME_KIT_API uint32_t brume_fogfv(brume_fog* fog, uint32_t name, const float* values);
BRUME_KIT_API uint32_t brume_fogiv(brume_fog* fog, uint32_t name, const int32_t* values);

/* glGetFloatv and glGetIntegerv: four values for the colour, else one. Each returns its error. */
BRUME_KIT_API uint32_t brume_fog_getfv(const brume_fog* fog, uint32_t name, float* values);
BRUME_KIT_API uint32_t brume_fog_getiv(const brume_fog* fog, uint32_t name, int32_t* values);

BRUME_KIT_API brume_fog_key brume_fog_get_key(const brume_fog* fog);

/* The block lives as long as `fog`, and follows its setters. */
BRUME_KIT_API const brume_fog_block* brume_fog_get_block(const brume_fog* fog);

/* Which of the key and the block differ from what they were at the last call. The first call reports both. */
enum { BRUME_FOG_KEY_CHANGED = 1, BRUME_FOG_BLOCK_CHANGED = 2 };
BRUME_KIT_API unsigned brume_fog_take_changes(brume_fog* fog);

/* The shaders' equations, on the CPU. */

/* The distance c of a point: from `eye`, its eye coordinates with the view along -z, or else its fog coordinate. */
BRUME_KIT_API float brume_fog_distance(const brume_fog* fog, const float eye[3], float coord);

/* The factor at distance c: 1 is clear, 0 is all fog. */
BRUME_KIT_API float brume_fog_factor(const brume_fog* fog, float c);

/* Fogs a colour in place, or a colour index. */
BRUME_KIT_API void brume_fog_blend(const brume_fog* fog, float c, float rgb[3]);
BRUME_KIT_API float brume_fog_blend_index(const brume_fog* fog, float c, float index);

/* The distance beyond which the factor is at most `visible`, for culling and far planes; 0.5f / 255 hides everything
 * in 8 bits. Infinity if there is no such distance: fog is off, has no density, or thins out with distance. */
BRUME_KIT_API float brume_fog_opaque_distance(const brume_fog* fog, float visible);

#ifdef __cplusplus
}
#endif

#endif
