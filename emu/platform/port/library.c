// libbrume-port's own part. The work is in libbrume-gl, so that a program which links both has one brume.

#include "library.h"

void brume_gl_port_start(void);
Function brume_gl_port_function(const char* name, Function found);

__attribute__((constructor)) static void start(void) {
    brume_gl_port_start();
}

Function brume_port_function(const char* name, Function found) {
    return brume_gl_port_function(name, found);
}
