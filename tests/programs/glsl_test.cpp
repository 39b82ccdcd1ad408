#include <map>

#include "programs/programs.h"

namespace brume::test {
namespace {

class Glsl : public RenderedTest {};

TEST_F(Glsl, AShaderReadsBackAsItWasWritten) {
    const GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    const char* strings[] = {"void main() {\r\n// caf\xE9\r\nCUT", "gl_FragColor = missing;", "}"};
    const GLint lengths[] = {24, -1, 1};
    glShaderSource(shader, 3, strings, lengths);
    glCompileShader(shader);
    const std::string whole = "void main() {\r\n// caf\xE9\r\ngl_FragColor = missing;}";
    std::string read(100, '\0');
    GLsizei length = 0;
    glGetShaderSource(shader, 100, &length, read.data());
    EXPECT_EQ(read.substr(0, length), whole);
    EXPECT_EQ(shader_value(shader, GL_SHADER_SOURCE_LENGTH), static_cast<GLint>(whole.size()) + 1);
    glGetShaderSource(shader, 5, &length, read.data());
    EXPECT_STREQ(read.c_str(), "void");
    EXPECT_EQ(shader_value(shader, GL_COMPILE_STATUS), GL_FALSE);
    EXPECT_NE(log_of(shader).find("0:3"), std::string::npos) << log_of(shader);
    EXPECT_EQ(log_of(shader).find("brume"), std::string::npos) << log_of(shader);
}

TEST_F(Glsl, OnlyTheProgramsOwnNamesAreActive) {
    const GLuint program = use_glsl(
        "attribute vec2 flat, idle; attribute mat2 turn; uniform float unused;"
        "void main() { gl_Position = gl_ModelViewMatrix * vec4(turn * flat, 0.0, 1.0); }",
        "struct S { vec3 smooth[2]; }; uniform S texture; void main() { gl_FragColor = texture.smooth[1].xyzz; }");
    const auto list = [&](GLenum count, auto get) {
        std::map<std::string, GLenum> types;
        for (GLint i = 0; i < program_value(program, count); ++i) {
            char name[99];
            GLint length = 0;
            GLenum type = 0;
            get(program, i, sizeof name, nullptr, &length, &type, name);
            types[name] = type;
        }
        return types;
    };
    using Types = std::map<std::string, GLenum>;
    Types uniforms = list(GL_ACTIVE_UNIFORMS, glGetActiveUniform);
    std::erase_if(uniforms, [](const auto& uniform) { return uniform.first.starts_with("gl_ModelViewMatrix"); });
    EXPECT_EQ(uniforms, (Types{{"texture.smooth[0]", GL_FLOAT_VEC3}}));
    EXPECT_EQ(list(GL_ACTIVE_ATTRIBUTES, glGetActiveAttrib), (Types{{"flat", GL_FLOAT_VEC2}, {"turn", GL_FLOAT_MAT2}}));
    EXPECT_EQ(glGetAttribLocation(program, "turn"), 0);
    EXPECT_EQ(glGetAttribLocation(program, "flat"), 2);
    EXPECT_EQ(glGetAttribLocation(program, "idle"), -1);
    EXPECT_EQ(glGetUniformLocation(program, "texture.smooth[1]"), glGetUniformLocation(program, "texture.smooth") + 1);
    for (const char* name : {"texture", "texture.smooth[2]", "texture.smooth[]", "gl_ModelViewMatrix", "unused"}) {
        EXPECT_EQ(glGetUniformLocation(program, name), -1) << name;
    }
}

TEST_F(Glsl, UniformsSurviveEveryChangeOfVariant) {
    const GLuint program = use_glsl(
        "#version 120\nuniform mat3x2 m; centroid varying vec2 v[2]; invariant varying float w;"
        "void main() { gl_Position = gl_Vertex; v[1] = m[2]; w = 1.0; }",
        "#version 120\nuniform float blue = 0.6; centroid varying vec2 v[2]; invariant varying float w;"
        "void main() { gl_FragColor = vec4(v[1], blue, w); }");
    const GLfloat rows[] = {0, 0, 0.2F, 0, 0, 0.4F};
    glUniformMatrix3x2fv(glGetUniformLocation(program, "m"), 1, GL_TRUE, rows);
    const auto drawn = [](const Color& expected) {
        glClear(GL_COLOR_BUFFER_BIT);
        draw_quad();
        return pixel_is(1, size / 2, expected);
    };
    EXPECT_TRUE(drawn({0.2, 0.4, 0.6, 1}));
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.5F);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glLineWidth(8);
    EXPECT_TRUE(drawn({0.2, 0.4, 0.6, 1}));
    glUniform1f(glGetUniformLocation(program, "blue"), 1);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glDisable(GL_ALPHA_TEST);
    EXPECT_TRUE(drawn({0.2, 0.4, 1, 1}));
}

TEST_F(Glsl, AWrongUniformCallChangesNothing) {
    glUniform1f(0, 1);
    EXPECT_TRUE(error_is(GL_INVALID_OPERATION));
    const GLuint program = use_glsl("",
                                    "uniform bool on; uniform sampler2D map; uniform float a[2];"
                                    "void main() { gl_FragColor = on ? texture2D(map, vec2(a[1])) : vec4(0.0); }");
    const GLint on = glGetUniformLocation(program, "on");
    const GLint map = glGetUniformLocation(program, "map");
    const GLint last = glGetUniformLocation(program, "a[1]");
    const GLfloat values[] = {2.6F, 7, 7};
    glUniform1fv(last, 3, values);
    glUniform1f(on, -0.5F);
    glUniform4f(-1, 0, 0, 0, 0);
    EXPECT_TRUE(error_is(GL_NO_ERROR));
    glUniform1i(last, 1);
    EXPECT_TRUE(error_is(GL_INVALID_OPERATION));
    glUniform2f(last, 1, 1);
    EXPECT_TRUE(error_is(GL_INVALID_OPERATION));
    glUniform1fv(on, 2, values);
    EXPECT_TRUE(error_is(GL_INVALID_OPERATION));
    glUniform1f(map, 0);
    EXPECT_TRUE(error_is(GL_INVALID_OPERATION));
    glUniform1i(map, get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS));
    EXPECT_TRUE(error_is(GL_INVALID_VALUE));
    glUniform1f(9999, 1);
    EXPECT_TRUE(error_is(GL_INVALID_OPERATION));
    GLfloat number = 0;
    GLint flag = 0;
    glGetUniformfv(program, last, &number);
    glGetUniformiv(program, on, &flag);
    EXPECT_EQ(number, 2.6F);
    EXPECT_EQ(flag, 1);
}

