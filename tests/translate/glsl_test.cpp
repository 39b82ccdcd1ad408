#include <thread>

#include "translate/checks.h"
#include "translate/file.h"
#include "translate/glsl/shader.h"

namespace brume::translate {
namespace {

using namespace std::string_literals;

glsl::Linked link_sources(const std::vector<std::string>& vertex, const std::vector<std::string>& fragment) {
    std::vector<std::shared_ptr<const glsl::Unit>> units;
    for (const Stage stage : {Stage::vertex, Stage::fragment}) {
        for (const std::string& source : stage == Stage::vertex ? vertex : fragment) {
            const glsl::Compiled compiled = glsl::compile(stage, source, {});
            EXPECT_TRUE(compiled.unit) << compiled.log << source;
            if (compiled.unit) units.push_back(compiled.unit);
        }
    }
    return glsl::link(units);
}

// Gives the driver's text, after checking it.
TranslatedStage for_driver(Stage stage, const std::string& source) {
    const glsl::Linked linked = stage == Stage::vertex ? link_sources({source}, {}) : link_sources({}, {source});
    EXPECT_TRUE(linked.valid) << linked.log;
    const TranslatedStage& out = stage == Stage::vertex ? linked.vertex : linked.fragment;
    for (const std::string& unit : out.units) EXPECT_TRUE(is_core_glsl(stage, driver_text(stage, out.usage, unit)));
    return out;
}

// Gives the stand-alone text, after checking both forms.
std::string both_forms(Stage stage, const std::string& source) {
    for_driver(stage, source);
    const TranslatedFile file = translate_file(source, "", stage);
    EXPECT_TRUE(is_core_glsl(stage, file.text)) << file.log;
    return file.text;
}

std::string fragment(const std::string& source) {
    return both_forms(Stage::fragment, source);
}

std::string refusal(const std::string& source) {
    const glsl::Compiled compiled = glsl::compile(Stage::fragment, source, {});
    EXPECT_FALSE(compiled.unit) << source.substr(0, 200);
    return compiled.log;
}

TEST(Glsl, EveryBuiltInUniformAndConstantHasACounterpart) {
    std::vector<std::string> values = {"gl_NormalMatrix[0]",
                                       "gl_NormalScale",
                                       "gl_DepthRange.diff",
                                       "gl_ClipPlane[5]",
                                       "gl_Point.sizeMin",
                                       "gl_Point.distanceQuadraticAttenuation",
                                       "gl_FrontMaterial.shininess",
                                       "gl_BackMaterial.emission",
                                       "gl_LightSource[7].spotCosCutoff",
                                       "gl_LightSource[0].halfVector",
                                       "gl_LightModel.ambient",
                                       "gl_FrontLightModelProduct.sceneColor",
                                       "gl_BackLightModelProduct.sceneColor",
                                       "gl_FrontLightProduct[1].diffuse",
                                       "gl_BackLightProduct[1].specular",
                                       "gl_TextureEnvColor[3]",
                                       "gl_Fog.color",
                                       "gl_Fog.density",
                                       "gl_Fog.start",
                                       "gl_Fog.end",
                                       "gl_Fog.scale",
                                       "gl_MaxLights",
                                       "gl_MaxClipPlanes",
                                       "gl_MaxTextureUnits",
                                       "gl_MaxTextureCoords",
                                       "gl_MaxVertexAttribs",
                                       "gl_MaxVertexUniformComponents",
                                       "gl_MaxVaryingFloats",
                                       "gl_MaxVertexTextureImageUnits",
                                       "gl_MaxCombinedTextureImageUnits",
                                       "gl_MaxTextureImageUnits",
                                       "gl_MaxFragmentUniformComponents",
                                       "gl_MaxDrawBuffers"};
    for (const char* form : {"", "Inverse", "Transpose", "InverseTranspose"}) {
        for (const char* matrix : {"gl_ModelView", "gl_Projection", "gl_ModelViewProjection", "gl_Texture"}) {
            values.push_back(matrix + "Matrix"s + form + "[1][2]");
        }
    }
    for (const char* plane : {"S", "T", "R", "Q"}) {
        values.push_back("gl_EyePlane"s + plane + "[0]");
        values.push_back("gl_ObjectPlane"s + plane + "[7]");
    }
    std::string sum = "vec4(0.0";
    for (const std::string& value : values) sum.append(" + float(").append(value).append(")");
    fragment("void main() { gl_FragColor = " + sum + "); }");
    both_forms(Stage::vertex, "void main() { gl_Position = " + sum + "); }");
}

TEST(Glsl, ReportsWhatAVertexShaderReadsAndWrites) {
    const std::string source = R"(#version 120
        attribute mat3 basis; attribute vec4 idle;
        const int count = 3;
        invariant varying vec2 taps[count * 2];
        invariant gl_Position;
        varying vec4 gl_TexCoord[6];
        void main() {
            gl_Position = ftransform();
            taps[0] = (basis * gl_Normal).xy;
            gl_TexCoord[0] = gl_TexCoord[5] = gl_MultiTexCoord7;
            gl_FrontColor = gl_Color; gl_BackSecondaryColor = gl_SecondaryColor;
            gl_FogFragCoord = gl_PointSize = gl_FogCoord;
            gl_ClipVertex = gl_Vertex;
        })";
    EXPECT_TRUE(
        has(both_forms(Stage::vertex, source), "gl_ClipDistance[7] = dot(brume_ClipVertex, brume_ClipPlane[7])"));
    const TranslatedStage stage = for_driver(Stage::vertex, source);
    EXPECT_EQ(stage.usage.tex_coords, 0b100001);
    EXPECT_TRUE(stage.usage.has("ClipVertex") && stage.usage.has("PointSize") && !stage.usage.has("BackColor"));
    ASSERT_EQ(stage.varyings.size(), 1U);
    EXPECT_EQ(stage.varyings[0].type + " " + stage.varyings[0].name, "vec2 brume_v_taps");
    EXPECT_EQ(stage.varyings[0].array_size, 6);
    ASSERT_EQ(stage.inputs.size(), 7U);
    EXPECT_EQ(glsl::in_users_words(stage.inputs.back().name), "basis");
    EXPECT_EQ(stage.inputs.back().columns, 3);
}

// Each varying as "type name[size] qualifiers;", in the order of their names.
std::string varyings_of(const std::string& declarations, const std::string& body = "") {
    const std::string source = "#version 120\n" + declarations + "void main() { gl_Position = gl_Vertex;" + body + "}";
    std::string out;
    for (const Varying& varying : link_sources({source}, {}).vertex.varyings) {
        out += varying.type + " " + glsl::in_users_words(varying.name);
        if (varying.array_size > 0) out += "[" + std::to_string(varying.array_size) + "]";
        out += (varying.invariant ? " invariant"s : "") + (varying.centroid ? " centroid;" : ";");
    }
    return out;
}

TEST(GlslDeclarations, VaryingsKeepTheirTypesAndQualifiers) {
    EXPECT_EQ(varyings_of("varying float a, b[2]; centroid varying mat3 c; invariant centroid varying mat2x4 d;"
                          "varying vec3[3] e, f; invariant a, f;"),
              "float a invariant;float b[2];mat3x3 c centroid;mat2x4 d invariant centroid;vec3 e[3];"
              "vec3 f[3] invariant;");
}

TEST(GlslDeclarations, ASizeIsAnyConstantExpression) {
    const auto size = [](const std::string& before, const std::string& expression) {
        return varyings_of(before + "varying float v[" + expression + "];");
    };
    EXPECT_EQ(size("", "gl_MaxLights / 4"), "float v[2];");
    EXPECT_EQ(size("const float x = 9.0f, y = sqrt(x);", "int(y)"), "float v[3];");
    EXPECT_EQ(size("const int n = 2; struct S { int k[n]; }; const S s = S(int[](1, 4));", "s.k[1]"), "float v[4];");
    EXPECT_EQ(size("uniform sampler2D maps[5];", "maps.length()"), "float v[5];");
    EXPECT_EQ(size("float f() { return 1.0; } float a[] = float[](f(), max(f(), 2.0));", "a.length()"), "float v[2];");
    EXPECT_EQ(size("uniform vec2 a[6]; vec2 b[] = a;", "b.length()"), "float v[6];");
    EXPECT_EQ(size("const mat2 unfoldable = transpose(mat2(1.0)); const int n = 7;", "n"), "float v[7];");
}

TEST(GlslDeclarations, AnArrayWithNoSizeReachesItsHighestIndex) {
    EXPECT_EQ(varyings_of("varying float v[];"), "float v[1];");
    EXPECT_EQ(varyings_of("varying float v[]; const int n = 9;", "const int n = 2; v[n + 1] = v[0];"), "float v[4];");
    EXPECT_EQ(varyings_of("varying float v[]; void f() { v[1] = 0.0; } varying float v[5];"), "float v[5];");
}

TEST(GlslDeclarations, AHiddenAttributeIsNotInUse) {
    const auto uses_a = [](const std::string& code) {
        const std::string source = "#version 120\nattribute float a; void main() { gl_Position = gl_Vertex; }" + code;
        return link_sources({source}, {}).vertex.inputs.size() == 2;
    };
    EXPECT_FALSE(uses_a("float f(const in float b, float a) { return a; }"));
    EXPECT_FALSE(uses_a("struct S { float a; }; float f(S s) { return s.a + s.a; }"));
    EXPECT_FALSE(uses_a("void f() { float b, a = 1.0, c = a; { b = a; } }"));
    EXPECT_FALSE(uses_a("void f() { for (int a = 0; a < 2; ++a) if (a > 0) do --a; while (a > 5); else a += 2; }"));
    EXPECT_FALSE(uses_a("void f() { while (bool a = false) a = !a; }"));
    EXPECT_TRUE(uses_a("float f(float a); float g() { return a; }"));
    EXPECT_TRUE(uses_a("void f() { float a = a; }"));
    EXPECT_TRUE(uses_a("float f() { { float a; } for (int a = 0; a < 2; ++a) {} return (a); }"));
    EXPECT_TRUE(uses_a("void f() { if (false) float a; else gl_PointSize = a; }"));
    EXPECT_TRUE(uses_a("float early = a;"));
}

TEST(GlslDeclarations, SamplersInStructuresWithAComputedSize) {
    const std::string source =
        R"(const int n = 1; struct Light { float w; sampler2DShadow map; }; uniform Light l[n + 1];
        void main() { for (int i = 0; i < 2; ++i) gl_FragColor += shadow2D(l[i].map, vec3(0.5)); })";
    EXPECT_TRUE(link_sources({}, {source}).fragment.usage.look_ups.contains("shadow2D"));
}

