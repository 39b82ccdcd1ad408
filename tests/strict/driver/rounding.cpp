// A GPU turns a texture coordinate into fixed point, with 8 bits below the texel. llvmpipe keeps the float.

#include "strict/driver/hooks.h"

namespace brume::strict {
namespace {

void set_source(GLuint shader, GLsizei count, const GLchar* const* strings, const GLint* lengths) {
    const int level = controls.rounding_level;
    std::string text = count == 1 && !lengths ? strings[0] : "";
    if (level < 0 || text.find("textureGrad") == std::string::npos) {
        return MESA(glShaderSource)(shader, count, strings, lengths);
    }
    const std::string steps = "(256.0 * vec2(textureSize(image, " + std::to_string(level) + ")))";
    text.insert(text.find('\n') + 1, "#define textureGrad(image, at, dx, dy) textureGrad(image, round((at) * " + steps +
                                         ") / " + steps + ", dx, dy)\n");
    const char* const source = text.c_str();
    MESA(glShaderSource)(shader, 1, &source, nullptr);
}

}  // namespace

Hooks rounding_hooks() {
    return {INSTEAD(glShaderSource, set_source)};
}

}  // namespace brume::strict
