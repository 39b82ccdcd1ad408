/* What each toolkit's program draws. Like them, it knows nothing of brume. Include it after the OpenGL header. */
#pragma once

#include <GL/glu.h>
#include <stdio.h>
#include <stdlib.h>

enum { WIDTH = 160, HEIGHT = 120, FRAMES = 8, SHAPES = 1, TEXTURE = 1 };

typedef void(GLAPIENTRY* FogCoordFunction)(GLfloat);
static FogCoordFunction fog_coord;

/* No core driver lists this extension, so only brume can have said yes. */
static void need_fog_coord(int is_supported, FogCoordFunction function) {
    if (!is_supported || !function) {
        puts("GL_EXT_fog_coord is missing");
        exit(1);
    }
    fog_coord = function;
}

/* gluScaleImage reads the pixel store state, and shears these odd rows if it asks the wrong context. */
static void make_texture(void) {
    enum { ODD = 13, EVEN = 16 };
    GLubyte stripes[ODD * ODD * 3], scaled[EVEN * EVEN * 3];
    for (int i = 0; i < ODD * ODD * 3; ++i) stripes[i] = i / 3 % ODD / 3 % 3 == i % 3 ? 255 : 40;
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    gluScaleImage(GL_RGB, ODD, ODD, GL_UNSIGNED_BYTE, stripes, EVEN, EVEN, GL_UNSIGNED_BYTE, scaled);
    glBindTexture(GL_TEXTURE_2D, TEXTURE);
    gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, EVEN, EVEN, GL_RGB, GL_UNSIGNED_BYTE, scaled);
}

/* Once for a share group. */
static void make_objects(void) {
    GLUquadric* quadric = gluNewQuadric();
    make_texture();
    glNewList(SHAPES, GL_COMPILE);
    gluSphere(quadric, 1, 16, 12);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, TEXTURE);
    gluQuadricTexture(quadric, GL_TRUE);
    gluCylinder(quadric, 0.6, 0.6, 3, 12, 2);
    glDisable(GL_TEXTURE_2D);
    glEndList();
    gluDeleteQuadric(quadric);
    glFinish();
}

static void use_pixels(void) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(0, WIDTH, 0, HEIGHT);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

/* Red, a quarter of the way into blue fog, in the bottom left corner. */
static void draw_fogged_square(void) {
    glFogi(GL_FOG_COORDINATE_SOURCE_EXT, GL_FOG_COORDINATE_EXT);
    fog_coord(5);
    glColor3f(1, 0, 0);
    glRecti(0, 0, 16, 16);
    glFogi(GL_FOG_COORDINATE_SOURCE_EXT, GL_FRAGMENT_DEPTH_EXT);
}

static void draw_text(void) {
    static const GLubyte letter_f[] = {0xC0, 0xC0, 0xC0, 0xC0, 0xFC, 0xC0, 0xC0, 0xFF};
    glColor3f(1, 1, 0);
    glRasterPos2i(24, 4);
    for (int i = 0; i < 6; ++i) glBitmap(8, 8, 0, 0, 10, 0, letter_f);
}

static void draw_scene(double seconds) {
    static const GLfloat blue[] = {0, 0, 1, 1};
    glClearColor(0.2F, 0.2F, 0.2F, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_END, 20);
    glFogfv(GL_FOG_COLOR, blue);

    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(45, (double)WIDTH / HEIGHT, 1, 20);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(0, 0, 7, 0, 0, 0, 0, 1, 0);
    glRotated(40 + seconds * 90, 0.3, 1, 0);
    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glCallList(SHAPES);
    glPopAttrib();

    use_pixels();
    draw_fogged_square();
    draw_text();
}