TEST(GlslDeclarations, AVariableHoldsAMillionNumbersAtMost) {
    for (const char* source :
         {"void f() { const int n = 1024; mat4 a[n * 64 + 1]; }",
          "const int n = 1024; struct S { vec4 v[n]; }; uniform S a[257];", "void f(float[2000000] a) {}",
          "float a[]; void f() { a[2 * 1000000] = 1.0; }", "gl_LightSourceParameters a[100000];"}) {
        EXPECT_TRUE(has(refusal("#version 120\n"s + source), "0:2: 'a' holds over a million")) << source;
    }
    EXPECT_TRUE(glsl::compile(Stage::fragment, "const int n = 1024; mat4 a[n * 64];", {}).unit);
    EXPECT_TRUE(has(refusal("#version 120\nfloat[2] f(); float a[f().length()];"), "0:2: an array's size"));
}

TEST(Glsl, AnIndexThatIsNoLiteralMayReachEveryElement) {
    const TranslatedStage stage =
        for_driver(Stage::fragment,
                   "varying vec4 gl_TexCoord[8]; uniform int i; void main() { gl_FragData[2] = gl_TexCoord[i]; }");
    EXPECT_EQ(stage.usage.tex_coords, 0xFF);
    EXPECT_EQ(stage.usage.frag_data, 3);
}

