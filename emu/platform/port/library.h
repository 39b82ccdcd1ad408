#pragma once

typedef void (*Function)(void);

// Brume's function for a GL or GLX name, or else `found`. Calling it keeps libbrume-port among a program's libraries.
__attribute__((visibility("default"))) Function brume_port_function(const char* name, Function found);
