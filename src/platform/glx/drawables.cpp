// The GLX calls that bind, show or look at a drawable. What is waiting to be drawn goes first.
#include "platform/glx/glx.hpp"
// After glx.hpp, which says why.
#include "platform/glx/error_trap.hpp"

namespace legacygl::platform {
namespace {

Size sizeOf(Display* display, GLXDrawable drawable) {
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

std::string textProperty(Display* display, Window window, const char* name) {
  constexpr long kMostWords = 64;
  Atom type = None;
  int bits = 0;
  unsigned long count = 0;
  unsigned long rest = 0;
  unsigned char* bytes = nullptr;
  XGetWindowProperty(display, window, XInternAtom(display, name, False), 0, kMostWords, False, AnyPropertyType, &type,
                     &bits, &count, &rest, &bytes);
  const std::unique_ptr<unsigned char, int (*)(void*)> owner(bytes, XFree);
  return bytes && bits == 8 ? std::string(bytes, bytes + count) : "";
}

std::string titleOf(Display* display, GLXDrawable drawable) {
  const ErrorTrap trap(display);  // It may be no window of X's.
  const std::string title = textProperty(display, drawable, "_NET_WM_NAME");
  return title.empty() ? textProperty(display, drawable, "WM_NAME") : title;
}

template <typename DriverCall>
Bool switchContext(Display* display, GLXDrawable draw, GLXDrawable read, GLXContext context,
                   const DriverCall& driverCall) {
  return guarded([&] {
    host::flush(FlushCause::ContextSwitch);
    if (driverCall()) {
      glx().madeCurrent(context, draw, read, [&](GLXDrawable id, legacygl::Drawable& drawable) {
        drawable.traits = traitsOf(display, id, static_cast<GLXFBConfig>(glx().find(context).config));
        drawable.askSize = [display, id] { return sizeOf(display, id); };
        drawable.swap = [display, id] { LEGACYGL_SYSTEM(glXSwapBuffers)(display, id); };
        drawable.askTitle = [display, id] { return titleOf(display, id); };
      });
      return True;
    }
    // A switch that fails half way leaves no context current.
    if (!glXGetCurrentContext()) unbind(Binder::Glx);
    return False;
  });
}

template <typename Function>
void destroy(Function function, Display* display, GLXDrawable drawable) {
  glx().forgetDrawable(display, drawable);
  flushThen(function, display, drawable);
}

GLenum textureTargetOf(Display* display, GLXDrawable drawable) {
  const ErrorTrap trap(display);  // A bad drawable is for the program's own call to report.
  unsigned target = 0;
  glXQueryDrawable(display, drawable, GLX_TEXTURE_TARGET_EXT, &target);
  return target == GLX_TEXTURE_RECTANGLE_EXT ? GL_TEXTURE_RECTANGLE : GL_TEXTURE_2D;
}

}  // namespace

extern "C" {

LEGACYGL_API Bool glXMakeCurrent(Display* display, GLXDrawable drawable, GLXContext context) {
  return switchContext(display, drawable, drawable, context,
                       [&] { return LEGACYGL_SYSTEM(glXMakeCurrent)(display, drawable, context); });
}

LEGACYGL_API Bool glXMakeContextCurrent(Display* display, GLXDrawable draw, GLXDrawable read, GLXContext context) {
  return switchContext(display, draw, read, context,
                       [&] { return LEGACYGL_SYSTEM(glXMakeContextCurrent)(display, draw, read, context); });
}

LEGACYGL_API Bool glXMakeCurrentReadSGI(Display* display, GLXDrawable draw, GLXDrawable read, GLXContext context) {
  return glXMakeContextCurrent(display, draw, read, context);
}

LEGACYGL_API void glXSwapBuffers(Display* display, GLXDrawable drawable) {
  host::endFrame();
  LEGACYGL_SYSTEM(glXSwapBuffers)(display, drawable);
  host::startFrame();
}

LEGACYGL_API int64_t glXSwapBuffersMscOML(Display* display, GLXDrawable drawable, int64_t target, int64_t divisor,
                                          int64_t remainder) {
  host::endFrame();
  const auto swap = LEGACYGL_SYSTEM(glXSwapBuffersMscOML);
  const int64_t count = swap ? swap(display, drawable, target, divisor, remainder) : -1;
  host::startFrame();
  return count;
}

LEGACYGL_API void glXCopySubBufferMESA(Display* display, GLXDrawable drawable, int x, int y, int width, int height) {
  flushThen(LEGACYGL_SYSTEM(glXCopySubBufferMESA), display, drawable, x, y, width, height);
}

LEGACYGL_API void glXWaitGL() { flushThen(LEGACYGL_SYSTEM(glXWaitGL)); }

LEGACYGL_API void glXWaitX() { flushThen(LEGACYGL_SYSTEM(glXWaitX)); }

LEGACYGL_API void glXDestroyWindow(Display* display, GLXWindow window) {
  destroy(LEGACYGL_SYSTEM(glXDestroyWindow), display, window);
}

LEGACYGL_API void glXDestroyPbuffer(Display* display, GLXPbuffer pbuffer) {
  destroy(LEGACYGL_SYSTEM(glXDestroyPbuffer), display, pbuffer);
}

LEGACYGL_API void glXDestroyPixmap(Display* display, GLXPixmap pixmap) {
  destroy(LEGACYGL_SYSTEM(glXDestroyPixmap), display, pixmap);
}

LEGACYGL_API void glXDestroyGLXPixmap(Display* display, GLXPixmap pixmap) {
  destroy(LEGACYGL_SYSTEM(glXDestroyGLXPixmap), display, pixmap);
}

LEGACYGL_API void glXDestroyGLXPbufferSGIX(Display* display, GLXPbufferSGIX pbuffer) {
  destroy(LEGACYGL_SYSTEM(glXDestroyGLXPbufferSGIX), display, pbuffer);
}

LEGACYGL_API void glXBindTexImageEXT(Display* display, GLXDrawable drawable, int buffer, const int* attributes) {
  const auto bindImage = LEGACYGL_SYSTEM(glXBindTexImageEXT);
  if (!bindImage) return;
  guarded([&] {
    host::bindWindowTexture(textureTargetOf(display, drawable),
                            [&] { bindImage(display, drawable, buffer, attributes); });
  });
}

LEGACYGL_API void glXReleaseTexImageEXT(Display* display, GLXDrawable drawable, int buffer) {
  flushThen(LEGACYGL_SYSTEM(glXReleaseTexImageEXT), display, drawable, buffer);
}

}  // extern "C"
}  // namespace legacygl::platform
