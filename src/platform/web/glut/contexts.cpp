// Puts the library on the WebGL contexts of the page's windows, and runs GLUT's main loop.
#include <emscripten/emscripten.h>

#include <array>
#include <cstdlib>
#include <map>

#include "platform/web/glut/page.h"
#include "platform/web/webgl.hpp"
#include "state/immortal.hpp"

extern "C" void glFlush();
extern "C" void glViewport(int x, int y, int width, int height);

namespace legacygl::platform {
namespace {

struct Window {
  std::shared_ptr<Context> context;
  Surface surface;
};

std::map<int, Window>& windows() {
  static Immortal<std::map<int, Window>> all;
  return all.value;
}

/// Inlined, since no function of this namespace is prepared for the stack to be unwound through it.
[[gnu::always_inline]] inline void runDueCallbacks() {
  std::array<int, kLegacyglCallWords> call{};
  while (legacyglNextCall(call.data())) legacyglCall(call.data());
}

}  // namespace

extern "C" {

// The page calls these.

EMSCRIPTEN_KEEPALIVE void legacyglOpenWindow(int id, bool doubleBuffered, bool depthRequested, int accumBits) {
  const auto drawable = std::make_shared<Drawable>();
  drawable->traits = {accumBits, depthRequested, doubleBuffered};
  windows()[id] = {createWebGlContext(), {drawable->traits, drawable, drawable, legacyglShowFrame}};
  drawable->askSize = [sized = drawable.get()] { return sized->size; };
}

EMSCRIPTEN_KEEPALIVE void legacyglResizeWindow(int id, int width, int height) {
  windows()[id].surface.draw->size = {width, height};
}

EMSCRIPTEN_KEEPALIVE void legacyglFlushWindow(bool leaves) {
  host::flush(leaves ? FlushCause::ContextSwitch : FlushCause::Requested);
}

/// WebGL's context must be current already.
EMSCRIPTEN_KEEPALIVE void legacyglEnterWindow(int id) {
  const Window& window = windows()[id];
  host::makeCurrent(*window.context, window.surface);
}

EMSCRIPTEN_KEEPALIVE void legacyglCloseWindow(int id) {
  if (windows()[id].context.get() == host::currentContext()) host::releaseCurrent();
  windows().erase(id);
}

using ReshapeCallback = void (*)(int width, int height);
EMSCRIPTEN_KEEPALIVE ReshapeCallback legacyglDefaultReshape() {
  return [](int width, int height) { glViewport(0, 0, width, height); };
}

EMSCRIPTEN_KEEPALIVE void legacyglFinishViews() { host::finishViews(); }

// The program calls these. They are the part of GLUT that may have to wait for the browser.

void glutSwapBuffers() {
  if (!legacyglIsDoubleBuffered()) return glFlush();
  host::endFrame();
  if (legacyglCountSwap()) legacyglWait(kLegacyglNextFrame, 0);
  host::startFrame();
}

void glutMainLoopEvent() {
  runDueCallbacks();
  if (legacyglIsOverdue()) legacyglWait(kLegacyglNextFrame, 0);
}

void glutMainLoop() {
  for (legacyglEnterLoop(); runDueCallbacks(), legacyglLoopState() == kLegacyglRuns;) legacyglWait(kLegacyglWork, 0);
  if (legacyglLoopState() == kLegacyglExits) std::exit(EXIT_SUCCESS);
}

ProcAddress glutGetProcAddress(const char* name) { return name ? host::findCommand(name) : nullptr; }

}  // extern "C"
}  // namespace legacygl::platform
