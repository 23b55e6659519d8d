// Lets the X server catch up before the program looks for events. Otherwise a window's first Expose races its first
// frame, and one of the two runs draws a frame more.
#include <X11/Xlib.h>

#include "launcher/compare/probe.hpp"

namespace legacygl::probe {

LEGACYGL_PROBE_API int XEventsQueued(Display* display, int mode) {
  if (mode != QueuedAlready) XSync(display, False);
  return XQLength(display);
}

LEGACYGL_PROBE_API int XPending(Display* display) { return XEventsQueued(display, QueuedAfterFlush); }

}  // namespace legacygl::probe
