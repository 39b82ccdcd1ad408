// What a 32-bit process preloads where the 32-bit vendor is not installed. It says so if the process loads OpenGL, and
// libglvnd then goes on to the real vendor. It needs no C library, so a 64-bit system's own compiler can build it.

#include "../../base/x86_vendor.h"

static int decline(void) {
    static const char message[] = "brume: cannot get under a process: " BRUME_NO_X86_VENDOR "\n";
    static int has_said;
    enum { write_call = 4, standard_error = 2 };
    int call = write_call;
    if (!has_said)
        __asm__ volatile("int $0x80" : "+a"(call) : "b"(standard_error), "c"(message), "d"(sizeof message - 1));
    has_said = 1;
    return 0;
}

int __glx_Main(void) {
    return decline();
}

int __egl_Main(void) {
    return decline();
}
