/* game.exe [TIMES [LOCALAPPDATA]]: loads opengl32.dll, draws a fogged frame and frees it, as at a change of mode.
   If BITMAP_FIRST is set, it has made a context for a bitmap before, as a launcher's preview does. */

#include <GL/gl.h>
#include <stdio.h>
#include <stdlib.h>

#include "window.h"

#define CALL(name) ((__typeof__(&(name)))(void (*)(void))GetProcAddress(library, #name))

static void draw(HMODULE library) {
    const GLfloat blue[] = {0, 0, 1, 1};
    CALL(glMatrixMode)(GL_PROJECTION);
    CALL(glOrtho)(-1, 1, -1, 1, 0, 200);
    CALL(glMatrixMode)(GL_MODELVIEW);
    CALL(glEnable)(GL_FOG);
    CALL(glFogi)(GL_FOG_MODE, GL_LINEAR);
    CALL(glFogf)(GL_FOG_END, 100);
    CALL(glFogfv)(GL_FOG_COLOR, blue);
    CALL(glColor3f)(1, 0, 0);
    CALL(glTranslatef)(0, 0, -60);
    CALL(glRectf)(-1, -1, 1, 1);
}

static void play(HMODULE library) {
    HDC dc = open_window(32, 24);
    HGLRC context = CALL(wglCreateContext)(dc);
    if (!CALL(wglMakeCurrent)(dc, context)) exit(1);
    draw(library);
    GLubyte pixel[4] = {0};
    CALL(glReadPixels)(8, 8, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    printf("pixel=%d,%d,%d\nrenderer=%s\nextensions=%s\n", pixel[0], pixel[1], pixel[2], CALL(glGetString)(GL_RENDERER),
           CALL(glGetString)(GL_EXTENSIONS));
    /* This is still in a batch at the swap. */
    CALL(glDisable)(GL_FOG);
    CALL(glColor3f)(0, 1, 0);
    CALL(glRectf)(0, -1, 1, 1);
    SwapBuffers(dc);
    if (!CALL(wglDeleteContext)(context)) exit(1);
    DestroyWindow(WindowFromDC(dc));
}

static void make_bitmap_context(HMODULE library) {
    HDC dc = CreateCompatibleDC(NULL);
    const BITMAPINFO format = {.bmiHeader = {sizeof(BITMAPINFOHEADER), 4, 4, 1, 32}};
    SelectObject(dc, CreateDIBSection(dc, &format, DIB_RGB_COLORS, NULL, NULL, 0));
    PIXELFORMATDESCRIPTOR offered;
    for (int number = 1; DescribePixelFormat(dc, number, sizeof offered, &offered); ++number) {
        if ((offered.dwFlags & PFD_DRAW_TO_BITMAP) && SetPixelFormat(dc, number, &offered)) break;
    }
    printf("bitmap=%d\n", CALL(wglDeleteContext)(CALL(wglCreateContext)(dc)));
}

int wmain(int count, wchar_t** words) {
    if (count > 2) SetEnvironmentVariableW(L"LOCALAPPDATA", words[2]);
    for (long times = count > 1 ? wcstol(words[1], NULL, 10) : 1; times > 0; --times) {
        FreeLibrary(LoadLibraryA("opengl32.dll"));
        HMODULE library = LoadLibraryA("opengl32.dll");
        if (getenv("BITMAP_FIRST")) make_bitmap_context(library);
        play(library);
        FreeLibrary(library);
    }
    return 0;
}