TEST(Glsl, OldTextureFunctions) {
    const std::string text = fragment(R"(
        #extension GL_ARB_shader_texture_lod : require
        #extension GL_EXT_texture_array : enable
        uniform sampler1D a; uniform sampler2D b; uniform sampler3D c; uniform samplerCube d; uniform sampler2DRect e;
        uniform sampler1DShadow f; uniform sampler2DShadow g; uniform sampler2DRectShadow h; uniform sampler2DArray k;
        void main() {
            vec4 p = gl_TexCoord[0];
            gl_FragColor = texture1D(a, p.x, 1.0) + texture1DProj(a, p) + texture2DProjLod(b, p, 0.0) +
                texture2DGradARB(b, p.xy, p.xy, p.zw) + texture3DProj(c, p) + textureCubeLod(d, p.xyz, 2.0) +
                texture2DRect(e, p.xy) + texture2DRectProj(e, p.xyz) + shadow1D(f, p.xyz).aaaa +
                shadow2DProj(g, shadow2D(g, p.xyz)) + shadow2DRect(h, p.xyz) + texture2DArray(k, p.xyz);
        })");
    EXPECT_TRUE(has(text, "vec4(vec3(texture(f, p.xyz)), 1.0).aaaa"));
}

TEST(Glsl, SamplersIndexedInALoop) {
    const std::string source = R"(uniform sampler2DShadow maps[2]; uniform sampler2D layers[3];
        vec4 tap(sampler2D layer) { return texture2D(layer, vec2(0.5)); }
        void main() { for (int i = 0; i < 2; ++i) gl_FragColor += shadow2D(maps[i], vec3(0.5)) * tap(layers[i + 1]); })";
    for_driver(Stage::fragment, source);
    EXPECT_EQ(link_sources({}, {source}).fragment.usage.look_ups, (decltype(Usage::look_ups){"shadow2D", "texture2D"}));
}

