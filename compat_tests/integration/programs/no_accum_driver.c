/* Preloaded beneath legacygl, this makes the driver one that has no visual with an accumulation buffer. */
#define _GNU_SOURCE
#include <GL/glx.h>
#include <dlfcn.h>

XVisualInfo* glXChooseVisual(Display* display, int screen, int* attributes) {
  for (const int* attribute = attributes; *attribute != None; attribute++) {
    if (*attribute == GLX_ACCUM_RED_SIZE) return NULL;
  }
  return ((__typeof__(&glXChooseVisual))dlsym(RTLD_NEXT, "glXChooseVisual"))(display, screen, attributes);
}
