// Takes finished vertices to the points, lines and triangles that would be rasterised: flat shading, clipping,
// culling, two-sided colour, polygon mode and its offset (sections 2.12 to 2.14 and 3.5).
#pragma once

#include <array>
#include <optional>

#include "geometry/assembly.hpp"
#include "geometry/lanes.hpp"
#include "geometry/vertex_setup.hpp"

namespace legacygl {

/// Where the clipper's results go. The vertices are valid during the call only.
class PrimitiveSink {
 public:
  virtual ~PrimitiveSink() = default;
  virtual void point(const Vec4* a) = 0;
  virtual void line(const Vec4* a, const Vec4* b, bool restartsStipple) = 0;
  virtual void triangle(const Vec4* a, const Vec4* b, const Vec4* c) = 0;

  /// Of the polygon whose outline is being given. All other lines face the front.
  Face facing = kFront;
};

/// From normalised device to window coordinates.
struct ViewportTransform {
  Vec3 scale{1};
  Vec3 centre{0};

  static ViewportTransform of(const State& state) {
    const Vec2 half = Vec2(state.viewport.width, state.viewport.height) * 0.5F;
    const auto [zNear, zFar] = state.depthRange;
    return {{half, (zFar - zNear) / 2}, {half + Vec2(state.viewport.x, state.viewport.y), (zFar + zNear) / 2}};
  }

  Vec3 toWindow(const Vec4& clip) const { return Vec3(clip) * (1 / clip.w) * scale + centre; }
};

/// The six sides of the view volume, then the program's planes.
class ClipPlanes {
 public:
  ClipPlanes(const State& state, const VertexLayout& layout)
      : viewPlanes_(state.depthClamp ? 0xF : 0x3F),
        userPlanes_(state.enabledClipPlanes),
        firstSlot_(layout.slot(kOutClipDistances)) {}

  static constexpr int kViewPlanes = 6;
  static constexpr Mask kNotANumber = bit(kViewPlanes + kMaxClipPlanes);

  float distance(const Vec4* vertex, int plane) const {
    if (plane >= kViewPlanes) return vertex[firstSlot_ + (plane - kViewPlanes) / 4][(plane - kViewPlanes) % 4];
    return vertex->w + (plane % 2 == 0 ? -1.0F : 1.0F) * (*vertex)[plane / 2];
  }

  /// Removes the rounding from a vertex that was cut to the plane, or the driver might clip it away.
  void putOn(Vec4* vertex, int plane) const {
    if (plane >= kViewPlanes) vertex[firstSlot_ + (plane - kViewPlanes) / 4][(plane - kViewPlanes) % 4] = 0;
  }

  /// The planes that the vertex lies outside of.
  Mask outside(const Vec4* vertex) const {
    const Vec4& p = *vertex;
    Mask planes = Mask{p.x > p.w} | Mask{p.x < -p.w} << 1U | Mask{p.y > p.w} << 2U | Mask{p.y < -p.w} << 3U |
                  Mask{p.z > p.w} << 4U | Mask{p.z < -p.w} << 5U;
    planes &= viewPlanes_;
    if (!std::isfinite(p.x + p.y + p.z + p.w)) planes |= kNotANumber;
    for (const int plane : Bits(userPlanes_ << kViewPlanes)) planes |= distance(vertex, plane) >= 0 ? 0 : bit(plane);
    return planes;
  }

 private:
  Mask viewPlanes_;
  Mask userPlanes_;
  std::size_t firstSlot_;
};

/// Where a run of finished vertices lies against the view volume and the program's planes.
Reach reachOf(const Vec4* vertices, std::size_t count, const VertexLayout& layout);

class Clipper {
 public:
  Clipper(const DrawingState& drawing, const VertexSetup& setup, PrimitiveSink& sink, Reach reach);

  /// `vertexAt(i)` gives the primitive's vertices. With `resumes`, a strip goes on where the last call ended.
  template <typename VertexAt>
  void run(Primitive primitive, std::size_t count, VertexAt vertexAt, bool resumes = false) {
    switch (topologyOf(primitive)) {
      case Topology::Points:
        for (std::size_t i = 0; i < count; ++i) point(vertexAt(i));
        break;
      case Topology::Lines:
        restartsStipple_ = false;
        forEachLine(primitive, count, [&](std::size_t a, std::size_t b, Origin origin) {
          restartsStipple_ |= origin.first && (!resumes || primitive == Primitive::Lines);
          line(vertexAt(a), vertexAt(b), vertexAt(provokesFirst_ ? a : b));
        });
        break;
      case Topology::Triangles:
        forEachTriangle(primitive, count, [&](std::size_t a, std::size_t b, std::size_t c, Origin origin) {
          restartsStipple_ |= origin.first;
          const Vec4* provoking = vertexAt(provokesFirst_ ? firstOf(primitive, a, b, c) : c);
          triangle({vertexAt(a), vertexAt(b), vertexAt(c)}, provoking, origin.edges, obeysEdgeFlags(primitive));
        });
    }
  }

 private:
  using Triangle = std::array<const Vec4*, 3>;

  /// Each plane adds at most one corner, and makes two new vertices.
  static constexpr std::size_t kMaxCorners = 3 + ClipPlanes::kViewPlanes + kMaxClipPlanes;
  struct Polygon {
    std::array<const Vec4*, kMaxCorners> corners;
    std::size_t count = 0;
    Mask edges = 0;

    void add(const Vec4* corner, bool startsEdge) {
      if (count == kMaxCorners) return;  // Only rounding can make the polygon concave.
      edges |= startsEdge ? bit(static_cast<int>(count)) : 0;
      corners[count++] = corner;
    }
  };

  void point(const Vec4* a);
  void line(const Vec4* a, const Vec4* b, const Vec4* provoking);
  void triangle(Triangle corners, const Vec4* provoking, Mask edges, bool usesEdgeFlags);
  Polygon cut(const Polygon& polygon, int plane);
  void face(Triangle corners, Mask edges);
  void outline(Triangle corners, Mask edges, GLenum mode);
  float depthOffset(const Triangle& corners) const;

  Mask outside(const Vec4* vertex) const { return allInside_ ? 0 : planes_.outside(vertex); }
  Vec4* newVertex() { return spare_[spareCount_++ % spare_.size()].data(); }
  Vec4* copyOf(const Vec4* vertex);
  Vec4* between(const Vec4* from, const Vec4* to, float t);
  const Vec4* crossing(const Vec4* outside, const Vec4* inside, int plane);
  const Vec4* withColorsOf(const Vec4* vertex, const Vec4* provoking);

  const DrawingState& drawing_;
  const VertexSetup& setup_;
  PrimitiveSink& sink_;
  ClipPlanes planes_;
  ViewportTransform viewport_;
  bool flat_;
  bool provokesFirst_;
  bool allInside_;
  bool restartsStipple_ = false;
  /// A ring with room for all that one triangle can give rise to.
  std::array<AnyVertex, 5 * kMaxCorners> spare_;
  std::size_t spareCount_ = 0;
};

/// Writes the vertex at `t` on the way from one to the other.
inline void interpolate(const Vec4* from, const Vec4* to, float t, std::size_t stride, Vec4* out) {
  for (std::size_t slot = 0; slot < stride; ++slot) {
    store(out[slot], load(from[slot]) + (load(to[slot]) - load(from[slot])) * t);
  }
}

}  // namespace legacygl
