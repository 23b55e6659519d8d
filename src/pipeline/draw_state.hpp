// What a draw needs of the driver. Two draws can share a batch when theirs are equal, whatever was set in between.
#pragma once

#include <array>
#include <optional>

#include "backend/raster_control.hpp"
#include "geometry/sieve.hpp"
#include "pipeline/program_key.hpp"

namespace legacygl {

/// What is being rasterised. Each kind leaves out the state that does not apply to it.
enum class DrawKind : std::uint8_t {
  Points,
  Lines,
  Triangles,
  WideLines,
  Ribbons,  ///< Wide lines that the vertex shader widens.
  Bitmaps,
  // The same as the first three, but with vertices that the program's shader is yet to finish.
  ShadedPoints,
  ShadedLines,
  ShadedTriangles
};
inline constexpr std::size_t kDrawKindCount = 9;

constexpr DrawKind kindOf(Topology topology) { return static_cast<DrawKind>(topology); }
constexpr DrawKind shadedKindOf(Topology topology) {
  return static_cast<DrawKind>(static_cast<int>(DrawKind::ShadedPoints) + static_cast<int>(topology));
}

struct ShadingUniforms {
  Vec4 point{0};
  Vec4 viewport{0};
  Vec4 fogColor{0};
  Vec4 fog{0};
  Vec4 alphaTest{0};
  Vec4 stencilBit{0};
  std::array<Vec4, 2> lodBiases{};
  std::array<Vec4, kMaxTextureUnits> environmentColors{};
  StipplePattern stipple{};
};

struct DrawState {
  Topology topology = Topology::Triangles;
  bool holdsAttributes = false;  ///< And not finished vertices.
  VertexLayout layout;
  RasterState raster;
  ShadingKey key;
  ShadingUniforms uniforms;
  /// The last is our own: the glyph atlas or a pixel rectangle.
  std::array<Texture*, kMaxTextureUnits + 1> textures{};

  std::optional<Sieve::Raster> sieve;  ///< If it pays to drop the primitives that cannot show.

  /// Whether the texture of unit 0 may change from one primitive of a batch to the next.
  bool allowsTextureSlots() const {
    return key.textureUnits == 1 && key.units[0].target == kTexture2D && !key.units[0].shadow &&
           key.replacedCoords == 0 && key.executable == 0 && textures.back() == nullptr && !key.units[0].addsOwnBias &&
           !key.units[0].addsBorder;
  }
};

/// A draw state, and a number that is new each time it is worked out: while that holds, nothing need be compared.
struct StampedState {
  DrawState state;
  std::uint64_t stamp = 0;
  std::uint64_t origin = 0;  ///< States that have the same one differ in their textures alone.
};

/// The units that have a texture to apply.
Mask activeTextureUnits(const DrawingState& drawing);

/// Whether a logic operation applies that the shader must do, from a copy of the buffer's colours.
bool copiesDestination(const DrawingState& drawing);

/// The state as the program set it, but for what a core profile draws in another way than we do.
RasterState plainRasterState(const State& state);
/// With that too, for the program's own shaders and calls.
RasterState programsRasterState(const DrawingState& drawing);

/// For geometry that `setup` finishes.
void makeDrawState(const DrawingState& drawing, const VertexSetup& setup, DrawKind kind, DrawState& result);

/// For bitmaps and images, whose vertices are in window coordinates: see `windowToClip`.
void makePixelDrawState(const DrawingState& drawing, Shape shape, DrawState& result);
inline Vec4 windowToClip(const DrawState& state, const Vec3& window) {
  const float scale = 2 / static_cast<float>(state.raster.viewport.width);
  return {window.x * scale - 1, window.y * scale - 1, saturate(window.z) * 2 - 1, 1};
}

}  // namespace legacygl
