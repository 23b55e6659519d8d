// The GLX calls that bind, show or look at a drawable. What is waiting to be drawn goes first.
#include "platform/glx/glx.hpp"
// After glx.hpp, which says why.
#include "platform/glx/error_trap.hpp"

namespace legacygl::platform {
namespace {

Size sizeOf(Display* display, GLXDrawable drawable) {
  if (drawable == None) return {};
  const ErrorTrap trap(display);  // The window may be gone.
  unsigned width = 0;
  unsigned height = 0;
  glXQueryDrawable(display, drawable, GLX_WIDTH, &width);
  glXQueryDrawable(display, drawable, GLX_HEIGHT, &height);
  if (width == 0 || height == 0) {
    // Some drivers know only the drawables that GLX made.
    Window root = None;
    int position = 0;
    unsigned unused = 0;
    XGetGeometry(display, drawable, &root, &position, &position, &width, &height, &unused, &unused);
  }
  return {static_cast<int>(width), static_cast<int>(height)};
}

template <typename DriverCall>
Bool switchContext(Display* display, GLXDrawable drawable, GLXContext context, const DriverCall& driverCall) {
  return guarded([&] {
    host::flush(FlushCause::ContextSwitch);
    if (driverCall()) {
      glx().madeCurrent(context, [display, drawable] { return sizeOf(display, drawable); });
      return True;
    }
    // A switch that fails half way leaves no context current.
    if (!glXGetCurrentContext()) unbind(Binder::Glx);
    return False;
  });
}

template <typename Function, typename... Arguments>
void flushThen(Function function, Arguments... arguments) {
  host::flush(FlushCause::Requested);
  if (function) function(arguments...);
}

}  // namespace

extern "C" {

LEGACYGL_API Bool glXMakeCurrent(Display* display, GLXDrawable drawable, GLXContext context) {
  return switchContext(display, drawable, context,
                       [&] { return LEGACYGL_SYSTEM(glXMakeCurrent)(display, drawable, context); });
}

LEGACYGL_API Bool glXMakeContextCurrent(Display* display, GLXDrawable draw, GLXDrawable read, GLXContext context) {
  return switchContext(display, draw, context,
                       [&] { return LEGACYGL_SYSTEM(glXMakeContextCurrent)(display, draw, read, context); });
}

LEGACYGL_API Bool glXMakeCurrentReadSGI(Display* display, GLXDrawable draw, GLXDrawable read, GLXContext context) {
  return glXMakeContextCurrent(display, draw, read, context);
}

LEGACYGL_API void glXSwapBuffers(Display* display, GLXDrawable drawable) {
  host::endFrame();
  LEGACYGL_SYSTEM(glXSwapBuffers)(display, drawable);
}

LEGACYGL_API int64_t glXSwapBuffersMscOML(Display* display, GLXDrawable drawable, int64_t target, int64_t divisor,
                                          int64_t remainder) {
  host::endFrame();
  const auto swap = LEGACYGL_SYSTEM(glXSwapBuffersMscOML);
  return swap ? swap(display, drawable, target, divisor, remainder) : -1;
}

LEGACYGL_API void glXCopySubBufferMESA(Display* display, GLXDrawable drawable, int x, int y, int width, int height) {
  flushThen(LEGACYGL_SYSTEM(glXCopySubBufferMESA), display, drawable, x, y, width, height);
}

LEGACYGL_API void glXWaitGL() { flushThen(LEGACYGL_SYSTEM(glXWaitGL)); }

LEGACYGL_API void glXWaitX() { flushThen(LEGACYGL_SYSTEM(glXWaitX)); }

LEGACYGL_API void glXDestroyWindow(Display* display, GLXWindow window) {
  flushThen(LEGACYGL_SYSTEM(glXDestroyWindow), display, window);
}

LEGACYGL_API void glXDestroyPbuffer(Display* display, GLXPbuffer pbuffer) {
  flushThen(LEGACYGL_SYSTEM(glXDestroyPbuffer), display, pbuffer);
}

LEGACYGL_API void glXDestroyPixmap(Display* display, GLXPixmap pixmap) {
  flushThen(LEGACYGL_SYSTEM(glXDestroyPixmap), display, pixmap);
}

LEGACYGL_API void glXDestroyGLXPixmap(Display* display, GLXPixmap pixmap) {
  flushThen(LEGACYGL_SYSTEM(glXDestroyGLXPixmap), display, pixmap);
}

}  // extern "C"
}  // namespace legacygl::platform
