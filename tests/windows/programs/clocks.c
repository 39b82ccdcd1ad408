/* clocks.exe FRAMES [spin|sleep]: draws frames that depend on every clock, and prints the milliseconds of each.
 * With LOADS_GL it loads opengl32.dll itself, after it has read them. With AS_LIBRARY it is a DLL of the game's. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "window.h"

#include <GL/gl.h>

#ifdef AS_LIBRARY
__declspec(dllexport) DWORD library_time(void) {
    return GetTickCount();
}
#else

#define FIND(library, name) ((__typeof__(&(name)))(void (*)(void))GetProcAddress(LoadLibraryA(library), #name))
#ifdef LOADS_GL
#define GL(name) FIND("opengl32.dll", name)
#else
#define GL(name) name
#endif

DWORD library_time(void);

enum { clock_count = 8 };

static void read_clocks(long long milliseconds[clock_count]) {
    LARGE_INTEGER count;
    LARGE_INTEGER rate;
    FILETIME date;
    QueryPerformanceCounter(&count);
    QueryPerformanceFrequency(&rate);
    GetSystemTimeAsFileTime(&date);
    const long long all[clock_count] = {
        count.QuadPart * 1000 / rate.QuadPart,
        GetTickCount(),
        (long long)FIND("kernel32.dll", GetTickCount64)(),
        timeGetTime(),
        FIND("clock_library.dll", library_time)(),
        clock(),
        ((long long)date.dwHighDateTime << 32 | date.dwLowDateTime) / 10000 - 11644473600000,
        time(NULL) * 1000LL};
    memcpy(milliseconds, all, sizeof all);
}

static long long print_clocks(const char* label) {
    long long milliseconds[clock_count];
    long long sum = 0;
    read_clocks(milliseconds);
    printf("%s=", label);
    for (int i = 0; i < clock_count; ++i) {
        printf(" %.0f", (double)milliseconds[i]);
        sum += milliseconds[i];
    }
    printf("\n");
    return sum;
}

int main(int count, char** words) {
    print_clocks("start");
    GL(glFlush)();
    HDC dc = open_window(32, 24);
    if (count < 2 || !GL(wglMakeCurrent)(dc, GL(wglCreateContext)(dc))) return 1;
    for (long frame = 0; frame < strtol(words[1], NULL, 10); ++frame) {
        char label[16];
        snprintf(label, sizeof label, "%ld", frame);
        const long long sum = print_clocks(label);
        GL(glColor3ub)((GLubyte)sum, (GLubyte)(sum >> 8), (GLubyte)(sum >> 16));
        GL(glRectf)(-1, -1, 1, 1);
        /* A limiter to 10 frames a second. */
        for (const DWORD begun = timeGetTime(); count > 2 && timeGetTime() - begun < 100;) {
            if (strcmp(words[2], "sleep") == 0) Sleep(5);
        }
        SwapBuffers(dc);
    }
    return 0;
}
#endif
