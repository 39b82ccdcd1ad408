#include "programs/programs.h"

namespace brume::test {
namespace {

class ArbProgram : public RenderedTest {};

TEST_F(ArbProgram, AWrongProgramGivesItsPositionAndLeavesTheOldOne) {
    use_arb(GL_FRAGMENT_PROGRAM_ARB, "MOV result.color, {0, 1, 0};");
    const std::string wrong = "!!ARBfp1.0\nMOV result.color, nothing;\nEND";
    load_arb(GL_FRAGMENT_PROGRAM_ARB, wrong);
    EXPECT_TRUE(error_is(GL_INVALID_OPERATION));
    EXPECT_EQ(get_integer(GL_PROGRAM_ERROR_POSITION_ARB), static_cast<GLint>(wrong.find("nothing")));
    EXPECT_NE(std::string(reinterpret_cast<const char*>(glGetString(GL_PROGRAM_ERROR_STRING_ARB))).find("line 2"),
              std::string::npos);
    draw_quad();
    EXPECT_TRUE(centre_is(green));
}

TEST_F(ArbProgram, DrawingWithAnEmptyOneIsAnError) {
    glEnable(GL_VERTEX_PROGRAM_ARB);
    glBegin(GL_POINTS);
    glEnd();
    EXPECT_TRUE(error_is(GL_INVALID_OPERATION));
    const GLfloat corners[] = {-9, -9, 9, -9, 0, 9};
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    EXPECT_TRUE(error_is(GL_INVALID_OPERATION));
    EXPECT_TRUE(centre_is(clear_black));
}

TEST_F(ArbProgram, AKillBeforeALookUpStillKills) {
    use_arb(GL_FRAGMENT_PROGRAM_ARB,
            "TEMP t; KIL program.local[0]; TEX t, fragment.texcoord, texture, 2D; ADD result.color, t, {0, 1, 0, 0};");
    glProgramLocalParameter4fARB(GL_FRAGMENT_PROGRAM_ARB, 0, 0, -1, 0, 0);
    draw_quad();
    EXPECT_TRUE(centre_is(clear_black));
    glProgramLocalParameter4fARB(GL_FRAGMENT_PROGRAM_ARB, 0, 0, 0, 0, 0);
    draw_quad();
    EXPECT_TRUE(centre_is(green));
}

TEST_F(ArbProgram, LocalsBelongToTheProgramAndEnvToTheContext) {
    const std::string body = "ADD result.color, program.env[200], program.local[1];";
    const GLuint first = use_arb(GL_FRAGMENT_PROGRAM_ARB, body);
    const GLfloat locals[] = {9, 9, 9, 9, 0, 0.4F, 0, 1};
    glProgramLocalParameters4fvEXT(GL_FRAGMENT_PROGRAM_ARB, 0, 2, locals);
    glProgramEnvParameter4dARB(GL_FRAGMENT_PROGRAM_ARB, 200, 0.2, 0, 0, 0);
    glProgramEnvParameter4fARB(GL_VERTEX_PROGRAM_ARB, 200, 1, 1, 1, 1);
    use_arb(GL_FRAGMENT_PROGRAM_ARB, body);
    glRectf(-1, -1, 0, 1);
    glBindProgramARB(GL_FRAGMENT_PROGRAM_ARB, first);
    glRectf(0, -1, 1, 1);
    EXPECT_TRUE(pixel_is(8, 8, {0.2, 0, 0, 0}));
    EXPECT_TRUE(pixel_is(56, 8, {0.2, 0.4, 0, 1}));

    GLint limit = 0;
    glGetProgramivARB(GL_FRAGMENT_PROGRAM_ARB, GL_MAX_PROGRAM_ENV_PARAMETERS_ARB, &limit);
    glProgramEnvParameters4fvEXT(GL_FRAGMENT_PROGRAM_ARB, limit - 1, 2, locals);
    EXPECT_TRUE(error_is(GL_INVALID_VALUE));
    GLdouble read[4] = {1};
    glGetProgramEnvParameterdvARB(GL_FRAGMENT_PROGRAM_ARB, limit - 1, read);
    EXPECT_EQ(read[0], 0);
}

TEST_F(ArbProgram, AnAddressReachesConstantsStateAndParametersAlike) {
    use_arb(GL_VERTEX_PROGRAM_ARB, R"(OPTION ARB_position_invariant;
        PARAM table[] = { {1, 0, 0}, state.matrix.program[2].row[1], program.local[5..6] };
        ADDRESS a;
        ARL a.x, vertex.attrib[7].x;
        MOV result.color, table[a.x + 1];)");
    glProgramLocalParameter4fARB(GL_VERTEX_PROGRAM_ARB, 6, 0, 0, 1, 1);
    glMatrixMode(GL_MATRIX2_ARB);
    glTranslatef(0, 1, 0);
    for (const auto& [address, color] : {std::pair{-0.5F, red}, {0.9F, green}, {2.0F, blue}}) {
        glVertexAttrib1fARB(7, address);
        draw_quad();
        EXPECT_TRUE(centre_is(color));
    }
}

TEST_F(ArbProgram, NamesBindingsAndTheEnableGroup) {
    GLuint name = 0;
    glGenProgramsARB(1, &name);
    EXPECT_FALSE(glIsProgramARB(name));
    glBindProgramARB(GL_VERTEX_PROGRAM_ARB, name);
    EXPECT_TRUE(glIsProgramARB(name));
    glBindProgramARB(GL_FRAGMENT_PROGRAM_ARB, name);
    EXPECT_TRUE(error_is(GL_INVALID_OPERATION));
    glDeleteProgramsARB(1, &name);
    GLint bound = -1;
    glGetProgramivARB(GL_VERTEX_PROGRAM_ARB, GL_PROGRAM_BINDING_ARB, &bound);
    EXPECT_EQ(bound, 0);

    use_arb(GL_FRAGMENT_PROGRAM_ARB, "MOV result.color, {0, 0, 1};");
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_FRAGMENT_PROGRAM_ARB);
    draw_quad();
    EXPECT_TRUE(centre_is(white));
    glPopAttrib();
    draw_quad();
    EXPECT_TRUE(centre_is(blue));
}

TEST_F(ArbProgram, AListRecordsTheTextByValue) {
    std::string text = "!!ARBfp1.0 MOV result.color, program.local[0]; END";
    glNewList(1, GL_COMPILE);
    glBindProgramARB(GL_FRAGMENT_PROGRAM_ARB, 7);
    load_arb(GL_FRAGMENT_PROGRAM_ARB, text);
    glProgramLocalParameter4fARB(GL_FRAGMENT_PROGRAM_ARB, 0, 1, 0, 0, 1);
    glEndList();
    const std::string original = text;
    text.assign(text.size(), '?');
    EXPECT_FALSE(glIsProgramARB(7));
    glCallList(1);
    glEnable(GL_FRAGMENT_PROGRAM_ARB);
    draw_quad();
    EXPECT_TRUE(centre_is(red));
    glGetProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_STRING_ARB, text.data());
    EXPECT_EQ(text, original);
}

}  // namespace
}  // namespace brume::test
