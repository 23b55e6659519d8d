/* The scene through SDL2, with its default request for a context. */
#include <SDL.h>
#include <SDL_opengl.h>

#include "scene.h"

int main(void) {
  if (SDL_Init(SDL_INIT_VIDEO) != 0) return 1;
  SDL_Window* window = SDL_CreateWindow("scene", 0, 0, SIZE, SIZE, SDL_WINDOW_OPENGL);
  SDL_GLContext context = window ? SDL_GL_CreateContext(window) : NULL;
  if (!context) return 1;
  drawScene();
  SDL_GL_SwapWindow(window);
  SDL_GL_DeleteContext(context);
  SDL_Quit();
  return 0;
}
