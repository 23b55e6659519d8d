/* The scene through waffle, by GLX or with the argument "egl" by EGL. */
#include <GL/gl.h>
#include <waffle.h>

#include "scene.h"

int main(int argc, char** argv) {
  const int32_t platform[] = {WAFFLE_PLATFORM, argc > 1 ? WAFFLE_PLATFORM_X11_EGL : WAFFLE_PLATFORM_GLX, 0};
  const int32_t wanted[] = {WAFFLE_CONTEXT_API, WAFFLE_CONTEXT_OPENGL, WAFFLE_RED_SIZE, 8, 0};
  if (!waffle_init(platform)) return 1;
  struct waffle_display* display = waffle_display_connect(NULL);
  struct waffle_config* config = waffle_config_choose(display, wanted);
  struct waffle_context* context = waffle_context_create(config, NULL);
  struct waffle_window* window = waffle_window_create(config, SIZE, SIZE);
  if (!context || !waffle_make_current(display, window, context)) return 1;
  drawScene();
  return !waffle_window_swap_buffers(window);
}
