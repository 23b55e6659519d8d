// The EGL calls that bind, show or wait for a surface. What is waiting to be drawn goes first.
#include <type_traits>

#include "platform/egl/egl.hpp"

namespace legacygl::platform {
namespace {

/// Remembers its last answer: a destroyed surface is drawn to for as long as it is current, but answers no query.
class SurfaceSize {
 public:
  SurfaceSize(EGLDisplay display, EGLSurface surface) : display_(display), surface_(surface) { (*this)(); }

  Size operator()() {
    if (surface_ == EGL_NO_SURFACE) return size_;
    eglQuerySurface(display_, surface_, EGL_WIDTH, &size_.width);
    eglQuerySurface(display_, surface_, EGL_HEIGHT, &size_.height);
    return size_;
  }

 private:
  EGLDisplay display_;
  EGLSurface surface_;
  Size size_;
};

/// Fails, with zero, if the function is of an extension that the driver lacks.
template <typename Function, typename... Arguments>
auto callIfPresent(Function function, Arguments... arguments) {
  return function ? function(arguments...) : std::invoke_result_t<Function, Arguments...>();
}

template <typename Function, typename... Arguments>
auto flushThen(Function function, Arguments... arguments) {
  host::flush(FlushCause::Requested);
  return callIfPresent(function, arguments...);
}

template <typename Function, typename... Arguments>
EGLBoolean endFrameThen(Function function, Arguments... arguments) {
  host::endFrame();
  return callIfPresent(function, arguments...);
}

}  // namespace

extern "C" {

LEGACYGL_API EGLBoolean eglMakeCurrent(EGLDisplay display, EGLSurface draw, EGLSurface read, EGLContext context) {
  return guarded([&]() -> EGLBoolean {
    host::flush(FlushCause::ContextSwitch);
    if (LEGACYGL_SYSTEM(eglMakeCurrent)(display, draw, read, context) == EGL_FALSE) return EGL_FALSE;
    egl().madeCurrent(context, SurfaceSize(display, draw));
    return EGL_TRUE;
  });
}

LEGACYGL_API EGLBoolean eglReleaseThread() {
  host::flush(FlushCause::ContextSwitch);
  unbind(Binder::Egl);
  return LEGACYGL_SYSTEM(eglReleaseThread)();
}

LEGACYGL_API EGLBoolean eglSwapBuffers(EGLDisplay display, EGLSurface surface) {
  return endFrameThen(LEGACYGL_SYSTEM(eglSwapBuffers), display, surface);
}

LEGACYGL_API EGLBoolean eglSwapBuffersWithDamageKHR(EGLDisplay display, EGLSurface surface, const EGLint* rectangles,
                                                    EGLint count) {
  return endFrameThen(LEGACYGL_SYSTEM(eglSwapBuffersWithDamageKHR), display, surface, rectangles, count);
}

LEGACYGL_API EGLBoolean eglSwapBuffersWithDamageEXT(EGLDisplay display, EGLSurface surface, const EGLint* rectangles,
                                                    EGLint count) {
  return endFrameThen(LEGACYGL_SYSTEM(eglSwapBuffersWithDamageEXT), display, surface, rectangles, count);
}

LEGACYGL_API EGLBoolean eglSwapBuffersRegionNOK(EGLDisplay display, EGLSurface surface, EGLint count,
                                                const EGLint* rectangles) {
  return endFrameThen(LEGACYGL_SYSTEM(eglSwapBuffersRegionNOK), display, surface, count, rectangles);
}

LEGACYGL_API EGLBoolean eglCopyBuffers(EGLDisplay display, EGLSurface surface, EGLNativePixmapType target) {
  return flushThen(LEGACYGL_SYSTEM(eglCopyBuffers), display, surface, target);
}

LEGACYGL_API EGLBoolean eglDestroySurface(EGLDisplay display, EGLSurface surface) {
  return flushThen(LEGACYGL_SYSTEM(eglDestroySurface), display, surface);
}

LEGACYGL_API EGLBoolean eglWaitClient() { return flushThen(LEGACYGL_SYSTEM(eglWaitClient)); }

LEGACYGL_API EGLBoolean eglWaitGL() { return flushThen(LEGACYGL_SYSTEM(eglWaitGL)); }

LEGACYGL_API EGLBoolean eglWaitNative(EGLint engine) { return flushThen(LEGACYGL_SYSTEM(eglWaitNative), engine); }

LEGACYGL_API EGLSync eglCreateSync(EGLDisplay display, EGLenum type, const EGLAttrib* attributes) {
  return flushThen(LEGACYGL_SYSTEM(eglCreateSync), display, type, attributes);
}

LEGACYGL_API EGLSyncKHR eglCreateSyncKHR(EGLDisplay display, EGLenum type, const EGLint* attributes) {
  return flushThen(LEGACYGL_SYSTEM(eglCreateSyncKHR), display, type, attributes);
}

}  // extern "C"
}  // namespace legacygl::platform
