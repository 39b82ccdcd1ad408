#include "translate/glsl/vocabulary.h"

#include <algorithm>
#include <array>

namespace brume::translate::glsl {
namespace {

constexpr size_t count_words(std::string_view text) {
    return static_cast<size_t>(std::count(text.begin(), text.end(), ' ')) + 1;
}

// A set of words, from a list of them with one space between each two.
template <const std::string_view& list>
bool listed(std::string_view word) {
    static constexpr auto words = [] {
        std::array<std::string_view, count_words(list)> split;
        std::string_view rest = list;
        for (std::string_view& one : split) {
            one = rest.substr(0, rest.find(' '));
            rest.remove_prefix(std::min(one.size() + 1, rest.size()));
        }
        std::sort(split.begin(), split.end());
        return split;
    }();
    return std::binary_search(words.begin(), words.end(), word);
}

constexpr std::string_view keywords_110 =
    "attribute const uniform varying break continue do for while if else in out inout float int void bool true false "
    "discard return mat2 mat3 mat4 vec2 vec3 vec4 ivec2 ivec3 ivec4 bvec2 bvec3 bvec4 sampler1D sampler2D sampler3D "
    "samplerCube sampler1DShadow sampler2DShadow sampler2DRect sampler2DRectShadow struct";
constexpr std::string_view keywords_120 =
    "centroid invariant mat2x2 mat2x3 mat2x4 mat3x2 mat3x3 mat3x4 mat4x2 mat4x3 mat4x4";
constexpr std::string_view array_samplers = "sampler1DArray sampler2DArray sampler1DArrayShadow sampler2DArrayShadow";

constexpr std::string_view forbidden =
    "asm class union enum typedef template this packed goto switch default inline noinline volatile public static "
    "extern external interface long short double half fixed unsigned input output hvec2 hvec3 hvec4 dvec2 dvec3 dvec4 "
    "fvec2 fvec3 fvec4 sampler3DRect sizeof cast namespace using";

constexpr std::string_view functions_110 =
    "radians degrees sin cos tan asin acos atan pow exp log exp2 log2 sqrt inversesqrt abs sign floor ceil fract mod "
    "min max clamp mix step smoothstep length distance dot cross normalize faceforward reflect refract matrixCompMult "
    "lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual any all not dFdx dFdy fwidth noise1 noise2 "
    "noise3 noise4";
constexpr std::string_view functions_120 = "outerProduct transpose";

constexpr std::string_view later_keywords =
    "layout flat smooth noperspective case uint uvec2 uvec3 uvec4 lowp mediump highp precision common partition active "
    "superp filter row_major patch sample subroutine precise buffer shared coherent restrict readonly writeonly "
    "atomic_uint resource";
constexpr std::string_view later_functions =
    "sinh cosh tanh asinh acosh atanh trunc round roundEven modf isnan isinf determinant inverse floatBitsToInt "
    "floatBitsToUint intBitsToFloat uintBitsToFloat texture textureSize textureProj textureLod textureOffset "
    "texelFetch texelFetchOffset textureProjOffset textureLodOffset textureProjLod textureProjLodOffset textureGrad "
    "textureGradOffset textureProjGrad textureProjGradOffset textureGather fma frexp ldexp";

constexpr std::string_view opaque_shapes =
    "1D 2D 3D Cube 2DRect 1DArray 2DArray CubeArray Buffer 2DMS 2DMSArray 1DShadow 2DShadow CubeShadow 1DArrayShadow "
    "2DArrayShadow CubeArrayShadow";

// isampler2D, image3D and their many kin.
bool is_later_opaque_type(std::string_view word) {
    for (const std::string_view family : {"sampler", "isampler", "usampler", "image", "iimage", "uimage"}) {
        if (word.starts_with(family) && listed<opaque_shapes>(word.substr(family.size()))) return true;
    }
    return false;
}

constexpr TextureFunction texture_functions[] = {
    {"texture1D", "texture"},
    {"texture2D", "texture"},
    {"texture3D", "texture"},
    {"textureCube", "texture"},
    {"shadow1D", "texture"},
    {"shadow2D", "texture"},
    {"texture1DProj", "textureProj"},
    {"texture2DProj", "textureProj"},
    {"texture3DProj", "textureProj"},
    {"shadow1DProj", "textureProj"},
    {"shadow2DProj", "textureProj"},
    {"texture1DLod", "textureLod"},
    {"texture2DLod", "textureLod"},
    {"texture3DLod", "textureLod"},
    {"textureCubeLod", "textureLod"},
    {"shadow1DLod", "textureLod"},
    {"shadow2DLod", "textureLod"},
    {"texture1DProjLod", "textureProjLod"},
    {"texture2DProjLod", "textureProjLod"},
    {"texture3DProjLod", "textureProjLod"},
    {"shadow1DProjLod", "textureProjLod"},
    {"shadow2DProjLod", "textureProjLod"},
    {"texture2DRect", "texture"},
    {"shadow2DRect", "texture"},
    {"texture2DRectProj", "textureProj"},
    {"shadow2DRectProj", "textureProj"},
    {"texture1DGradARB", "textureGrad", shader_texture_lod},
    {"texture2DGradARB", "textureGrad", shader_texture_lod},
    {"texture3DGradARB", "textureGrad", shader_texture_lod},
    {"textureCubeGradARB", "textureGrad", shader_texture_lod},
    {"texture2DRectGradARB", "textureGrad", shader_texture_lod},
    {"shadow1DGradARB", "textureGrad", shader_texture_lod},
    {"shadow2DGradARB", "textureGrad", shader_texture_lod},
    {"shadow2DRectGradARB", "textureGrad", shader_texture_lod},
    {"texture1DProjGradARB", "textureProjGrad", shader_texture_lod},
    {"texture2DProjGradARB", "textureProjGrad", shader_texture_lod},
    {"texture3DProjGradARB", "textureProjGrad", shader_texture_lod},
    {"texture2DRectProjGradARB", "textureProjGrad", shader_texture_lod},
    {"shadow1DProjGradARB", "textureProjGrad", shader_texture_lod},
    {"shadow2DProjGradARB", "textureProjGrad", shader_texture_lod},
    {"shadow2DRectProjGradARB", "textureProjGrad", shader_texture_lod},
    {"texture1DArray", "texture", texture_array},
    {"texture2DArray", "texture", texture_array},
    {"shadow1DArray", "texture", texture_array},
    {"shadow2DArray", "texture", texture_array},
    {"texture1DArrayLod", "textureLod", texture_array},
    {"texture2DArrayLod", "textureLod", texture_array},
    {"shadow1DArrayLod", "textureLod", texture_array},
};

}  // namespace

const TextureFunction* find_texture_function(std::string_view name, Dialect dialect) {
    if (!name.starts_with("texture") && !name.starts_with("shadow")) return nullptr;
    for (const TextureFunction& function : texture_functions) {
        if (function.name == name && (function.extension & ~dialect.extensions) == 0) return &function;
    }
    return nullptr;
}

bool is_keyword(std::string_view word, Dialect dialect) {
    return listed<keywords_110>(word) || (dialect.version >= 120 && listed<keywords_120>(word)) ||
           ((dialect.extensions & texture_array) && listed<array_samplers>(word));
}

bool is_forbidden(std::string_view word) {
    return listed<forbidden>(word);
}

bool is_lasting_function(std::string_view word, Dialect dialect) {
    return listed<functions_110>(word) || (dialect.version >= 120 && listed<functions_120>(word));
}

bool is_taken_later(std::string_view word) {
    return word.starts_with("brume_") || word == "BrumeFog" || listed<keywords_120>(word) ||
           listed<functions_120>(word) || listed<later_keywords>(word) || listed<later_functions>(word) ||
           is_later_opaque_type(word);
}

std::string_view checked_as(std::string_view word) {
    constexpr std::pair<std::string_view, std::string_view> table[] = {
        {"sampler1DArray", "sampler2D"},
        {"sampler2DArray", "sampler3D"},
        {"sampler1DArrayShadow", "sampler2DShadow"},
        {"sampler2DArrayShadow", "sampler2DShadow"},
        {"texture1DArray", "texture2D"},
        {"texture2DArray", "texture3D"},
        {"shadow1DArray", "shadow2D"},
        {"shadow2DArray", "shadow2DProj"},
        {"texture1DArrayLod", "texture2DLod"},
        {"texture2DArrayLod", "texture3DLod"},
        {"shadow1DArrayLod", "shadow2DLod"},
    };
    for (const auto& [newer, older] : table) {
        if (newer == word) return older;
    }
    return word;
}

}  // namespace brume::translate::glsl