TEST_F(Glsl, DeletionWaitsForTheLastUse) {
    const GLuint program = use_glsl("", uniform_color_shader);
    GLuint shader = 0;
    glGetAttachedShaders(program, 1, nullptr, &shader);
    EXPECT_EQ(shader_value(shader, GL_DELETE_STATUS), GL_TRUE);
    glDeleteProgram(program);
    EXPECT_EQ(program_value(program, GL_DELETE_STATUS), GL_TRUE);
    glUniform4f(glGetUniformLocation(program, "color"), 0, 1, 0, 1);
    draw_quad();
    glUseProgram(0);
    EXPECT_TRUE(centre_is(green));
    EXPECT_FALSE(glIsProgram(program));
    EXPECT_FALSE(glIsShader(shader));
}

TEST_F(Glsl, AFailedLinkLeavesTheOldCodeInUseAndAGoodOneReplacesIt) {
    const GLuint program =
        use_glsl("", "vec4 paint() { return vec4(0, 1, 0, 1); } void main() { gl_FragColor = paint(); }");
    const GLuint twice = compiled(GL_FRAGMENT_SHADER, "vec4 paint() { return vec4(1.0); }");
    glAttachShader(program, twice);
    glLinkProgram(program);
    EXPECT_EQ(program_value(program, GL_LINK_STATUS), GL_FALSE);
    EXPECT_NE(log_of(program).find("paint"), std::string::npos);
    EXPECT_EQ(log_of(program).find("brume"), std::string::npos) << log_of(program);
    draw_quad();
    EXPECT_TRUE(centre_is(green));

    glDetachShader(program, twice);
    glAttachShader(program,
                   compiled(GL_VERTEX_SHADER, "void main() { gl_Position = gl_Vertex * vec4(1, 0.1, 1, 1); }"));
    glLinkProgram(program);
    glClear(GL_COLOR_BUFFER_BIT);
    draw_quad();
    EXPECT_TRUE(centre_is(green));
    EXPECT_TRUE(pixel_is(0, 0, clear_black));
}

TEST_F(Glsl, AVaryingThatIsReadMustBeWritten) {
    const std::string vertex = "varying vec4 v; void main() { gl_Position = gl_Vertex; }";
    const GLuint program = attached(vertex, "varying vec4 v; void main() { gl_FragColor = v; }");
    glLinkProgram(program);
    EXPECT_EQ(program_value(program, GL_LINK_STATUS), GL_FALSE);
    use_glsl(vertex, "varying vec4 v; void main() { vec4 idle = v; gl_FragColor = vec4(1.0); }");
    draw_quad();
    EXPECT_TRUE(centre_is(white));
}

TEST_F(Glsl, AnOutputThatIsReadBackIsStillWritten) {
    use_glsl("void main() { gl_Position = gl_Vertex * 2.0; gl_FogFragCoord = gl_Position.w; }",
             "void main() { gl_FragColor = vec4(gl_FogFragCoord * 0.2); gl_FragDepth = gl_FragColor.a; }");
    draw_quad();
    EXPECT_TRUE(centre_is({0.4, 0.4, 0.4, 0.4}));
}

