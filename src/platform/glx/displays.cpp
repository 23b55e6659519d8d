// The GLX tables, which live as long as their displays, and glXGetProcAddress.
#include <set>

#include "platform/glx/glx.hpp"
#include "platform/immortal.hpp"

// From <X11/Xlibint.h>, whose macros break the C++ library.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" void* XESetCloseDisplay(Display* display, int extension, int (*handler)(Display*, XExtCodes*));

namespace legacygl::platform {
namespace {

ProcAddress driverProcAddress(const char* name) {
  return LEGACYGL_SYSTEM(glXGetProcAddressARB)(reinterpret_cast<const GLubyte*>(name));
}

struct Glx {
  WindowSystem system{Binder::Glx, driverProcAddress};
  std::mutex mutex;
  std::set<Display*> watched;
};

Glx& state() {
  static Immortal<Glx> instance;
  return instance.value;
}

int onCloseDisplay(Display* display, XExtCodes* /*codes*/) {
  // Closing a display destroys its contexts, even a current one.
  if (currentBinding().record.display == display) unbind(Binder::Glx);
  glx().forgetDisplay(display);
  const std::lock_guard lock(state().mutex);
  state().watched.erase(display);
  return 0;
}

}  // namespace

WindowSystem& glx() { return state().system; }

void watchDisplay(Display* display) {
  const std::lock_guard lock(state().mutex);
  if (!state().watched.insert(display).second) return;
  if (const XExtCodes* codes = XAddExtension(display)) XESetCloseDisplay(display, codes->extension, onCloseDisplay);
}

extern "C" {

LEGACYGL_API ProcAddress glXGetProcAddressARB(const GLubyte* name) {
  return glx().procAddress(reinterpret_cast<const char*>(name));
}

LEGACYGL_API ProcAddress glXGetProcAddress(const GLubyte* name) { return glXGetProcAddressARB(name); }

}  // extern "C"
}  // namespace legacygl::platform
