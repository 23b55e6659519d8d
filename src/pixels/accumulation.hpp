// The accumulation buffer (section 4.2.4): 16 signed bits a channel, in main memory.
#pragma once

#include <cstdint>
#include <vector>

#include "pixels/image_drawer.hpp"

namespace legacygl {

/// Each `box` lies inside the size last given.
class Accumulation {
 public:
  /// A new size clears the buffer.
  void resize(const Size& size);

  void clear(const Box& box, const Vec4& color);
  /// Sets each value to `kept` times itself, plus `added`.
  void adjust(const Box& box, float kept, float added);
  /// Sets each value to `kept` times itself, plus `weight` times the read buffer's.
  void accumulate(Renderer& renderer, const Box& box, float kept, float weight);
  void writeBack(ImageDrawer& drawer, const Box& box, float weight);

 private:
  /// Calls `visit(value, index)` for each channel of each pixel of the box, in the order of a tight RGBA image.
  template <typename Visit>
  void forEachValue(const Box& box, Visit visit);

  Size size_;
  std::vector<std::int16_t> values_;
};

}  // namespace legacygl
