// The GLX tables, which live as long as their displays, and what GLX tells of the driver.
#include <array>
#include <set>

#include "platform/glx/glx.hpp"
#include "state/immortal.hpp"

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

/// These reach objects or make contexts behind our back.
constexpr auto kHiddenExtensions =
    std::to_array<std::string_view>({"GLX_AMD_gpu_association", "GLX_EXT_import_context", "GLX_MESA_gl_interop",
                                     "GLX_NV_copy_buffer", "GLX_NV_copy_image"});

/// Our compatibility profile has the version of the driver's core profile. `query` takes a name and the values.
template <typename Query>
Bool queryRenderer(int name, unsigned* values, const Query& query) {
  if (name != GLX_RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA) return query(name, values);
  if (!query(GLX_RENDERER_OPENGL_CORE_PROFILE_VERSION_MESA, values)) return False;
  const auto core = static_cast<int>(10 * values[0] + values[1]);
  const int version = core < kLeastDriverVersion ? 0 : host::compatibilityVersion(core);
  values[0] = version / 10;
  values[1] = version % 10;
  return True;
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

LEGACYGL_API const char* glXQueryExtensionsString(Display* display, int screen) {
  const char* extensions = LEGACYGL_SYSTEM(glXQueryExtensionsString)(display, screen);
  return guarded([&] { return glx().without(extensions, kHiddenExtensions); });
}

LEGACYGL_API Bool glXQueryRendererIntegerMESA(Display* display, int screen, int renderer, int name, unsigned* values) {
  const auto query = LEGACYGL_SYSTEM(glXQueryRendererIntegerMESA);
  if (!query) return False;
  return queryRenderer(name, values,
                       [&](int each, unsigned* out) { return query(display, screen, renderer, each, out); });
}

LEGACYGL_API Bool glXQueryCurrentRendererIntegerMESA(int name, unsigned* values) {
  const auto query = LEGACYGL_SYSTEM(glXQueryCurrentRendererIntegerMESA);
  return query ? queryRenderer(name, values, query) : False;
}

}  // extern "C"
}  // namespace legacygl::platform
