/* The wall again, in core OpenGL with the fog kit. Linux's libGL exports the core functions; elsewhere, use glad. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glcorearb.h>

#define BRUME_GL_PREFIXED
#include <brume/gl.h>
#include <brume/shader.h>

static const char* const vertex_text =
    "uniform mat4 projection, modelview; out vec3 eye;"
    "void main() {"
    "    vec4 corner = modelview * vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 10.0 - 5.0, 0, 1);"
    "    eye = corner.xyz;"
    "    gl_Position = projection * corner;"
    "}";
static const char* const fragment_text =
    "in vec3 eye; out vec4 color;"
    "void main() { color = brume_fog_apply(vec4(1, 0, 0, 1), eye, 0.0, gl_FragCoord.xy); }";

static void attach(GLuint program, GLenum stage, const char* snippet, const char* text) {
    const char* parts[] = {"#version 330 core\n", snippet, text};
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 3, parts, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

/* The program and the buffer stay bound: brume puts the new code's state back at each brume_gl_leave. */
static GLuint set_up(void) {
    brume_shader_options options = BRUME_SHADER_OPTIONS_INIT;
    options.key.mode = BRUME_MODE_DYNAMIC;
    options.snippet = 1;
    brume_shader* fog = brume_shader_generate(&options);
    const GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, "", vertex_text);
    attach(program, GL_FRAGMENT_SHADER, brume_shader_code(fog), fragment_text);
    brume_shader_destroy(fog);
    glLinkProgram(program);
    glUseProgram(program);

    GLuint vertex_array, block;
    glGenVertexArrays(1, &vertex_array);
    glBindVertexArray(vertex_array);
    glGenBuffers(1, &block);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, block);
    return program;
}

void draw_moved_wall(const brume_gl* gl) {
    static GLuint program;
    if (!program) program = set_up();

    GLint viewport[4];
    float projection[16], modelview[16];
    brume_fog_block fog;
    brume_gl_get_viewport(gl, viewport);
    brume_gl_get_matrix(gl, GL_PROJECTION, projection);
    brume_gl_get_matrix(gl, GL_MODELVIEW, modelview);
    brume_gl_get_fog(gl, NULL, &fog);

    glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    glUniformMatrix4fv(glGetUniformLocation(program, "projection"), 1, GL_FALSE, projection);
    glUniformMatrix4fv(glGetUniformLocation(program, "modelview"), 1, GL_FALSE, modelview);
    glBufferData(GL_UNIFORM_BUFFER, sizeof fog, &fog, GL_STREAM_DRAW);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}
