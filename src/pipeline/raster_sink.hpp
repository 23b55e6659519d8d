// Puts the clipper's primitives into the batch, and draws the lines that a core profile cannot: stippled and wide.
#pragma once

#include "geometry/clipper.hpp"
#include "geometry/lanes.hpp"
#include "pipeline/derived_state.hpp"

namespace legacygl {

class RasterSink final : public PrimitiveSink {
 public:
  RasterSink(const DrawingState& drawing, DerivedState& derived, Batcher& batcher)
      : drawing_(drawing), derived_(derived), batcher_(batcher) {}

  /// Call before the primitives of one block.
  void prepare();

  void point(const Vec4* a) override;
  void line(const Vec4* a, const Vec4* b, bool restartsStipple) override;
  void triangle(const Vec4* a, const Vec4* b, const Vec4* c) override;

 private:
  void append(DrawKind kind, std::initializer_list<const Vec4*> vertices);
  void stipple(const Vec4* a, const Vec4* b);
  template <typename Dash>
  void forEachDash(int pixels, Dash dash);
  void solidLine(const Vec4* a, const Vec4* b);
  void wideLine(const Vec4* a, const Vec4* b);

  const DrawingState& drawing_;
  DerivedState& derived_;
  Batcher& batcher_;
  ViewportTransform viewport_;
  /// From our viewport to the wider one that the quads of wide lines are drawn in.
  struct {
    Lanes shrink, shift, pixel;
  } toWider_{};
  std::size_t stride_ = 0;
  float lineWidth_ = 1;
  bool rectangularLines_ = false;
  int stippleCounter_ = 0;
};

}  // namespace legacygl
