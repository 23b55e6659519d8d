// Lets the X server catch up before the program looks for events. Otherwise a window's first Expose races its first
// frame, and one of the two runs draws a frame more.
#include <X11/Xlib.h>
#include <dlfcn.h>

#include <cstdlib>

#include "launcher/compare/probe.hpp"

namespace legacygl::probe {

LEGACYGL_PROBE_API int XEventsQueued(Display* display, int mode) {
  // A run that is only timed has no picture to keep the same, and the round trip would be much of its frame.
  static const bool takesPicture = std::getenv("LEGACYGL_PROBE_FILE") != nullptr;
  static const auto real = reinterpret_cast<decltype(&XEventsQueued)>(dlsym(RTLD_NEXT, "XEventsQueued"));
  if (!takesPicture) return real(display, mode);
  if (mode != QueuedAlready) XSync(display, False);
  return XQLength(display);
}

LEGACYGL_PROBE_API int XPending(Display* display) { return XEventsQueued(display, QueuedAfterFlush); }

}  // namespace legacygl::probe
