/* Two windows, with GLUT's own shapes and fonts. Given an argument, they have one buffer and never swap. */
#include <GL/freeglut.h>

#include "scene.h"

static int windows[2], frames, is_single;

static void draw_glut_parts(void) {
    glColor3f(0, 1, 0);
    glRasterPos2i(4, HEIGHT - 14);
    glutBitmapString(GLUT_BITMAP_HELVETICA_12, (const unsigned char*)"Fog ahead");
    glPushMatrix();
    glTranslatef(100, 4, 0);
    glScalef(0.2F, 0.2F, 1);
    glutStrokeString(GLUT_STROKE_ROMAN, (const unsigned char*)"Fog");
    glPopMatrix();
    glTranslatef(24, 40, 0);
    glScalef(12, 12, 0.1F);
    glutSolidTeapot(1);
}

static void draw_next_window(void) {
    glutSetWindow(windows[frames % 2]);
    draw_scene(glutGet(GLUT_ELAPSED_TIME) / 1000.0);
    draw_glut_parts();
    if (is_single) {
        glFlush();
    } else {
        glutSwapBuffers();
    }
    if (++frames == FRAMES) glutLeaveMainLoop();
}

static void draw_nothing(void) {}

int main(int count, char** words) {
    glutInit(&count, words);
    is_single = count > 1;
    glutInitDisplayMode(GLUT_RGB | GLUT_DEPTH | (is_single ? GLUT_SINGLE : GLUT_DOUBLE));
    glutInitWindowSize(WIDTH, HEIGHT);
    for (int i = 0; i < 2; ++i) {
        glutInitWindowPosition(i * WIDTH, 0);
        windows[i] = glutCreateWindow("window");
        glutDisplayFunc(draw_nothing);
        need_fog_coord(glutExtensionSupported("GL_EXT_fog_coord"),
                       (FogCoordFunction)glutGetProcAddress("glFogCoordfEXT"));
        make_objects();
    }
    glutIdleFunc(draw_next_window);
    glutMainLoop();
    return 0;
}
