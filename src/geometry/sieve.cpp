#include "geometry/sieve.hpp"

#include <algorithm>
#include <limits>

#include "geometry/lanes.hpp"

namespace legacygl {
namespace {

constexpr int kFractionBits = 14;
constexpr std::int32_t kPixel = 1 << kFractionBits;

// The flags of each coordinate: a side of the view volume that the vertex lies beyond, or that it has no place.
constexpr std::int32_t kBelow = 1;
constexpr std::int32_t kAbove = 2;
constexpr std::int32_t kDepth = 4;  ///< The near side in x, and the far one in y.
constexpr std::int32_t kSides = kBelow | kAbove | kDepth;
constexpr std::int32_t kUnplaced = 8;
constexpr std::int32_t kFlags = kSides | kUnplaced;
/// Further out than this many times the view, rounding would exceed the margin.
constexpr float kFarthest = 4;
constexpr float kLeastW = 1e-30F;

// Only a triangle this small is likely to miss every centre of its box, and quick to check. In pixels.
constexpr float kSliverArea = 1.5F;
constexpr int kSliverRows = 12;

Lanes toFloat(IntLanes whole) { return __builtin_convertvector(whole, Lanes); }

/// Calls `toClip` on four vertices at a time, and writes their places.
template <typename ToClip>
void placeAll(const Sieve::Raster& raster, Stream positions, std::size_t count, Sieve::Place* out, ToClip toClip) {
  const Vec2 half = Vec2(raster.viewport.width, raster.viewport.height) * (0.5F * kPixel);
  const std::int32_t depthFlag = raster.clipsDepth ? kDepth : 0;
  for (std::size_t first = 0; first < count; first += kLaneCount) {
    const Lanes4 clip = toClip(gather(positions, first, count));
    const Lanes w = clip.w;
    const IntLanes placed = (abs(clip.xyz.x) < w * kFarthest) & (abs(clip.xyz.y) < w * kFarthest) & (w > kLeastW);
    const Lanes reciprocal = 1 / w;
    const auto coordinate = [&](Lanes value, float scale, IntLanes beyondDepth) {
      const Lanes exact = placed ? value * reciprocal * scale + (scale - 0.5F * kPixel) : splat(0);
      return (__builtin_convertvector(exact, IntLanes) & ~kFlags) | ((value < -w) & kBelow) | ((value > w) & kAbove) |
             (beyondDepth & depthFlag);
    };
    const IntLanes x = coordinate(clip.xyz.x, half.x, clip.xyz.z < -w) | (~placed & kUnplaced);
    const IntLanes y = coordinate(clip.xyz.y, half.y, clip.xyz.z > w);
    const IntLanes low = __builtin_shufflevector(x, y, 0, 4, 1, 5);
    const IntLanes high = __builtin_shufflevector(x, y, 2, 6, 3, 7);
    std::memcpy(out + first, &low, sizeof low);
    std::memcpy(out + first + 2, &high, sizeof high);
  }
}

/// One coordinate of the corners of four triangles, and the centres that the corners span.
struct Axis {
  Axis(IntLanes a, IntLanes b, IntLanes c, std::int32_t margin)
      : corners{a, b, c},
        first((min(min(a, b), c) + (kPixel - 1 - margin)) >> kFractionBits),
        gaps(((max(max(a, b), c) + margin) >> kFractionBits) - first) {}

  std::array<IntLanes, 3> corners;
  IntLanes first;
  IntLanes gaps;  ///< One less than the number of centres.
};

struct Triangles {
  /// In square pixels, and positive if they are counterclockwise.
  Lanes area() const {
    const auto side = [](const Axis& axis, int to) { return toFloat(axis.corners[to] - axis.corners[0]); };
    return (side(x, 1) * side(y, 2) - side(x, 2) * side(y, 1)) * (0.5F / kPixel / kPixel);
  }
  IntLanes areOutside() const {
    const auto common = [](const Axis& axis) { return axis.corners[0] & axis.corners[1] & axis.corners[2]; };
    return ((common(x) | common(y)) & kSides) != 0;
  }
  IntLanes arePlaced() const { return ((x.corners[0] | x.corners[1] | x.corners[2]) & kUnplaced) == 0; }
  IntLanes areSlivers() const {
    return arePlaced() & (abs(area()) < kSliverArea) & (min(x.gaps, y.gaps) < kSliverRows);
  }

