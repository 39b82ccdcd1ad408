/* brume::shader: the shaders that draw <brume/fog.h>'s fog, as SPIR-V, GLSL, ESSL, HLSL or MSL.
 *
 *     brume_shader_options options = BRUME_SHADER_OPTIONS_INIT;
 *     options.key = brume_fog_get_key(fog);
 *     options.snippet = 1;
 *     brume_shader* shader = brume_shader_generate(&options);
 *     if (brume_shader_error(shader)) complain(brume_shader_error(shader));
 *     else use(brume_shader_code(shader), brume_shader_size(shader));
 *     brume_shader_destroy(shader);
 *
 * A snippet is the uniform block and one function, to put above a fragment shader's own code:
 *
 *     vec4 brume_fog_apply(vec4 color, vec3 eye, float coord, vec2 pixel)
 *
 * `eye` is the position in eye coordinates, `coord` the fog coordinate and `pixel` the window position; give zero for
 * any that the variant does not read. In colour-index variants the colour and the result are a float. In MSL the block
 * is a fifth argument. A SPIR-V snippet is a module that exports the function, for spirv-link.
 *
 * A whole shader has the inputs brume_fog_color, brume_fog_eye and brume_fog_coord, at locations 0, 1 and 2, and the
 * output brume_fog_result. It declares only the inputs that it reads, except in HLSL.
 *
 * Limits: a call runs a compiler, so make it at load time, or use `brume shader` at build time. Any thread may call.
 * The same options give the same bytes. A set is at most 31, a binding 65535 (30 in MSL), a name 64 characters.
 * MSL is generated but has never been run.
 */
#ifndef BRUME_SHADER_H
#define BRUME_SHADER_H

#include <stddef.h>
#include <stdint.h>

#include <brume/fog.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
    BRUME_TARGET_GLSL,  /* GLSL 330; a snippet also suits later versions, and Vulkan's GLSL */
    BRUME_TARGET_ESSL,  /* GLSL ES 300 */
    BRUME_TARGET_SPIRV, /* SPIR-V 1.0 for Vulkan */
    BRUME_TARGET_HLSL,  /* shader model 5.0; 5.1 with a set, or a binding above 13 */
    BRUME_TARGET_MSL
};

/* Start from BRUME_SHADER_OPTIONS_INIT. Later releases add fields at the end only, with zero as their default. */
typedef struct brume_shader_options {
    uint32_t size;     /* of this struct */
    brume_fog_key key; /* with BRUME_MODE_DYNAMIC, the shader reads the whole key from the block */
    uint32_t target;
    uint32_t snippet;     /* not zero: a snippet, in place of a whole fragment shader */
    uint32_t color_index; /* not zero: an index in, a fogged index out */
    uint32_t dither;      /* not zero: ordered noise of under half an 8-bit step, on fogged RGBA pixels */
    uint32_t set;         /* of the block; HLSL's register space */
    uint32_t binding;
    const char* prefix;     /* of every function, input and output; null for "brume_fog" */
    const char* block_name; /* null for "BrumeFog" */
} brume_shader_options;

/* clang-format off */
#define BRUME_SHADER_OPTIONS_INIT {sizeof(brume_shader_options), {0, 0, 0, 0}, 0, 0, 0, 0, 0, 0, NULL, NULL}
/* clang-format on */

typedef struct brume_shader brume_shader;

/* The result holds either code or an error. It is null only when memory runs out, which the functions below accept. */
BRUME_KIT_API brume_shader* brume_shader_generate(const brume_shader_options* options);
BRUME_KIT_API void brume_shader_destroy(brume_shader* shader);

/* Null on success, else a sentence that says what was wrong. */
BRUME_KIT_API const char* brume_shader_error(const brume_shader* shader);

/* Text with a terminating zero, or SPIR-V aligned for uint32_t. Empty after an error. It lives as long as `shader`. */
BRUME_KIT_API const char* brume_shader_code(const brume_shader* shader);

/* In bytes, without the terminating zero. */
BRUME_KIT_API size_t brume_shader_size(const brume_shader* shader);

#ifdef __cplusplus
}
#endif

#endif