TEST(Glsl, NamesThatLaterVersionsTook) {
    const std::string text = fragment(R"(
        uniform sampler2D texture; varying float flat, smooth;
        struct layout { float sample; vec4 position; };
        mat2 transpose(mat2 m) { return m; }
        float round(float uint) { return floor(uint + 0.5); }
        uniform vec4 brume_FragColor, position, _x;
        void main() {
            layout centroid = layout(round(flat), gl_LightSource[0].position + position);
            gl_FragColor = texture2D(texture, transpose(mat2(1.0))[0]) * centroid.sample + brume_FragColor + _x;
        })");
    EXPECT_TRUE(has(text, "texture(brume_u_texture, "));
    EXPECT_EQ(glsl::in_users_words("brume_u_brume_x[2].brume_u_flat brume_u0_x brume_Fog"),
              "brume_x[2].flat _x gl_Fog");
}

TEST(Glsl, InVersion110AVariableDoesNotHideAFunction) {
    fragment("void main() { float dot = dot(gl_Color, gl_Color); gl_FragColor = vec4(dot + dot(1.0, 2.0)); }");
}

TEST(Glsl, ForgivesWhatMesaForgives) {
    fragment("void main() { gl_FragColor = vec4(gl_PointCoord, 1.0f, 2.5e1F); };");
    fragment("uniform int n; void main() { gl_FragColor = vec4(min(n, 4) + clamp(n, 0, 1)); }");
    fragment("#define SET(n) gl_Tex##Coord[n] + \\\n vec4(n)\nvoid main() { gl_FragColor = SET(2); }");
    fragment(
        "vec4 lit(gl_LightSourceParameters l) { return l.ambient; }\n"
        "void main() { gl_FragColor = lit(gl_LightSource[1]); }");
    EXPECT_TRUE(glsl::compile(Stage::vertex, "#version 120\nconst mat2 m = transpose(mat2(1, 2, 3, 4));", {}).unit);
    EXPECT_TRUE(glsl::compile(Stage::vertex, "// nothing", {}).unit);
}

