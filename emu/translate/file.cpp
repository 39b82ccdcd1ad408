#include "translate/file.h"

#include <algorithm>

#include "translate/arb/program.h"
#include "translate/arb/scanner.h"
#include "translate/glsl/shader.h"
#include "translate/glsl/unit.h"
#include "translate/source_text.h"

namespace brume::translate {
namespace {

std::optional<Stage> stage_from_name(std::string_view name) {
    std::string lower(name);
    for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    if (lower.ends_with(".glsl")) lower.resize(lower.rfind('.'));
    for (const char* ending : {".vert", ".vs", ".vsh", ".vp", ".vertex"}) {
        if (lower.ends_with(ending)) return Stage::vertex;
    }
    for (const char* ending : {".frag", ".fs", ".fsh", ".fp", ".fragment"}) {
        if (lower.ends_with(ending)) return Stage::fragment;
    }
    return std::nullopt;
}

std::optional<Stage> stage_from_words(const std::string& text) {
    glsl::TextStore store;
    const glsl::Tokens source = glsl::tokenize(store.emplace_back(plain_lines(text)));
    for (const glsl::Token& token : glsl::preprocess(source, store).tokens) {
        if (token == "gl_Position" || token == "attribute" || token == "gl_Vertex") return Stage::vertex;
        if (token == "gl_FragColor" || token == "gl_FragData" || token == "gl_FragDepth" || token == "gl_FragCoord" ||
            token == "discard") {
            return Stage::fragment;
        }
    }
    return std::nullopt;
}

// The "!!" line that an ARB program starts with, or nothing.
std::string_view assembly_header(std::string_view text) {
    try {
        const std::string_view first = arb::Scanner(text).peek().text;
        return first.starts_with("!!") ? first : "";
    } catch (const arb::SyntaxError&) {
        return "";
    }
}

TranslatedFile translate_assembly(const std::string& text, Stage stage) {
    const arb::Translation translation = arb::translate(stage, text, {}, Form::standalone);
    if (translation.error_position >= 0) return {"", "ERROR: " + translation.error + "\n"};
    return {translation.stage.units[0], ""};
}

TranslatedFile translate_glsl(const std::string& text, std::string_view name, std::optional<Stage>& stage) {
    try {
        if (!stage) stage = stage_from_name(name);
        if (!stage) stage = stage_from_words(text);
        if (!stage) return {"", "ERROR: nothing says whether this is a vertex or a fragment shader; use --stage\n"};
        const glsl::Compiled compiled = glsl::compile(*stage, text, {});
        TranslatedFile out{"", compiled.log};
        if (compiled.unit) out.text = glsl::standalone_text(*compiled.unit, out.log);
        return out;
    } catch (const glsl::SourceError& error) {
        return {"", error.log};
    }
}

// ESSL has no rectangle textures, so such a sampler becomes a structure around a 2D one, with look-ups of its own.
constexpr std::string_view rectangles_as_2d = R"(
struct brume_Rectangle { sampler2D image; };
struct brume_ShadowRectangle { sampler2DShadow image; };
#define sampler2DRect brume_Rectangle
#define sampler2DRectShadow brume_ShadowRectangle
vec4 texture(sampler2DRect s, vec2 p) { return texture(s.image, p / vec2(textureSize(s.image, 0))); }
vec4 textureProj(sampler2DRect s, vec3 p) { return texture(s, p.xy / p.z); }
vec4 textureProj(sampler2DRect s, vec4 p) { return texture(s, p.xy / p.w); }
float texture(sampler2DRectShadow s, vec3 p) { return texture(s.image, p / vec3(textureSize(s.image, 0), 1)); }
float textureProj(sampler2DRectShadow s, vec4 p) { return texture(s, p.xyz / p.w); }
)";

void turn_into_essl(TranslatedFile& file, Stage stage) {
    const bool has_rectangles = file.text.find("sampler2DRect") != std::string::npos;
    if (has_rectangles) file.text.insert(file.text.find('\n', file.text.find("#version")), rectangles_as_2d);
    CrossCompiled compiled = cross_compile(stage, {file.text}, Language::essl);
    if (compiled.body.find("gl_ClipDistance") != std::string::npos) {
        compiled.prelude.insert(compiled.prelude.find('\n') + 1, "#extension GL_EXT_clip_cull_distance : require\n");
        file.log +=
            "WARNING: ESSL has clip distances only with EXT_clip_cull_distance, which the shader now requires\n";
    }
    if (compiled.body.find("Rectangle") != std::string::npos && has_rectangles) {
        file.log +=
            "WARNING: ESSL has no rectangle textures: give a 2D one to the member 'image' of each such sampler\n";
    }
    file.log += compiled.log;
    file.text = compiled.body.empty() ? "" : compiled.prelude + compiled.body;
    for (const auto& [uniform, values] : compiled.initializers) {
        file.log += "WARNING: ESSL has no initializer for a uniform, so the program must set '" + uniform + "'\n";
    }
}

}  // namespace

TranslatedFile translate_file(std::string_view bytes, std::string_view name, std::optional<Stage> stage,
                              Language language) {
    if (bytes.size() > max_source_bytes) return {"", "ERROR: the file is larger than 2 MiB\n"};
    const auto [text, first_latin1_line] = decode_file(bytes);
    if (text.find_first_not_of(" \t\r\n") == std::string::npos) return {"", "ERROR: the file is empty\n"};
    const std::string_view header = assembly_header(text);
    if (!header.empty() && !stage) stage = header.starts_with("!!ARBf") ? Stage::fragment : Stage::vertex;
    TranslatedFile out =
        header.empty() ? translate_glsl(text, name, stage) : translate_assembly(text, stage.value_or(Stage::vertex));
    if (language == Language::essl && stage && !out.text.empty()) turn_into_essl(out, *stage);
    if (first_latin1_line > 0) {
        out.log += "WARNING: line " + std::to_string(first_latin1_line) +
                   " is not UTF-8 and was read as Latin-1; if it is something else, convert the file first\n";
    }
    return out;
}

}  // namespace brume::translate
