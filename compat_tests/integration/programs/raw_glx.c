/* The scene through GLX 1.2. With the argument "accum", it is first halved by way of an accumulation buffer. */
#include <GL/glx.h>

#include "scene.h"

static void accumulate(Display* display, XVisualInfo* visual) {
  int visualBits = 0;
  GLint contextBits = 0;
  GLubyte pixel[4] = {0};
  glXGetConfig(display, visual, GLX_ACCUM_RED_SIZE, &visualBits);
  glGetIntegerv(GL_ACCUM_RED_BITS, &contextBits);
  glAccum(GL_LOAD, 0.4f);
  glAccum(GL_RETURN, 1);
  glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
  printf("accum %d %d red %d\n", visualBits, contextBits, pixel[0]);
}

int main(int argc, char** argv) {
  int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, GLX_RED_SIZE, 8, argc > 1 ? GLX_ACCUM_RED_SIZE : None, 8, None};
  Display* display = XOpenDisplay(NULL);
  XVisualInfo* visual = display ? glXChooseVisual(display, DefaultScreen(display), wanted) : NULL;
  GLXContext context = visual ? glXCreateContext(display, visual, NULL, True) : NULL;
  if (!context) {
    puts(visual ? "no context" : "no visual");
    return 1;
  }
  const Window root = DefaultRootWindow(display);
  XSetWindowAttributes settings = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
  const Window window = XCreateWindow(display, root, 0, 0, SIZE, SIZE, 0, visual->depth, InputOutput, visual->visual,
                                      CWColormap | CWBorderPixel, &settings);
  XMapWindow(display, window);
  glXMakeCurrent(display, window, context);
  drawScene();
  if (argc > 1) accumulate(display, visual);
  glXSwapBuffers(display, window);
  XCloseDisplay(display);
  return 0;
}
