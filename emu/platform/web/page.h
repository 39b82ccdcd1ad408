#pragma once

// What page.js gives. A context is Emscripten's handle for it, and 0 is none.

#include <cstdint>

extern "C" {

// Tells of each context that any toolkit makes, makes current or deletes. `made_current` comes both before the change,
// with 0, and after it.
void brume_page_follow_contexts(void (*created)(intptr_t), void (*made_current)(intptr_t), void (*deleted)(intptr_t));

// Calls `done` when the program next returns to the browser, before the canvas is shown.
void brume_page_after_callback(void (*done)());

// These two are about the current context.
void brume_page_drawing_buffer_size(int size[2]);
void brume_page_watch_for_loss();

// Emscripten's own.
void* emscripten_webgl_get_proc_address(const char* name);
}