TEST(Glsl, GlobalInitializersRunAfterTheInputsAreThere) {
    const TranslatedStage stage = for_driver(
        Stage::fragment, "const float k = 2.0; vec4 a = vec4(k), b = gl_Color; void main() { gl_FragColor = a + b; }");
    ASSERT_EQ(stage.units.size(), 1U);
    EXPECT_TRUE(has(stage.units[0], "brume_u_a = vec4 ( brume_u_k ) , brume_u_b ;"));
    EXPECT_TRUE(has(stage.units[0], "() { brume_u_b = brume_Color ; }"));
}

TEST(Glsl, PreprocessorKnowsOnlyBrumesExtensionsAndTheShadersVersion) {
    fragment(R"(#version 120
        #if __VERSION__ != 120 || defined(GL_ARB_gpu_shader5) || !defined GL_ARB_texture_rectangle || defined GL_ES
        #error wrong
        #elif 1 || 1 / 0
        #define TWICE(x) ((x) + (x))
        #define f(x) x + f
        #else
        ' #nonsense
        #endif
        #if TWICE(TWICE(0x10)) != 64 || (2 + 3 * 4 << 1) != 28 || -7 / 2 != -3 || 010 != 8 || __LINE__ != 10
        #error arithmetic
        #endif
        void main() { float f = 1.0; gl_FragColor = vec4(f(f(2.0))); })");
    EXPECT_TRUE(has(refusal("#extension GL_ARB_gpu_shader5 : require\n"), "0:1: the extension 'GL_ARB_gpu_shader5'"));
    EXPECT_TRUE(has(refusal("#version 130\n"), "'130' is not supported"));
}

TEST(Glsl, ErrorsNameTheUsersLineAndWords) {
    EXPECT_TRUE(has(refusal("void main() {\r\n/* a\r\n b */\r\n  gl_FragColor = texture;\r\n}"), "0:4: 'texture'"));
    EXPECT_TRUE(has(refusal("#define A \\\n 1.0\n" + repeat("\n", 100) + "int i = A;"), "0:103:"));
    EXPECT_TRUE(has(refusal("#line 40 3\nvoid main() { oops(); }"), "3:41: 'oops'"));
    EXPECT_TRUE(has(refusal("\nvoid main() {\n\n"), "0:2: this '{' is not closed"));
    EXPECT_TRUE(has(refusal("\n\n/* open"), "0:3: this comment never ends"));
    EXPECT_TRUE(has(refusal("\n#if 1\n"), "0:2: this conditional has no #endif"));
    EXPECT_TRUE(has(refusal("\nfloat caf\xE9;"), "0:2: unexpected character '\\xE9'"));
    EXPECT_TRUE(has(refusal("\nfloat x = 1;"), "0:2:"));
    EXPECT_TRUE(has(refusal("void main() { gl_FragColor = vec4(0.0);\n gl_FragData[0] = vec4(0.0); }"), "0:2:"));
}

TEST(Glsl, PastItsLimitsAShaderIsRefused) {
    std::string doubling = "#define A0 x\n";
    std::string structures = "struct S0 { float x; };";
    for (int i = 1; i < 60; ++i) {
        const std::string n = std::to_string(i);
        const std::string before = std::to_string(i - 1);
        doubling.append("#define A").append(n).append(" A").append(before).append(" A").append(before).append("\n");
        structures.append("struct S").append(n).append(" { S").append(before).append(" a, b; };");
    }
    EXPECT_TRUE(has(refusal(doubling + "A59"), "a million tokens"));
    EXPECT_TRUE(has(refusal(structures), "65536 members"));
    EXPECT_TRUE(has(refusal(repeat(" ", max_source_bytes + 1)), "2 MiB"));
    EXPECT_TRUE(has(refusal("float x = " + repeat("(", 257)), "256 deep"));
    EXPECT_TRUE(has(refusal(repeat("#if 1\n", 257)), "256 deep"));
    EXPECT_TRUE(has(refusal("#if " + repeat("!", 9999) + "1"), "256 deep"));
    EXPECT_TRUE(has(refusal("#define F(x) x\n" + repeat("F(", 300) + repeat(")", 300)), "256 deep"));
    EXPECT_TRUE(has(refusal("uniform float u; float x = u" + repeat("+u", 5000) + ";"), "4096 operators"));
    EXPECT_TRUE(has(refusal("void main() {" + repeat("if (true) {} else ", 5000) + ";}"), "4096 operators"));
    EXPECT_TRUE(has(refusal("void main() {\nvec4 a[100000000]; a[0].x = 1.0; }"), "0:2: 'a' holds over a million"));
    fragment("#version 120\nfloat a[] = float[](0" + repeat(", -1.0", 9999) + "); void main() {" +
             repeat("if (a[1] > 0.0) { gl_FragColor.x += 1.0; }", 5000) + "}");
}

