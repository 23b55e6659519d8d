// The state that glPushAttrib can save, as plain data.
#pragma once

#include <array>
#include <cstdint>

#include "gl_types.hpp"
#include "state/limits.hpp"
#include "state/math.hpp"
#include "state/texture_target.hpp"
#include "state/vertex.hpp"

namespace legacygl {

struct Box {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
  bool empty() const { return width <= 0 || height <= 0; }
  bool operator==(const Box&) const = default;
};

/// Safe for boxes whose far corner lies beyond the integers.
inline Box intersect(const Box& a, const Box& b) {
  const int x = std::max(a.x, b.x);
  const int y = std::max(a.y, b.y);
  const auto right = std::min(std::int64_t{a.x} + a.width, std::int64_t{b.x} + b.width);
  const auto top = std::min(std::int64_t{a.y} + a.height, std::int64_t{b.y} + b.height);
  return right > x && top > y ? Box{x, y, static_cast<int>(right - x), static_cast<int>(top - y)} : Box{};
}

using Range = std::array<double, 2>;
using EnumPair = std::array<GLenum, 2>;
using IntPair = std::array<int, 2>;
using Flags4 = std::array<bool, 4>;
/// Rows from the bottom, with the leftmost pixel in the top bit.
using StipplePattern = std::array<std::uint32_t, 32>;

enum Face : std::uint8_t { kFront, kBack };
enum MaterialColor : std::uint8_t { kEmission, kAmbient, kDiffuse, kSpecular, kMaterialColorCount };

struct Material {
  std::array<Vec4, kMaterialColorCount> colors{
      {{0, 0, 0, 1}, {0.2F, 0.2F, 0.2F, 1}, {0.8F, 0.8F, 0.8F, 1}, {0, 0, 0, 1}}};
  float shininess = 0;
  Vec3 colorIndexes{0, 1, 1};
};

/// The position and direction are in eye coordinates.
struct Light {
  Vec4 ambient{0, 0, 0, 1};
  Vec4 diffuse{0, 0, 0, 1};
  Vec4 specular{0, 0, 0, 1};
  Vec4 position{0, 0, 1, 0};
  Vec3 spotDirection{0, 0, -1};
  float spotExponent = 0;
  float spotCutoff = 180;
  Vec3 attenuation{1, 0, 0};
};

struct TexGen {
  GLenum mode = GL_EYE_LINEAR;
  Vec4 objectPlane{0};
  Vec4 eyePlane{0};
};

/// The RGB or the alpha half of GL_COMBINE.
struct Combiner {
  GLenum function = GL_MODULATE;
  std::array<GLenum, 3> sources{GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT};
  std::array<GLenum, 3> operands{GL_SRC_ALPHA, GL_SRC_ALPHA, GL_SRC_ALPHA};
  float scale = 1;
};

struct TextureUnit {
  GLenum mode = GL_MODULATE;
  Vec4 color{0};
  float lodBias = 0;
  Combiner rgb{.operands = {GL_SRC_COLOR, GL_SRC_COLOR, GL_SRC_ALPHA}};
  Combiner alpha;
  std::array<TexGen, 4> texGen{{{GL_EYE_LINEAR, {1, 0, 0, 0}, {1, 0, 0, 0}},  //
                                {GL_EYE_LINEAR, {0, 1, 0, 0}, {0, 1, 0, 0}},
                                {},
                                {}}};
};

struct StencilFace {
  GLenum function = GL_ALWAYS;
  int reference = 0;
  GLuint valueMask = ~0U;
  GLuint writeMask = ~0U;
  std::array<GLenum, 3> operations{GL_KEEP, GL_KEEP, GL_KEEP};  ///< On failing, failing the depth test, and passing.
};
/// EXT_stencil_two_side has a back face of its own.
inline constexpr int kExtensionBack = 2;

/// An evaluator has a map for each of GL_MAP1_COLOR_4 to GL_MAP1_VERTEX_4, and the same in two dimensions.
inline constexpr int kEvaluatorMapCount = 9;

struct State {
#define VALUE(name, Type, field, group, ...) Type field{__VA_ARGS__};
#define SCALED VALUE
#define SWITCH(name, field, group, initial) bool field = initial;
#include "state/state_rows.inc"
#undef VALUE
#undef SCALED
#undef SWITCH

  // Capabilities that come in runs, one bit each.
  Mask enabledLights = 0;
  Mask enabledClipPlanes = 0;
  Mask enabledMaps1 = 0;
  Mask enabledMaps2 = 0;
  std::array<Mask, kMaxTextureUnits> enabledTargets{};
  std::array<Mask, kMaxTextureUnits> enabledTexGens{};
  Mask replacedCoords = 0;

  AttributeValues current = defaultAttributes();
  std::array<Vec4, kMaxTextureUnits> rasterTexCoords{};
  std::array<Vec4, kMaxClipPlanes> clipPlanes{};  ///< In eye coordinates.
  std::array<Material, 2> materials;
  std::array<Light, kMaxLights> lights;
  std::array<TextureUnit, kMaxTextureUnits> units;
  StipplePattern stipplePattern{};
  std::array<StencilFace, 3> stencil;
  /// Some draw buffer or viewport differs from the rest: see IndexedState.
  bool hasIndexedState = false;

  State() {
    lights[0].diffuse = lights[0].specular = Vec4(1);
    rasterTexCoords.fill({0, 0, 0, 1});
    stipplePattern.fill(~0U);
  }

  int activeUnit() const { return static_cast<int>(activeTexture - GL_TEXTURE0); }
  const StencilFace& backStencil() const { return stencil[stencilTwoSide ? kExtensionBack : int{kBack}]; }
  bool culls(Face face) const { return cull && cullFace != (face == kFront ? GL_BACK : GL_FRONT); }
};

/// Bit `4 * face + color` for each material colour that a face and a glMaterial name select.
constexpr Mask materialMask(GLenum face, GLenum name) {
  Mask colors = 0;
  if (name == GL_EMISSION) colors |= bit(kEmission);
  if (name == GL_AMBIENT || name == GL_AMBIENT_AND_DIFFUSE) colors |= bit(kAmbient);
  if (name == GL_DIFFUSE || name == GL_AMBIENT_AND_DIFFUSE) colors |= bit(kDiffuse);
  if (name == GL_SPECULAR) colors |= bit(kSpecular);
  return (face != GL_BACK ? colors : 0) | (face != GL_FRONT ? colors << kMaterialColorCount : 0);
}

/// Some colours of the materials, as glMaterial and glColorMaterial name them.
struct MaterialPart {
  GLenum face;
  GLenum name;

  Mask colors() const { return materialMask(face, name); }
  bool operator==(const MaterialPart&) const = default;
};

inline void setMaterialColors(State& state, Mask colors, const Vec4& value) {
  for (const int index : Bits(colors)) {
    state.materials[index / kMaterialColorCount].colors[index % kMaterialColorCount] = value;
  }
}

/// The material colours that follow the current colour.
inline Mask trackedColors(const State& state) {
  return state.colorMaterial ? materialMask(state.colorMaterialFace, state.colorMaterialMode) : 0;
}

/// Drawing reads the tracked colours from the vertices, so glColor need not copy them. Whatever else looks at a
/// material, or ends the tracking, calls this first.
inline void settleColorMaterial(State& state) { setMaterialColors(state, trackedColors(state), state.current[kColor]); }

}  // namespace legacygl
