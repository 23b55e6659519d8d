// The worker's window in a page. A canvas has only one WebGL context, so each context gets a canvas.
#include "harness/window.hpp"

#include <emscripten/emscripten.h>

#include <stdexcept>

#include "harness/case.hpp"
#include "platform/web/webgl.hpp"

// clang-format off
EM_JS(int, openCanvas, (int size), {
  const canvas = Object.assign(document.createElement("canvas"), {width: size, height: size});
  return GL.createContext(canvas, {majorVersion: 2, enableExtensionsByDefault: true, preserveDrawingBuffer: true,
                                   alpha: true, depth: true, stencil: true, antialias: false});
})
EM_JS(void, enterCanvas, (int canvas), { GL.makeContextCurrent(canvas); })
EM_JS(void, closeCanvas, (int canvas), { GL.getContext(canvas).GLctx.getExtension("WEBGL_lose_context").loseContext(); })
// clang-format on

namespace legacygl::test {
namespace {}  // namespace

struct WindowContext::Handle {
  int canvas = openCanvas(kSize);
  std::shared_ptr<Context> context = platform::createWebGlContext();
  std::shared_ptr<Drawable> drawable = std::make_shared<Drawable>();
};

WindowContext::WindowContext(const WindowContext* shareWith) : handle_(std::make_unique<Handle>()) {
  if (shareWith) throw std::runtime_error("WebGL's contexts share nothing");
  handle_->drawable->traits.accumBits = 16;
  handle_->drawable->askSize = [] { return Size{kSize, kSize}; };
  handle_->drawable->size = {kSize, kSize};
  makeCurrent();
}

WindowContext::~WindowContext() {
  if (host::currentContext() == handle_->context.get()) release();
  closeCanvas(handle_->canvas);
}

void WindowContext::makeCurrent() const {
  release();
  enterCanvas(handle_->canvas);
  host::makeCurrent(*handle_->context, {handle_->drawable->traits, handle_->drawable, handle_->drawable, nullptr});
}

void WindowContext::swapBuffers() {
  host::endFrame();
  host::startFrame();
}

void WindowContext::release() {
  host::flush(FlushCause::ContextSwitch);
  host::releaseCurrent();
}

void useFixedXFont(int /*listBase*/) { throw std::runtime_error("a page has no X server"); }

void (*findFunction(const char* name))() { return host::findCommand(name); }

}  // namespace legacygl::test
