// Opens the worker's window through Xlib and GLX, as an old program would.
#include "harness/window.hpp"

#include <array>
#include <cstdlib>
#include <stdexcept>

#include "harness/case.hpp"

// Xlib's macros come last.
#include <GL/glx.h>

namespace legacygl::test {
namespace {

struct XWindow {
  Display* display;
  XVisualInfo* visual;
  Window id;
};

XWindow openWindow() {
  XInitThreads();
  Display* display = XOpenDisplay(nullptr);
  if (!display) throw std::runtime_error("cannot open the X display: run the tests with scripts/test");
  std::array wanted{GLX_RGBA,
                    GLX_DOUBLEBUFFER,
                    GLX_RED_SIZE,
                    8,
                    GLX_ALPHA_SIZE,
                    8,
                    GLX_DEPTH_SIZE,
                    24,
                    GLX_STENCIL_SIZE,
                    8,
                    GLX_ACCUM_RED_SIZE,
                    16,
                    GLX_ACCUM_ALPHA_SIZE,
                    16,
                    0};
  XVisualInfo* visual = glXChooseVisual(display, DefaultScreen(display), wanted.data());
  if (!visual) throw std::runtime_error("no visual with alpha, depth, stencil and accumulation");

  // The front buffer is the screen, so the workers' windows cover neither each other nor a GLUT program's.
  const char* number = std::getenv("WORKER_NUMBER");
  const int top = number ? 2 * kSize * std::atoi(number) : 0;
  const Window root = DefaultRootWindow(display);
  XSetWindowAttributes attributes{};
  attributes.colormap = XCreateColormap(display, root, visual->visual, AllocNone);
  attributes.override_redirect = True;
  const Window id = XCreateWindow(display, root, DisplayWidth(display, DefaultScreen(display)) - kSize, top, kSize,
                                  kSize, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel | CWOverrideRedirect, &attributes);
  XMapWindow(display, id);
  XSync(display, False);
  return {display, visual, id};
}

const XWindow& window() {
  static const XWindow opened = openWindow();
  return opened;
}

}  // namespace

struct WindowContext::Handle {
  GLXContext context;
};

WindowContext::WindowContext(const WindowContext* shareWith)
    : handle_(std::make_unique<Handle>(Handle{glXCreateContext(
          window().display, window().visual, shareWith ? shareWith->handle_->context : nullptr, True)})) {
  if (!handle_->context) throw std::runtime_error("cannot create a context");
  makeCurrent();
}

WindowContext::~WindowContext() {
  if (glXGetCurrentContext() == handle_->context) release();
  glXDestroyContext(window().display, handle_->context);
}

void WindowContext::makeCurrent() const { glXMakeCurrent(window().display, window().id, handle_->context); }

void WindowContext::swapBuffers() { glXSwapBuffers(window().display, window().id); }

void WindowContext::release() { glXMakeCurrent(window().display, None, nullptr); }

void useFixedXFont(int listBase) {
  XFontStruct* font = XLoadQueryFont(window().display, "fixed");
  if (!font) throw std::runtime_error("the X server has no font called fixed");
  glXUseXFont(font->fid, 0, 128, listBase);
  XFreeFont(window().display, font);
}

void (*findFunction(const char* name))() { return glXGetProcAddressARB(reinterpret_cast<const GLubyte*>(name)); }

}  // namespace legacygl::test
