/* Sets its video mode again half way, as a game does when its window changes. */
#include <SDL.h>
#include <SDL_opengl.h>
#include <string.h>

#include "scene.h"

int main(void) {
    SDL_Init(SDL_INIT_VIDEO);
    SDL_GL_SetAttribute(SDL_GL_DOUBLEBUFFER, 1);
    for (int frame = 0; frame < FRAMES; ++frame) {
        if (frame % (FRAMES / 2) == 0) {
            if (!SDL_SetVideoMode(WIDTH, HEIGHT, 0, SDL_OPENGL)) return 1;
            const char* extensions = (const char*)glGetString(GL_EXTENSIONS);
            need_fog_coord(extensions && strstr(extensions, "GL_EXT_fog_coord"),
                           (FogCoordFunction)SDL_GL_GetProcAddress("glFogCoordfEXT"));
            make_objects();
        }
        draw_scene(SDL_GetTicks() / 1000.0);
        SDL_GL_SwapBuffers();
    }
    SDL_Quit();
    return 0;
}
