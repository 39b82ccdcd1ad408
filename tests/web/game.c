// A legacy game for any of Emscripten's toolkits, chosen by a macro. It never clears after its first frame, never
// swaps, and leaves an alpha of zero. Its canvas has four squares of 64 pixels:
//     a GLU disc or GLUT teapot, a quarter of the way into fog     what the first frame drew
//     green, by a program if it is built with any   a quad whose corners are farther from the eye than its middle

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/glu.h>
#include <stdio.h>
#include <string.h>

#if defined(WITH_SDL)
#include <SDL/SDL.h>
#define LOOK_UP SDL_GL_GetProcAddress
#define HAS_EXTENSION(name) (strstr((const char*)glGetString(GL_EXTENSIONS), name) != NULL)
#elif defined(WITH_GLUT)
#include <GL/glut.h>
#define HAS_EXTENSION glutExtensionSupported
#else
#include <GLFW/glfw3.h>
#define LOOK_UP glfwGetProcAddress
#define HAS_EXTENSION glfwExtensionSupported
#endif

#ifdef WITH_OWN_CONTEXT
#include <brume/gl.h>
static brume_gl* own;
#endif

void emscripten_set_main_loop(void (*frame)(void), int frames_a_second, _Bool never_return);
int emscripten_run_script_int(const char* script);

static void draw_green(void) {
    glColor4f(0, 1, 0, 0);
#if defined(WITH_GLSL)
    static GLuint program;
    if (!program) {
        const char* const source = "void main() { gl_FragColor = gl_Color.grba * 2; }";
        const char* const lines[] = {"#version 120\n", source};
        const GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
        glShaderSource(shader, 2, lines, NULL);
        glCompileShader(shader);
        program = glCreateProgram();
        glAttachShader(program, shader);
        glLinkProgram(program);
    }
    glColor4f(0.5F, 0, 0, 0);
    glUseProgram(program);
    glRectf(-1, -1, 0, 0);
    glUseProgram(0);
#elif defined(WITH_ARB_PROGRAM)
    static const char text[] = "!!ARBfp1.0\nMOV result.color, fragment.color.bgra;\nEND";
    if (HAS_EXTENSION("GL_ARB_fragment_program")) {
        ((PFNGLPROGRAMSTRINGARBPROC)LOOK_UP("glProgramStringARB"))(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB,
                                                                   sizeof text - 1, text);
        glEnable(GL_FRAGMENT_PROGRAM_ARB);
    }
    glRectf(-1, -1, 0, 0);
    glDisable(GL_FRAGMENT_PROGRAM_ARB);
#else
    glRectf(-1, -1, 0, 0);
#endif
}

static void draw_fogged(void) {
    static const GLfloat blue[] = {0, 0, 1, 1};
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_END, 2);
    glFogfv(GL_FOG_COLOR, blue);
    glColor4f(1, 0, 0, 0);
    glPushMatrix();
    glTranslatef(0, 0, -0.5F);
    glRectf(0, -1, 1, 0);
    glTranslatef(-0.5F, 0.5F, 0);
#ifdef WITH_OWN_CONTEXT
    glRectf(-0.4F, -0.4F, 0.4F, 0.4F);
#elif defined(WITH_GLUT)
    glScalef(1, 1, 0);
    glutSolidTeapot(0.3);
    glRasterPos2f(0, 0);
    glutBitmapCharacter(GLUT_BITMAP_9_BY_15, 'F');
    glScalef(0.001F, 0.001F, 1);
    glutStrokeCharacter(GLUT_STROKE_ROMAN, 'F');
#else
    GLUquadric* const disc = gluNewQuadric();
    gluDisk(disc, 0, 0.4, 16, 1);
    gluDeleteQuadric(disc);
#endif
    glPopMatrix();
    glDisable(GL_FOG);
}

static void draw_frame(void) {
    static int frames;
    if (++frames == 1) {
        printf("version %s\n", (const char*)glGetString(GL_VERSION));
        printf("fog coordinates %d, shaders %d\n", HAS_EXTENSION("GL_EXT_fog_coord"),
               HAS_EXTENSION("GL_ARB_shader_objects"));
        glClear(GL_COLOR_BUFFER_BIT);
        glColor4f(1, 1, 0, 0);
        glRectf(0, 0, 1, 1);
    }
    draw_green();
    // A batch that is still waiting when the first frame ends would be drawn by the second, so only the last has it.
    if (frames == 5) draw_fogged();
#ifdef WITH_OWN_CONTEXT
    brume_gl_end_frame(own);
#endif
}

static void tick(void) {
    static int ticks;
    if (++ticks <= 5) draw_frame();
    if (ticks == 8) puts("done");
    // New state, and so a new program, for a test that has taken the context away by now.
    if (ticks > 8 && emscripten_run_script_int("window.isLost")) {
        glEnable(GL_LIGHTING);
        glEnable(GL_LIGHT0 + ticks % 8);
        draw_frame();
        glFinish();
        puts("alive");
    }
}

int main(int count, char** arguments) {
#if defined(WITH_SDL)
    SDL_Init(SDL_INIT_VIDEO);
    if (!SDL_SetVideoMode(128, 128, 0, SDL_OPENGL)) return 1;
#elif defined(WITH_GLUT)
    glutInit(&count, arguments);
    glutInitWindowSize(128, 128);
    glutInitDisplayMode(GLUT_RGBA | GLUT_ALPHA | GLUT_SINGLE);
    glutCreateWindow("game");
    glDrawBuffer(GL_FRONT);
#else
    glfwInit();
    GLFWwindow* const window = glfwCreateWindow(128, 128, "game", NULL, NULL);
    if (!window) return 1;
    glfwMakeContextCurrent(window);
#endif
    (void)count;
    (void)arguments;
#ifdef WITH_OWN_CONTEXT
    brume_gl_config config = BRUME_GL_CONFIG_INIT;
    config.load = glfwGetProcAddress;
    own = brume_gl_create(&config);
    if (!own) return 1;
#endif
    emscripten_set_main_loop(tick, 0, 0);
    return 0;
}
