#include "pipeline/raster_sink.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace legacygl {
namespace {

/// How a wide line's quad lies about its ends, in pixels.
struct LineOutline {
  Vec2 across;  ///< To one side.
  std::array<Vec2, 2> along{};
};

/// The diamond-exit rule (section 3.4.1) draws the pixel that a line starts in, and not the one that it ends in, even
/// if the end lies past the pixel's centre. Returns the move along the major axis that makes a quad do the same.
float diamondShift(const Vec2& end, int major, float direction) {
  const Vec2 fromCentre = end - glm::floor(end) - 0.5F;
  const bool inDiamond = std::abs(fromCentre.x) + std::abs(fromCentre.y) < 0.5F;
  return inDiamond ? -fromCentre[major] - 0.5F * direction : 0;
}

/// An aliased line is a run of columns, or rows, as long as it is wide.
LineOutline parallelogram(const Vec2& from, const Vec2& to, float width) {
  const Vec2 delta = to - from;
  const int major = std::abs(delta.x) >= std::abs(delta.y) ? 0 : 1;
  const float direction = delta[major] > 0 ? 1 : -1;
  const Vec2 step = delta / delta[major];
  LineOutline outline{Vec2(0),
                      {step * diamondShift(from, major, direction), step * diamondShift(to, major, direction)}};
  const float length = (delta[major] + outline.along[1][major] - outline.along[0][major]) * direction;
  if (length > 0) outline.across[1 - major] = width / 2;
  return outline;
}

LineOutline rectangle(const Vec2& delta, float width, float margin) {
  const Vec2 direction = glm::normalize(delta);
  return {Vec2(-direction.y, direction.x) * (width / 2 + margin), {-direction * margin, direction * margin}};
}

}  // namespace

void RasterSink::prepare() {
  viewport_ = ViewportTransform::of(drawing_.state);
  stride_ = derived_.setup().layout.stride();
  lineWidth_ = effectiveLineWidth(drawing_);
  rectangularLines_ = drawing_.state.lineSmooth || drawing_.multisampling();
}

void RasterSink::append(DrawKind kind, std::initializer_list<const Vec4*> vertices) {
  Batcher::Space space = batcher_.reserve(derived_.stateFor(kind), vertices.size(), vertices.size());
  for (const Vec4* vertex : vertices) {
    for (std::size_t slot = 0; slot < stride_; ++slot) *space.vertices++ = vertex[slot];
    *space.indices++ = static_cast<Batcher::Index>(space.base++);
  }
  batcher_.commit(vertices.size(), space.indices);
}

void RasterSink::point(const Vec4* a) { append(DrawKind::Points, {a}); }

void RasterSink::triangle(const Vec4* a, const Vec4* b, const Vec4* c) { append(DrawKind::Triangles, {a, b, c}); }

void RasterSink::line(const Vec4* a, const Vec4* b, bool restartsStipple) {
  if (restartsStipple) stippleCounter_ = 0;
  if (drawing_.state.lineStipple) return stipple(a, b);
  solidLine(a, b);
}

/// Cuts the line into its dashes. It has been clipped, so there are only so many.
void RasterSink::stipple(const Vec4* a, const Vec4* b) {
  // Rounded to the rasteriser's grid, so that an error in the last bit adds no pixel to the count.
  constexpr float kSubpixels = 256;
  const Vec2 delta =
      glm::floor(glm::abs(Vec2(viewport_.toWindow(*b) - viewport_.toWindow(*a))) * kSubpixels + 0.5F) / kSubpixels;
  const float length = rectangularLines_ ? glm::length(delta) : std::max(delta.x, delta.y);
  if (!(length < 2 * static_cast<float>(drawing_.limits.viewport[0]))) return;
  // An end on the very centre of a pixel would leave that pixel to rounding. Just short of it, the rule is clear.
  const float start = viewport_.toWindow(*a)[delta.x >= delta.y ? 0 : 1];
  const bool onCentre = std::abs(start - std::floor(start) - 0.5F) < 1 / kSubpixels;
  const float lead = onCentre && !rectangularLines_ ? 4 / kSubpixels : 0;
  const auto pointAt = [&](int pixel, AnyVertex& vertex) {
    const float onScreen = (std::min(static_cast<float>(pixel), length) - lead) / length;
    interpolate(a, b, onScreen * a->w / (onScreen * a->w + (1 - onScreen) * b->w), stride_, vertex.data());
    return vertex.data();
  };
  const int repeat = drawing_.state.lineStippleRepeat;
  const auto pattern = static_cast<std::uint16_t>(drawing_.state.lineStipplePattern);
  const int pixels = static_cast<int>(std::ceil(length));
  AnyVertex from;
  AnyVertex to;
  for (int pixel = 0; pixel < pixels;) {
    const std::uint16_t ahead = std::rotr(pattern, stippleCounter_ / repeat);
    const bool drawn = (ahead & 1U) != 0;
    const int bits = drawn ? std::countr_one(ahead) : std::countr_zero(ahead);
    const int run = bits == 16 ? pixels - pixel : std::min(bits * repeat - stippleCounter_ % repeat, pixels - pixel);
    if (drawn) solidLine(pointAt(pixel, from), pointAt(pixel + run, to));
    pixel += run;
    stippleCounter_ = (stippleCounter_ + run) % (16 * repeat);
  }
}

void RasterSink::solidLine(const Vec4* a, const Vec4* b) {
  if (lineWidth_ > 1) return wideLine(a, b);
  append(DrawKind::Lines, {a, b});
}

void RasterSink::wideLine(const Vec4* a, const Vec4* b) {
  const Vec2 from(viewport_.toWindow(*a));
  const Vec2 to(viewport_.toWindow(*b));
  if (from == to) return;
  const StampedState& wanted = derived_.stateFor(DrawKind::WideLines);
  const bool smooth = wanted.state.key.shape == Shape::SmoothLine;
  const float margin = smooth ? 0.5F : 0;  // Where the coverage fades.
  const LineOutline outline =
      rectangularLines_ ? rectangle(to - from, lineWidth_, margin) : parallelogram(from, to, lineWidth_);
  const Vec2 reach = smooth ? Vec2(lineWidth_, glm::length(to - from)) * 0.5F + margin : Vec2(0);

  Batcher::Space space = batcher_.reserve(wanted, 4, 6);
  // From our viewport to the wider one that the quad is drawn in.
  const Box& wider = wanted.state.raster.viewport;
  const Vec2 half = Vec2(wider.width, wider.height) * 0.5F;
  const Vec2 shrink = Vec2(viewport_.scale) / half;
  const Vec2 shift = Vec2(viewport_.centre) - half - Vec2(wider.x, wider.y);
  const Vec2 pixel = 1.0F / half;
  for (int corner = 0; corner < 4; ++corner, space.vertices += stride_) {
    const Vec4* end = corner < 2 ? a : b;
    const float side = corner % 2 == 0 ? -1 : 1;
    for (std::size_t slot = 1; slot < stride_; ++slot) space.vertices[slot] = end[slot];
    const Vec2 offset = outline.across * side + outline.along[corner / 2] + shift;
    space.vertices[0] = {Vec2(*end) * shrink + offset * pixel * end->w, end->z, end->w};
    if (smooth) {
      space.vertices[wanted.state.layout.slot(kOutShapeCoord)] = {Vec2(side, corner < 2 ? -1 : 1) * reach, reach};
    }
  }
  batcher_.commit(4, writeIndices(
                         Primitive::TriangleStrip, 4, [&](std::size_t i) { return space.base + i; }, space.indices));
}

}  // namespace legacygl
