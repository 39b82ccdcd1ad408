// Starts a console program's main as other systems do: with UTF-8 arguments, and streams that change no byte.

#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

int main(int argc, char** argv);

static char* to_utf8(const wchar_t* wide) {
    const int size = WideCharToMultiByte(CP_UTF8, 0, wide, -1, NULL, 0, NULL, NULL);
    char* text = malloc(size);
    if (text) WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, size, NULL, NULL);
    return text;
}

// The code page is the console's, and outlives the program.
static UINT console_code_page;

static void restore_console(void) {
    fflush(NULL);
    SetConsoleOutputCP(console_code_page);
}

int wmain(int argc, wchar_t** wide) {
    static char** argv;
    argv = calloc(argc + 1, sizeof *argv);
    for (int i = 0; i < argc; ++i) {
        if (!argv || !(argv[i] = to_utf8(wide[i]))) {
            fputs("out of memory\n", stderr);
            return 2;
        }
    }
    FILE* const streams[] = {stdin, stdout, stderr};
    for (int i = 0; i < 3; ++i) {
        if (!_isatty(_fileno(streams[i]))) _setmode(_fileno(streams[i]), _O_BINARY);
    }
    console_code_page = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8)) atexit(restore_console);
    return main(argc, argv);
}
