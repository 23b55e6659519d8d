// The EGL calls that bind, show or wait for a surface. What is waiting to be drawn goes first.
#include "platform/egl/egl.hpp"

namespace legacygl::platform {
namespace {

Size sizeOf(EGLDisplay display, EGLSurface surface) {
  const KeptEglError kept;
  Size size;
  eglQuerySurface(display, surface, EGL_WIDTH, &size.width);
  eglQuerySurface(display, surface, EGL_HEIGHT, &size.height);
  return size;
}

ConfigTraits traitsOf(EGLDisplay display, EGLSurface surface) {
  const KeptEglError kept;
  EGLint id = 0;
  eglQuerySurface(display, surface, EGL_CONFIG_ID, &id);
  EGLint buffer = EGL_BACK_BUFFER;
  eglQuerySurface(display, surface, EGL_RENDER_BUFFER, &buffer);
  return {.depthRequested = egl().choiceOf(display, id).depthRequested, .doubleBuffered = buffer == EGL_BACK_BUFFER};
}

template <typename Function, typename... Arguments>
EGLBoolean endFrameThen(Function function, Arguments... arguments) {
  host::endFrame();
  const EGLBoolean swapped = callIfPresent(function, arguments...);
  host::startFrame();
  return swapped;
}

}  // namespace

extern "C" {

LEGACYGL_API EGLBoolean eglMakeCurrent(EGLDisplay display, EGLSurface draw, EGLSurface read, EGLContext context) {
  return guarded([&]() -> EGLBoolean {
    host::flush(FlushCause::ContextSwitch);
    if (LEGACYGL_SYSTEM(eglMakeCurrent)(display, draw, read, context) == EGL_FALSE) return EGL_FALSE;
    egl().madeCurrent(context, idOf(draw), idOf(read), [display](std::uintptr_t id, Drawable& drawable) {
      auto* surface = reinterpret_cast<EGLSurface>(id);
      drawable.traits = traitsOf(display, surface);
      drawable.askSize = [display, surface] { return sizeOf(display, surface); };
      drawable.swap = [display, surface] {
        const KeptEglError kept;
        LEGACYGL_SYSTEM(eglSwapBuffers)(display, surface);
      };
    });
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

LEGACYGL_API EGLBoolean eglPostSubBufferNV(EGLDisplay display, EGLSurface surface, EGLint x, EGLint y, EGLint width,
                                           EGLint height) {
  return endFrameThen(LEGACYGL_SYSTEM(eglPostSubBufferNV), display, surface, x, y, width, height);
}

LEGACYGL_API EGLBoolean eglCopyBuffers(EGLDisplay display, EGLSurface surface, EGLNativePixmapType target) {
  return flushThen(LEGACYGL_SYSTEM(eglCopyBuffers), display, surface, target);
}

LEGACYGL_API EGLBoolean eglDestroySurface(EGLDisplay display, EGLSurface surface) {
  egl().forgetDrawable(display, idOf(surface));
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

LEGACYGL_API EGLSyncKHR eglCreateSync64KHR(EGLDisplay display, EGLenum type, const EGLAttribKHR* attributes) {
  return flushThen(LEGACYGL_SYSTEM(eglCreateSync64KHR), display, type, attributes);
}

}  // extern "C"
}  // namespace legacygl::platform
