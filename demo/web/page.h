#pragma once

// What library.js gives.

extern "C" {

// Makes a WebGL 2 context on the canvas, and makes it current.
bool page_make_context(bool antialias);

void page_copy_text(const char* text);
void page_copy_link(const char* query);

// Emscripten's own.
void* emscripten_webgl_get_proc_address(const char* name);
}