TEST_F(Glsl, AShaderThatOnlyCopiesReadsTheRightUniform) {
    const GLuint program = use_glsl("", "uniform vec4 colors[2]; void main() { gl_FragColor = colors[1]; }");
    const GLfloat colors[] = {1, 0, 0, 1, 0, 1, 0, 1};
    glUniform4fv(glGetUniformLocation(program, "colors"), 2, colors);
    draw_quad();
    EXPECT_TRUE(centre_is(green));
}

TEST_F(Glsl, TheRasterPositionAndSelectionRunTheVertexShader) {
    const GLuint program = use_glsl(
        "uniform vec4 shift, coords; void main() { gl_Position = gl_Vertex + shift;"
        "gl_TexCoord[0] = coords; }",
        "");
    glUniform4f(glGetUniformLocation(program, "shift"), -8, 0, 0, 0);
    glUniform4f(glGetUniformLocation(program, "coords"), 3, 0, 0, 1);
    glRasterPos2f(8.5F, 0);
    GLfloat values[4] = {};
    glGetFloatv(GL_CURRENT_RASTER_POSITION, values);
    EXPECT_EQ(values[0], 0.75F * size);
    glGetFloatv(GL_CURRENT_RASTER_TEXTURE_COORDS, values);
    EXPECT_EQ(values[0], 3);

    GLuint hits[8];
    glSelectBuffer(8, hits);
    for (const float left : {0.0F, 8.0F}) {
        glRenderMode(GL_SELECT);
        glRectf(left, 0, left + 1, 1);
        EXPECT_EQ(glRenderMode(GL_RENDER), left == 8 ? 1 : 0);
    }
}

TEST_F(Glsl, ContextsShareProgramsAndTheirUniforms) {
    const GLuint program = use_glsl("", uniform_color_shader);
    draw_quad();
    glFinish();
    {
        const GlContext other({}, &context());
        glUseProgram(program);
        glUniform4f(glGetUniformLocation(program, "color"), 0, 0, 1, 1);
        glDeleteProgram(program);
        glFinish();
    }
    context().make_current();
    glUseProgram(program);
    draw_quad();
    EXPECT_TRUE(centre_is(blue));
    glUseProgram(0);
    EXPECT_FALSE(glIsProgram(program));
}

TEST_F(Glsl, AnInitializerCountsInAStageThatDoesNotReadIt) {
    use_glsl(
        "#version 120\n#pragma STDGL invariant(all)\nuniform vec4 color = vec4(0, 1, 0, 1); varying float v;"
        "void main() { gl_Position = gl_Vertex; v = 1; }",
        "#version 120\nuniform vec4 color; invariant varying float v; void main() { gl_FragColor = color * v; }");
    draw_quad();
    EXPECT_TRUE(centre_is(green));
}

TEST_F(Glsl, AMaterialSetWithinAPrimitiveCountsFromItsEnd) {
    use_glsl("void main() { gl_Position = gl_Vertex; gl_FrontColor = gl_FrontMaterial.emission; }", "");
    const GLfloat glow[] = {1, 0, 0, 1};
    glBegin(GL_TRIANGLES);
    glMaterialfv(GL_FRONT, GL_EMISSION, glow);
    for (const auto [x, y] : {std::array{-9, -9}, {9, -9}, {0, 9}}) glVertex2i(x, y);
    glEnd();
    EXPECT_TRUE(centre_is(black));
    draw_quad();
    EXPECT_TRUE(centre_is(red));
}

TEST_F(Glsl, AListRecordsUseAndUniformsByValue) {
    const GLuint program = use_glsl("", uniform_color_shader);
    glUseProgram(0);
    GLfloat color[] = {0, 0, 1, 1};
    glNewList(1, GL_COMPILE);
    glUseProgram(program);
    glUniform4fv(glGetUniformLocation(program, "color"), 1, color);
    draw_quad();
    glEndList();
    color[0] = 1;
    EXPECT_EQ(get_integer(GL_CURRENT_PROGRAM), 0);
    glCallList(1);
    EXPECT_TRUE(centre_is(blue));
}

TEST_F(Glsl, BuiltInUniformsFollowTheState) {
    use_glsl(
        "void main() { gl_Position = gl_Vertex; gl_FrontColor = vec4(gl_FrontLightProduct[3].diffuse.r,"
        "gl_TextureMatrixInverse[2][0][0], gl_NormalMatrix[1][1], gl_LightSource[3].spotCosCutoff); }",
        "");
    for (const GLfloat scale : {2.0F, 5.0F}) {
        const GLfloat color[] = {1 / scale, 0, 0, 1};
        glLightfv(GL_LIGHT3, GL_DIFFUSE, color);
        glLightf(GL_LIGHT3, GL_SPOT_CUTOFF, scale == 2 ? 60 : 0);
        glActiveTexture(GL_TEXTURE2);
        for (const GLenum matrix : {GL_TEXTURE, GL_MODELVIEW}) {
            glMatrixMode(matrix);
            glLoadIdentity();
            glScalef(scale, scale, scale);
        }
        draw_quad();
        EXPECT_TRUE(centre_is({0.8 / scale, 1 / scale, 1 / scale, scale == 2 ? 0.5 : 1}));
    }
}