TEST(Glsl, ThreadsCompileSideBySide) {
    std::vector<std::jthread> threads(4);
    for (std::jthread& thread : threads) {
        thread = std::jthread([] {
            for (int i = 0; i < 10; ++i) fragment("void main() { gl_FragColor = gl_Fog.color * gl_Color; }");
        });
    }
}

TEST(GlslLink, RefusesWhatTheDriverCouldNotSee) {
    const std::string position = "void main() { gl_Position = gl_Vertex; }";
    EXPECT_TRUE(has(link_sources({"void main() {}"}, {}).log, "gl_Position"));
    EXPECT_TRUE(has(link_sources({position}, {"void f() {}"}).log, "no fragment shader has a main()"));
    EXPECT_TRUE(
        has(link_sources({"vec4 v = gl_Color;" + position, "vec4 v = gl_Color;"}, {}).log, "'v' has more than"));
    EXPECT_TRUE(link_sources({position, "void f() {}"}, {}).valid);
}

TEST(GlslFile, KeepsCommentsMacrosAndLayout) {
    const std::string text = fragment(R"(// Mist.
#define TAPS 2 /* few */
varying vec2 uv;   // from the mesh
#ifdef NIGHT
varying vec4 moon;
#endif
void main() { gl_FragColor = mix(gl_Fog.color, gl_Color, uv.x); })");
    EXPECT_TRUE(
        has(text, "// Mist.\n#define TAPS 2 /* few */\nin vec2 uv;   // from the mesh\n#ifdef NIGHT\nin vec4 moon;"));
    EXPECT_TRUE(has(text, "uniform BrumeFog"));
    EXPECT_TRUE(has(text, "mix(brume_Fog().color, brume_FrontColor, uv.x)"));
}

TEST(GlslFile, ReadsTextAsPeopleSaveIt) {
    const std::string lines[] = {"#version 120", "// caf\xC3\xA9", "void main() { gl_FragColor = vec4(1); }"};
    const auto joined = [&](const std::string& end) { return lines[0] + end + lines[1] + end + lines[2]; };
    const std::string latin1 = lines[0] + "\n// caf\xE9\n" + lines[2];
    std::string utf16 = "\xFF\xFE";
    for (const char c : latin1) utf16 += {c, '\0'};
    const std::string clean = translate_file(joined("\n") + "\n", "a.frag", {}).text;
    EXPECT_TRUE(has(clean, lines[1]));
    for (const std::string& saved : {joined("\r\n"), joined("\r"), "\xEF\xBB\xBF" + joined("\n"), latin1, utf16}) {
        EXPECT_EQ(translate_file(saved, "a.txt", {}).text, clean);
    }
    EXPECT_TRUE(glsl::compile(Stage::fragment, "\xEF\xBB\xBF" + latin1 + '\0', {}).unit);
    EXPECT_TRUE(has(translate_file(latin1, "a.frag", {}).log, "line 2 is not UTF-8"));
    EXPECT_TRUE(has(translate_file("float f();", "a.glsl", {}).log, "--stage"));
}

}  // namespace
}  // namespace brume::translate
