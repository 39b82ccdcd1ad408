#include "translate/arb/operands.h"

#include "translate/source_text.h"

namespace brume::translate::arb {
namespace {

constexpr std::string_view xyzw = "xyzw";

// Fragment programs may use rgba instead, but never a mixture.
std::string as_xyzw(std::string_view letters, const Token& where, Stage stage) {
    constexpr std::string_view rgba = "rgba";
    const bool colors = stage == Stage::fragment && letters.find_first_not_of(rgba) == std::string_view::npos;
    std::string out;
    for (const char letter : letters) {
        const size_t index = (colors ? rgba : xyzw).find(letter);
        if (index == std::string_view::npos) fail(where, quoted(letters) + " are not components of one kind");
        out += xyzw[index];
    }
    return out;
}

std::string shape_name(TextureTarget target) {
    constexpr const char* shapes[] = {"", "1D", "2D", "3D", "Cube", "2DRect"};
    return shapes[static_cast<int>(target)];
}

}  // namespace

std::string read_swizzle(Scanner& in, Stage stage, bool scalar) {
    if (!scalar && in.peek().text != ".") return std::string(xyzw);
    const Token letters = in.take_member(scalar ? "one component" : "a swizzle");
    std::string swizzle = as_xyzw(letters.text, letters, stage);
    if (swizzle.size() == 1) return swizzle.append(3, swizzle[0]);
    if (scalar) fail(letters, "a scalar operand has one component");
    if (swizzle.size() != 4) fail(letters, "a swizzle has one component or four");
    return swizzle;
}

std::string read_write_mask(Scanner& in, Stage stage) {
    if (in.peek().text != ".") return std::string(xyzw);
    const Token letters = in.take_member("a write mask");
    std::string mask = as_xyzw(letters.text, letters, stage);
    for (size_t i = 1; i < mask.size(); ++i) {
        if (xyzw.find(mask[i]) <= xyzw.find(mask[i - 1])) fail(letters, "a write mask has its components in order");
    }
    return mask;
}

std::string read_extended_swizzle(Scanner& in, Stage stage, const std::string& source) {
    std::string letters;
    std::string out = "vec4(";
    for (int i = 0; i < 4; ++i) {
        in.expect(",");
        if (i > 0) out += ", ";
        if (!in.accept("+") && in.accept("-")) out += "-";
        if (in.peek().text == "0" || in.peek().text == "1") {
            out.append(in.take().text).append(".0");
            continue;
        }
        if (in.peek().text.size() != 1) in.unexpected("0, 1 or a component");
        const Token letter = in.take_word("0, 1 or a component");
        letters += letter.text;
        out += source + "." + as_xyzw(letters, letter, stage).back();
    }
    return out + ")";
}

Texture read_texture_target(Scanner& in, bool shadow_allowed) {
    constexpr std::pair<std::string_view, Texture> targets[] = {
        {"1D", {TextureTarget::one_d}},
        {"2D", {TextureTarget::two_d}},
        {"3D", {TextureTarget::three_d}},
        {"CUBE", {TextureTarget::cube}},
        {"RECT", {TextureTarget::rectangle}},
        {"SHADOW1D", {TextureTarget::one_d, true}},
        {"SHADOW2D", {TextureTarget::two_d, true}},
        {"SHADOWRECT", {TextureTarget::rectangle, true}},
    };
    for (const auto& [name, texture] : targets) {
        if (in.peek().text != name) continue;
        if (texture.shadow && !shadow_allowed)
            fail(in.peek(), "a shadow target needs OPTION ARB_fragment_program_shadow");
        in.take();
        return texture;
    }
    in.unexpected("a texture target");
}

std::string sampler_type(Texture texture) {
    return "sampler" + shape_name(texture.target) + (texture.shadow ? "Shadow" : "");
}

std::string look_up(const Opcode& opcode, const Operand& coordinates, int unit, Texture texture, Form form,
                    Usage& usage) {
    const TextureTarget target = texture.target;
    const bool flat = target == TextureTarget::two_d || target == TextureTarget::rectangle;
    const size_t dimensions = texture.shadow ? 3 : target == TextureTarget::one_d ? 1 : flat ? 2 : 3;
    std::string where = coordinates.select(xyzw.substr(0, dimensions));
    bool is_projective = false;
    if (opcode.name == "TXP" && target == TextureTarget::cube) {
        where += " / " + coordinates.select("w");
    } else if (opcode.name == "TXP") {
        is_projective = true;
        where = coordinates.select(xyzw);
    } else if (opcode.name == "TXB" && target != TextureTarget::rectangle) {
        where += ", " + coordinates.select("w");
    }
    const std::string arguments = "(" + sampler_name(unit) + ", " + where + ")";
    const std::string ending = is_projective ? "Proj" : "";
    if (form == Form::standalone) {
        const std::string value = "texture" + ending + arguments;
        return texture.shadow ? "vec4(vec3(" + value + "), 1.0)" : value;
    }
    const std::string function = (texture.shadow ? "shadow" : "texture") + shape_name(target) + ending;
    usage.look_ups.insert(function);
    return "brume_" + function + arguments;
}

}  // namespace brume::translate::arb