// The driver refuses them on one unit of its own; Mesa does so only once some sampler is set, as for a pixel rectangle.
TEST_F(Glsl, SamplersThatWereNeverSetAllReadUnitZero) {
    const std::array<GLubyte, 4> red_texel{255, 0, 0, 255}, green_texel{0, 255, 0, 255};
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, red_texel.data());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, green_texel.data());
    use_glsl("",
             "uniform sampler1D a; uniform sampler2D b;"
             "void main() { gl_FragColor = texture1D(a, 0.5) + texture2D(b, vec2(0.5)); }");
    glWindowPos2i(0, 0);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red_texel.data());
    EXPECT_TRUE(pixel_is(0, 0, {1, 1, 0, 1}));
}

TEST_F(Glsl, AVertexStageHasNoMoreSamplersThanItsLimit) {
    const int limit = get_integer(GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS);
    for (const int count : {limit, limit + 1}) {
        std::string source =
            "uniform sampler2D s[" + std::to_string(count) + "]; void main() { gl_Position = gl_Vertex";
        for (int i = 0; i < count; ++i) source += " + texture2DLod(s[" + std::to_string(i) + "], vec2(0.0), 0.0)";
        const GLuint program = attached(source + "; }", "");
        glLinkProgram(program);
        EXPECT_EQ(program_value(program, GL_LINK_STATUS), count == limit) << log_of(program);
    }
}

TEST_F(Glsl, EachShadowSamplerHasItsOwnDepthMode) {
    const GLuint program = use_glsl(
        "",
        "uniform sampler2DShadow maps[2]; void main() { gl_FragColor = vec4(0.0);"
        "for (int i = 0; i < 2; ++i) gl_FragColor += shadow2D(maps[i], vec3(0.25)) * vec4(0.2, 0.2, 0.2, 0.4); }");
    const GLint units[] = {3, 9};
    const GLfloat depth = 0.5F;
    for (const GLint unit : units) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_2D, unit);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    }
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
    glUniform1iv(glGetUniformLocation(program, "maps"), 2, units);
    draw_quad();
    EXPECT_TRUE(centre_is({0.2, 0.2, 0.2, 0.8}));
}

TEST_F(Glsl, PixelsAreDrawnUnderAProgramWithVaryings) {
    const std::string varyings = "varying vec2 one; varying float two[2];";
    use_glsl(varyings + "void main() { one = gl_Vertex.xy; two[0] = two[1] = gl_Vertex.z; gl_Position = gl_Vertex; }",
             varyings + "void main() { gl_FragColor = vec4(0.0, 1.0, one.x + two[1], 1.0); }");
    glWindowPos2i(0, 0);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, Pixel{}.data());
    EXPECT_EQ(read_pixel(0, 0)[1], 255);
}

TEST_F(Glsl, TheArbNamesReachTheSameObjects) {
    const GLhandleARB shader = glCreateShaderObjectARB(GL_FRAGMENT_SHADER_ARB);
    const GLhandleARB program = glCreateProgramObjectARB();
    const char* source = uniform_color_shader.c_str();
    glShaderSourceARB(shader, 1, &source, nullptr);
    glCompileShaderARB(shader);
    glAttachObjectARB(program, shader);
    glLinkProgramARB(program);
    glUseProgramObjectARB(program);
    EXPECT_EQ(glGetHandleARB(GL_PROGRAM_OBJECT_ARB), program);
    GLint type = 0;
    GLfloat linked = 0;
    glGetObjectParameterivARB(shader, GL_OBJECT_TYPE_ARB, &type);
    glGetObjectParameterfvARB(program, GL_OBJECT_LINK_STATUS_ARB, &linked);
    EXPECT_EQ(type, GL_SHADER_OBJECT_ARB);
    EXPECT_EQ(linked, 1);
    glUniform4fARB(glGetUniformLocationARB(program, "color"), 1, 0, 0, 1);
    draw_quad();
    EXPECT_TRUE(centre_is(red));
    glUseProgramObjectARB(shader);
    EXPECT_TRUE(error_is(GL_INVALID_OPERATION));
    glDeleteObjectARB(shader);
    EXPECT_EQ(shader_value(shader, GL_DELETE_STATUS), GL_TRUE);
}

}  // namespace
}  // namespace brume::test
