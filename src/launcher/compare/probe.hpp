// What the parts of the probe share. legacygl-compare preloads the probe into both of its runs.
#pragma once

#define LEGACYGL_PROBE_API extern "C" __attribute__((visibility("default")))

namespace legacygl::probe {

/// Whether the code at `address` is the OpenGL driver's, or legacygl's: all that differs between the two runs.
bool isBeneathProgram(const void* address);

/// Moves the program's clock on by the length of one frame.
void advanceOneFrame();

}  // namespace legacygl::probe