  Axis x;
  Axis y;
};

/// Where an edge, moved out by the margin, bounds the triangle in one row of centres after another.
class EdgeWalk {
 public:
  /// The triangle lies to the left of (dx, dy), which starts at (x, y). All is in pixels, and the first row is at 0.
  EdgeWalk(Lanes x, Lanes y, Lanes dx, Lanes dy, float margin) {
    constexpr float kNoBound = std::numeric_limits<float>::max();
    const Lanes perRow = dy != 0 ? 1 / dy : splat(0);  // A level edge is a side of the box, which is checked already.
    const Lanes crossing = x + (margin * (abs(dx) + abs(dy)) - dx * y) * perRow;
    step_ = dx * perRow;
    left = dy < 0 ? crossing : splat(-kNoBound);
    right = dy > 0 ? crossing : splat(kNoBound);
  }

  void nextRow() {
    left += step_;
    right += step_;
  }

  Lanes left;
  Lanes right;

 private:
  Lanes step_;
};

/// Which of the `asked` triangles hold no centre. They are walked along their shorter axis.
IntLanes missCentres(const Triangles& triangles, float margin, IntLanes asked) {
  const Axis& x = triangles.x;
  const Axis& y = triangles.y;
  const IntLanes turned = x.gaps < y.gaps;
  const auto inBox = [](const Axis& axis, int i) { return toFloat(axis.corners[i] - axis.first * kPixel) / kPixel; };
  const auto across = [&](int i) { return turned ? inBox(y, i) : inBox(x, i); };
  const auto up = [&](int i) { return turned ? inBox(x, i) : inBox(y, i); };
  const Lanes winding = (triangles.area() < 0) != turned ? splat(-1) : splat(1);
  const auto edge = [&](int from, int to) {
    return EdgeWalk(across(from), up(from), (across(to) - across(from)) * winding, (up(to) - up(from)) * winding,
                    margin);
  };
  std::array edges{edge(0, 1), edge(1, 2), edge(2, 0)};
  const Lanes lastColumn = toFloat(max(x.gaps, y.gaps));
  IntLanes missed = asked;
  for (IntLanes rowsLeft = min(x.gaps, y.gaps); any(missed & (rowsLeft >= 0)); rowsLeft -= 1) {
    const Lanes left = max(max(edges[0].left, edges[1].left), max(edges[2].left, splat(0)));
    const Lanes right = min(min(edges[0].right, edges[1].right), min(edges[2].right, lastColumn));
    missed &= ~((rowsLeft >= 0) & (left <= floor(max(right, splat(-1)))));
    for (EdgeWalk& walk : edges) walk.nextRow();
  }
  return missed;
}

template <typename Index>
Triangles fetchFour(const Index* indices, const Sieve::Place* places, std::int32_t margin) {
  using Pairs = std::int64_t __attribute__((vector_size(16)));
  std::array<IntLanes, 3> x;
  std::array<IntLanes, 3> y;
  for (int corner = 0; corner < 3; ++corner) {
    const auto at = [&](int lane) { return loadUnaligned<std::int64_t>(&places[indices[3 * lane + corner]]); };
    const auto low = reinterpret_cast<Lanes>(Pairs{at(0), at(1)});
    const auto high = reinterpret_cast<Lanes>(Pairs{at(2), at(3)});
    x[corner] = reinterpret_cast<IntLanes>(__builtin_shufflevector(low, high, 0, 2, 4, 6));
    y[corner] = reinterpret_cast<IntLanes>(__builtin_shufflevector(low, high, 1, 3, 5, 7));
  }
  return {{x[0], x[1], x[2], margin}, {y[0], y[1], y[2], margin}};
}

/// Closes up the triangles for which `drops`, given four at a time, says no.
template <typename Index, typename Drops>
std::span<Index> dropWhere(std::span<Index> all, const Sieve::Place* places, std::int32_t margin, Drops drops) {
  constexpr std::size_t kFour = std::size_t{3} * kLaneCount;
  Index* kept = all.data();
  std::array<Index, kFour> last;
  for (std::size_t first = 0; first < all.size(); first += kFour) {
    const Index* four = &all[first];
    IntLanes steps{3, 3, 3, 3};
    if (const auto left = static_cast<std::int32_t>(all.size() - first); left < std::int32_t{kFour}) {
      for (std::int32_t i = 0; i < std::ssize(last); ++i) last[i] = four[std::min(i, left - 1)];
      four = last.data();
      steps &= IntLanes{0, 3, 6, 9} < left;
    }
    steps &= ~drops(fetchFour(four, places, margin));
    for (int lane = 0; lane < kLaneCount && first + 3 * lane < all.size(); ++lane) {
      const auto corners = loadUnaligned<std::array<Index, 3>>(four + 3 * lane);
      std::memcpy(kept, &corners, sizeof corners);
      kept += steps[lane];
    }
  }
  return all.first(kept - all.data());
}

/// Slivers take longer to check, and get a pass of their own when few others are left.
template <typename Index>
std::span<Index> siftTriangles(std::span<Index> all, const Sieve::Place* places, float keptWinding,
                               std::int32_t margin) {
  const float marginInPixels = static_cast<float>(margin) / kPixel;
  IntLanes slivers{};
  const std::span<Index> kept = dropWhere(all, places, margin, [&](const Triangles& four) {
    const Lanes areaMargin = toFloat(four.x.gaps + four.y.gaps + 4) * marginInPixels;
    const IntLanes unseen = ((four.x.gaps | four.y.gaps) < 0) | (four.area() * keptWinding < -areaMargin);
    const IntLanes dropped = four.areOutside() | (four.arePlaced() & unseen);
    slivers -= ~dropped & (abs(four.area()) < kSliverArea);
    return dropped;
  });
  const std::size_t sliverCount = slivers[0] + slivers[1] + slivers[2] + slivers[3];
  if (3 * sliverCount < kept.size() / 4) return kept;
  return dropWhere(kept, places, margin,
                   [&](const Triangles& four) { return missCentres(four, marginInPixels, four.areSlivers()); });
}

/// A point is a line that ends where it starts.
template <std::size_t kEnds>
std::span<std::uint32_t> siftLines(std::span<std::uint32_t> all, const Sieve::Place* places) {
  std::size_t kept = 0;
  for (std::size_t first = 0; first < all.size(); first += kEnds) {
    const std::uint32_t from = all[first];
    const std::uint32_t to = all[first + kEnds - 1];
    all[kept] = from;
    all[kept + kEnds - 1] = to;
    kept += (((places[from].x & places[to].x) | (places[from].y & places[to].y)) & kSides) == 0 ? kEnds : 0;
  }
  return all.first(kept);
}

}  // namespace

void Sieve::start(const Raster& raster, std::size_t vertexCount) {
  raster_ = raster;
  const auto [x, y, width, height] = raster.viewport;
  const std::int64_t reach = std::max(std::abs(std::int64_t{x}) + width, std::abs(std::int64_t{y}) + height);
  // The driver snaps to its grid, our flags take bits, and both of us round floats of about that reach.
  margin_ = (kPixel >> raster.subpixelBits) / 2 + 2 * kFlags + static_cast<std::int32_t>(reach * kPixel >> 20);
  if (places_.size() < vertexCount + kLaneCount) places_.resize(vertexCount + kLaneCount);
}

LEGACYGL_BEST_SIMD void Sieve::place(std::size_t first, Stream positions, std::size_t count) {
  placeAll(raster_, positions, count, &places_[first], [](const Lanes4& clip) { return clip; });
}

LEGACYGL_BEST_SIMD void Sieve::place(std::size_t first, Stream positions, std::size_t count, const Mat4& toClip) {
  placeAll(raster_, positions, count, &places_[first], [m = toClip](const Lanes4& v) {
    // In the order of LaneMatrix, so that a vertex on a side of the view volume stays there.
    const auto row = [&](int i) { return m[0][i] * v.xyz.x + m[1][i] * v.xyz.y + m[2][i] * v.xyz.z + m[3][i] * v.w; };
    return Lanes4{{row(0), row(1), row(2)}, row(3)};
  });
}

LEGACYGL_BEST_SIMD std::span<std::uint16_t> Sieve::sift(std::span<std::uint16_t> triangles) const {
  return siftTriangles(triangles, places_.data(), raster_.keptWinding, margin_);
}

LEGACYGL_BEST_SIMD std::span<std::uint32_t> Sieve::sift(std::span<std::uint32_t> list) const {
  if (raster_.topology == Topology::Triangles) return siftTriangles(list, places_.data(), raster_.keptWinding, margin_);
  return raster_.topology == Topology::Lines ? siftLines<2>(list, places_.data()) : siftLines<1>(list, places_.data());
}

}  // namespace legacygl
