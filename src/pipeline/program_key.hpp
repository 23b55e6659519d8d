// The constants that a shader program is specialised by. All is bytes, so keys compare and hash as bytes, and
// whatever has no effect is zero, so that equal behaviour gives one program.
#pragma once

#include <array>
#include <cstdint>

#include "geometry/vertex_setup.hpp"

namespace legacygl {

enum class CombineFunction : std::uint8_t { Replace, Modulate, Add, AddSigned, Interpolate, Subtract, Dot3 };

struct CombineArgument {
  /// Below these, the texel of that unit.
  enum Source : std::uint8_t { kConstant = kMaxTextureUnits, kPrimary, kPrevious };

  std::uint8_t source = 0;
  bool alpha = false;
  bool inverted = false;
};

struct CombinerKey {
  CombineFunction function = CombineFunction::Replace;
  std::uint8_t scale = 0;
  std::array<CombineArgument, 3> arguments{};
};

struct UnitKey {
  TextureTarget target = kTexture1D;
  bool shadow = false;
  BaseFormat shadowFormat{};  ///< How the result of the comparison appears.
  std::uint8_t clampedAxes = 0;
  bool gradients = false;
  bool biased = false;
  CombinerKey rgb;
  CombinerKey alpha;
};

enum class FogMode : std::uint8_t { Off, Linear, Exp, Exp2 };
enum class PointStyle : std::uint8_t { None, Snapped, Exact, Smooth, Round };
/// What the shape coordinate of a vertex means.
enum class Shape : std::uint8_t { None, SmoothLine, Bitmap, ColorImage, DepthImage, StencilImage };

/// All that follows the vertex stage.
struct ShadingKey {
  bool flat = false;
  bool twoSided = false;
  bool colorSum = false;
  bool stipple = false;
  bool attenuatePoints = false;
  FogMode fog = FogMode::Off;
  PointStyle points = PointStyle::None;
  Shape shape = Shape::None;
  std::uint8_t alphaFails = 0;  ///< Bits for less, equal and greater.
  std::uint8_t clipPlanes = 0;
  std::uint8_t textureUnits = 0;
  std::uint8_t replacedCoords = 0;
  std::uint16_t colorBuffers = 1;
  std::array<UnitKey, kMaxTextureUnits> units{};
};

struct ProgramKey {
  ShadingKey shading;
  /// How many textures take turns on unit 0.
  std::uint16_t textureSlots = 1;
  /// The attributes that come from arrays. With none, the vertices are finished and `vertex` is empty.
  std::uint16_t arrays = 0;
  VertexKey vertex;
};
static_assert(std::has_unique_object_representations_v<ProgramKey>);

}  // namespace legacygl
