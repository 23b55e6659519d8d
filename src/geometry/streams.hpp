// Vertices on their way into the vertex stage, and out of it.
#pragma once

#include <array>
#include <cstddef>

#include "state/vertex.hpp"

namespace legacygl {

/// The vertex stage takes at most this many vertices at a time, so that its work stays in the cache.
inline constexpr std::size_t kChunkVertices = 512;

/// One attribute of a run of vertices. A step of 0 gives all of them the same value.
struct Stream {
  const Vec4* data;
  std::size_t step;

  const Vec4& operator[](std::size_t vertex) const { return data[vertex * step]; }
};

/// Only the attributes that the stage asks for need be set.
using Inputs = std::array<Stream, kAttributeCount>;

/// What a finished vertex can hold. The values are the vertex shader's attribute locations.
enum Output : std::uint8_t {
  kOutPosition,  ///< In clip coordinates.
  kOutColor,
  kOutBackColor,
  kOutSecondary,
  kOutBackSecondary,
  kOutExtra,
  kOutClipDistances,  ///< And the next: four planes each.
  kOutTexCoord0 = kOutClipDistances + 2,
  kOutputCount = kOutTexCoord0 + kMaxTextureUnits,

  /// Smooth wide lines and pixel rectangles have no back, and keep their own coordinates in its place.
  kOutShapeCoord = kOutBackColor,
};

/// The components of kOutExtra.
enum ExtraComponent : std::uint8_t { kExtraFog, kExtraPointSize, kExtraEdgeFlag };

static_assert(int{kOutputCount} <= kAttributeCount);

/// A finished vertex is a run of Vec4, one for each output in use. A mesh lays its attributes out the same way.
class VertexLayout {
 public:
  VertexLayout() = default;
  explicit VertexLayout(Mask outputs) : outputs_(outputs) {
    for (const int output : Bits(outputs)) slots_[output] = static_cast<std::uint8_t>(stride_++);
  }

  Mask outputs() const { return outputs_; }
  bool has(int output) const { return legacygl::has(outputs_, output); }
  std::size_t slot(int output) const { return slots_[output]; }
  std::size_t stride() const { return stride_; }

 private:
  Mask outputs_ = 0;
  std::size_t stride_ = 0;
  std::array<std::uint8_t, kAttributeCount> slots_{};
};

/// Where geometry lies against the planes that clip it. In doubt, it is crossing.
enum class Reach : std::uint8_t { Inside, Crossing, Outside };

/// Room for one finished vertex of any layout.
using AnyVertex = std::array<Vec4, kOutputCount>;

}  // namespace legacygl
