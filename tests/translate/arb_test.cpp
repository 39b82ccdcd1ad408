#include "translate/arb/program.h"
#include "translate/checks.h"

namespace brume::translate {
namespace {

std::string whole(Stage stage, const std::string& body) {
    return (stage == Stage::vertex ? "!!ARBvp1.0\n" : "!!ARBfp1.0\n") + body + "\nEND";
}

// Gives the stand-alone form, after checking both.
arb::Translation accepted(Stage stage, const std::string& body) {
    const arb::Translation driver = arb::translate(stage, whole(stage, body), {}, Form::driver);
    arb::Translation standalone = arb::translate(stage, whole(stage, body), {}, Form::standalone);
    EXPECT_EQ(driver.error_position, -1) << driver.error;
    standalone.stage.units.resize(1);
    if (driver.error_position >= 0) return standalone;
    EXPECT_TRUE(is_core_glsl(stage, driver_text(stage, driver.stage.usage, driver.stage.units[0])));
    EXPECT_TRUE(is_core_glsl(stage, standalone.stage.units[0]));
    return standalone;
}

// The '^' in `body` marks where the error is, and is taken out.
void expect_error(Stage stage, const std::string& body, const std::string& message) {
    std::string source = whole(stage, body);
    const size_t mark = source.find('^');
    const arb::Translation translation = arb::translate(stage, source.erase(mark, 1), {}, Form::driver);
    EXPECT_EQ(translation.error_position, static_cast<int>(mark)) << body;
    EXPECT_TRUE(has(translation.error, message));
}

// GLSL leaves derivatives undefined after a discard.
TEST(Arb, NoLookUpFollowsADiscard) {
    const std::string kill = "KIL fragment.color;", look_up = "TEX result.color, fragment.texcoord, texture, 2D;";
    const std::vector<std::string> bodies{kill + look_up, look_up + kill, kill + look_up + kill};
    for (const std::string& body : bodies) {
        const std::string text = accepted(Stage::fragment, body).stage.units[0];
        EXPECT_TRUE(has(text, "discard"));
        EXPECT_GT(text.find("discard"), text.rfind("texture(")) << text;
    }
}

TEST(Arb, EveryInstructionWithEveryMask) {
    const std::vector<std::string> shared = {"ABS a",
                                             "ADD a, -b",
                                             "DP3 a, b",
                                             "DP4 a, b.wzyx",
                                             "DPH a, b",
                                             "DST a, b",
                                             "EX2 a.x",
                                             "FLR a",
                                             "FRC -a.y",
                                             "LG2 a.w",
                                             "LIT a",
                                             "MAD a, b, {1, 2}",
                                             "MAX a, 0.5",
                                             "MIN a, -2",
                                             "MOV +a",
                                             "MUL a, b",
                                             "POW a.x, b.y",
                                             "RCP -a.z",
                                             "RSQ a.x",
                                             "SGE a, b",
                                             "SLT a, b",
                                             "SUB a, -b",
                                             "SWZ a, -x, 0, -1, w",
                                             "XPD a, b"};
    const std::vector<std::string> vertex = {"EXP a.x", "LOG a.y"};
    const std::vector<std::string> fragment = {"CMP a, b, a.bgra",
                                               "COS a.r",
                                               "LRP a, b, a",
                                               "SCS a.x",
                                               "SIN a.x",
                                               "TEX a, texture, 1D",
                                               "TXB a, texture[1], 2D",
                                               "TXP a, texture[2], 3D",
                                               "TXP a, texture[3], CUBE",
                                               "TXB a, texture[4], RECT",
                                               "TXP a, texture[5], SHADOW1D",
                                               "TXB a, texture[6], SHADOW2D",
                                               "TEX -a.x, texture[15], SHADOWRECT"};
    for (const Stage stage : {Stage::vertex, Stage::fragment}) {
        const bool is_vertex = stage == Stage::vertex;
        std::string body = is_vertex ? "TEMP a, b;" : "OPTION ARB_fragment_program_shadow; TEMP a, b; KIL -a.x;";
        for (const auto* group : {&shared, is_vertex ? &vertex : &fragment}) {
            for (const std::string& instruction : *group) {
                for (const char* mask : {"", ".y", ".xw", ".yzw"}) {
                    body.append(instruction, 0, 3).append(is_vertex ? " a" : "_SAT a").append(mask).append(",");
                    body.append(instruction, 3).append(";\n");
                }
            }
        }
        accepted(stage, body);
    }
}

TEST(Arb, EveryBinding) {
    const std::vector<std::string> shared = {"state.material.shininess",
                                             "state.material.back.emission",
                                             "state.light[7].position",
                                             "state.light[0].half",
                                             "state.light[1].attenuation",
                                             "state.light[2].spot.direction",
                                             "state.lightmodel.ambient",
                                             "state.lightmodel.scenecolor",
                                             "state.lightmodel.back.scenecolor",
                                             "state.lightprod[3].front.specular",
                                             "state.fog.color",
                                             "state.fog.params",
                                             "state.matrix.mvp.row[3]",
                                             "state.matrix.modelview[0].invtrans.row[0]",
                                             "state.matrix.projection.inverse.row[1]",
                                             "state.matrix.texture[7].transpose.row[2]",
                                             "state.matrix.program[7].row[0]",
                                             "program.env[255]",
                                             "program.local[9]",
                                             "1e40",
                                             "{.5, -1., +2e-1}"};
    const std::vector<std::string> vertex = {"state.texgen.eye.s", "state.texgen[7].object.q", "state.clip[5].plane",
                                             "state.point.size",   "state.point.attenuation",  "vertex.position",
                                             "vertex.normal",      "vertex.color.primary",     "vertex.color.secondary",
                                             "vertex.fogcoord",    "vertex.texcoord",          "vertex.texcoord[7]",
                                             "vertex.attrib[6]"};
    const std::vector<std::string> fragment = {"state.texenv[1].color", "state.depth.range",        "fragment.position",
                                               "fragment.color",        "fragment.color.secondary", "fragment.fogcoord",
                                               "fragment.texcoord[7]"};
    for (const Stage stage : {Stage::vertex, Stage::fragment}) {
        std::string body = stage == Stage::fragment
                               ? "MOV result.depth.z, 0;"
                               : "MOV result.position, 0; MOV result.fogcoord.x, 0; MOV result.pointsize, 1;"
                                 "MOV result.color.back.secondary.xy, 0; MOV result.texcoord[3], 0;";
        for (const auto* group : {&shared, stage == Stage::vertex ? &vertex : &fragment}) {
            for (const std::string& binding : *group) {
                body.append("ADD result.color, ").append(binding).append(", -").append(binding).append(" .w;\n");
            }
        }
        const arb::Facts facts = accepted(stage, body).facts;
        EXPECT_EQ(facts.env_parameters, 256);
        EXPECT_EQ(facts.local_parameters, 10);
    }
}

TEST(Arb, AnIndexedArrayIsReadRunByRun) {
    const std::string text = accepted(Stage::vertex, R"(
        PARAM c[] = { 1, {2, 3}, state.matrix.mvp, program.local[10..19], state.fog.color };
        ADDRESS A0;
        ARL A0.x, vertex.position.x;
        ADD result.position, c[A0.x - 2], c[7];)")
                                 .stage.units[0];
    EXPECT_TRUE(has(text, "if (i >= 2 && i <= 5) return brume_ModelViewProjectionMatrixTranspose[i - 2];"));
    EXPECT_TRUE(has(text, "if (i >= 6 && i <= 15) return brume_VertexLocal[i + 4];"));
    EXPECT_TRUE(has(text, "gl_Position = c(A0 - 2) + brume_VertexLocal[11];"));
}

TEST(Arb, Options) {
    const std::pair<std::string, arb::FogOption> options[] = {
        {"linear", arb::FogOption::linear}, {"exp", arb::FogOption::exp}, {"exp2", arb::FogOption::exp2}};
    for (const auto& [name, option] : options) {
        const arb::Translation fogged = accepted(Stage::fragment, "OPTION ARB_fog_" + name + "; MOV result.color, 1;");
        EXPECT_EQ(fogged.facts.fog, option);
        EXPECT_TRUE(has(fogged.stage.units[0], "uniform BrumeFog"));
    }
    EXPECT_EQ(accepted(Stage::fragment, "OPTION ARB_draw_buffers; MOV result.color[2], 1;").stage.usage.frag_data, 3);
    EXPECT_TRUE(has(accepted(Stage::vertex, "OPTION ARB_position_invariant;").stage.units[0],
                    "gl_Position = brume_ModelViewProjectionMatrix * brume_Vertex;"));
}

TEST(Arb, CountsItsResources) {
    const arb::Counts counts = accepted(Stage::fragment, R"(
        ATTRIB idle = fragment.color; PARAM k = 2; TEMP a, b;
        TEX a, fragment.texcoord[0], texture[0], 2D;
        MAD b, a, k, 2;
        TEX a, b, texture[1], 2D;
        MOV result.color, a;)")
                                   .facts.counts;
    EXPECT_EQ(counts.instructions, 4);
    EXPECT_EQ(counts.texture_instructions, 2);
    EXPECT_EQ(counts.texture_indirections, 2);
    EXPECT_EQ(counts.temporaries, 2);
    EXPECT_EQ(counts.parameters, 1);
    EXPECT_EQ(counts.attributes, 1);
}

TEST(Arb, NamesAndCommentsStayText) {
    const std::string text = accepted(Stage::vertex,
                                      "# first \\\r\nTEMP half, dot, a$b, gl_x, i; ALIAS also = i; # second */\r\n"
                                      "DP3 also, half, dot;\nEND ' anything")
                                 .stage.units[0];
    EXPECT_TRUE(has(text, "    // first\n"));
    EXPECT_TRUE(has(text, "vec4 i = vec4(0.0);  // second */\n    i = vec4(dot("));
}

TEST(Arb, AnErrorHasItsPositionAndLine) {
    expect_error(Stage::vertex, "TEMP a;\r\nMOV a, ^b;", "line 3: 'b' is not declared");
    expect_error(Stage::vertex, "TEMP a, ^a;", "already declared");
    expect_error(Stage::vertex, "TEMP a; ^TEX a, a, texture, 2D;", "not an instruction");
    expect_error(Stage::vertex, "TEMP a; MOV a.^yx, a;", "in order");
    expect_error(Stage::vertex, "TEMP a; MOV a, a.^rgba;", "components");
    expect_error(Stage::vertex, "TEMP a; RCP a, a^;", "one component");
    expect_error(Stage::vertex, "TEMP a; MOV a, program.env[^256];", "the largest is 255");
    expect_error(Stage::vertex, "PARAM ^p[3] = { state.matrix.mvp };", "given 4");
    expect_error(Stage::vertex, "TEMP a; ADD a, vertex.normal, vertex^.attrib[2];", "both bound");
    expect_error(Stage::vertex, "OPTION ARB_position_invariant; MOV result^.position, 0;", "position-invariant");
    expect_error(Stage::vertex, "OUTPUT o = result.color; MOV o, ^o;", "cannot be read");
    expect_error(Stage::fragment, "OPTION ARB_fog_exp; OPTION ^ARB_fog_linear;", "one kind of fog");
    expect_error(Stage::fragment, "TEMP a; TEX a, a, texture, 2D; TEX a, a, texture[0], ^3D;", "another target");
    expect_error(Stage::fragment, "TEMP a; TEX a, a, texture, ^SHADOW2D;", "ARB_fragment_program_shadow");
    expect_error(Stage::fragment, "TEMP a;" + repeat("MOV a, a;", arb::max_instructions) + "^MOV a, a;", "16384");
    EXPECT_EQ(arb::translate(Stage::vertex, "!!ARBfp1.0 END", {}, Form::driver).error_position, 0);
    EXPECT_EQ(arb::translate(Stage::vertex, "!!ARBvp1.0 ", {}, Form::driver).error_position, 11);
}

}  // namespace
}  // namespace brume::translate
