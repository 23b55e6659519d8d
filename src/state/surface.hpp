// What the window system tells a context about the driver and the drawable.
#pragma once

#include <cstdint>
#include <functional>

namespace legacygl {

using ProcAddress = void (*)();
using Loader = std::function<ProcAddress(const char* name)>;

/// What the program asked for. The driver's context is a core one either way.
enum class Profile : std::uint8_t {
  Legacy,         ///< OpenGL 1.5, all of it ours.
  Modern,         ///< A core context that keeps its version and its calls, and gains the legacy ones.
  Compatibility,  ///< As Modern, for a program that asked for 3.0 or later with the old features: vertex array 0 works.
};

struct Size {
  int width = 0;
  int height = 0;
  bool operator==(const Size&) const = default;
};

struct Surface {
  /// Bits a channel of the accumulation buffer that the library is to supply, or 0 for none.
  int accumBits = 0;
  /// False if the program chose its visual without asking for a depth buffer.
  bool depthRequested = true;
  /// The drawable's size now. May cost a round trip. Without it, the largest viewport stands in.
  std::function<Size()> size;
  /// Runs when a frame is complete: before a swap, and at a glFlush or glFinish after drawing to the front buffer.
  std::function<void()> onFrame;
};

}  // namespace legacygl
