/* Two windows that share their objects. */
#include <SDL.h>
#include <SDL_opengl.h>

#include "scene.h"

int main(void) {
    SDL_Window* windows[2];
    SDL_GLContext contexts[2];
    SDL_Init(SDL_INIT_VIDEO);
    SDL_GL_SetAttribute(SDL_GL_SHARE_WITH_CURRENT_CONTEXT, 1);
    for (int i = 0; i < 2; ++i) {
        windows[i] = SDL_CreateWindow("window", i * WIDTH, 0, WIDTH, HEIGHT, SDL_WINDOW_OPENGL);
        contexts[i] = SDL_GL_CreateContext(windows[i]);
        if (!contexts[i]) return 1;
    }
    need_fog_coord(SDL_GL_ExtensionSupported("GL_EXT_fog_coord"),
                   (FogCoordFunction)SDL_GL_GetProcAddress("glFogCoordfEXT"));
    make_objects();
    for (int frame = 0; frame < FRAMES; ++frame) {
        SDL_GL_MakeCurrent(windows[frame % 2], contexts[frame % 2]);
        draw_scene(SDL_GetTicks() / 1000.0);
        SDL_GL_SwapWindow(windows[frame % 2]);
    }
    SDL_GL_DeleteContext(contexts[1]);
    SDL_DestroyWindow(windows[1]);
    SDL_Quit();
    return 0;
}
