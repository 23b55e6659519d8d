// Bézier curves and surfaces (section 5.1).
#pragma once

#include <array>
#include <vector>

#include "state/state.hpp"

namespace legacygl {

/// In the order of GL_MAP1_COLOR_4 to GL_MAP1_VERTEX_4.
enum MapKind : std::uint8_t {
  kMapColor,
  kMapIndex,
  kMapNormal,
  kMapTexCoord1,
  kMapTexCoord4 = kMapTexCoord1 + 3,
  kMapVertex3,
  kMapVertex4,
};
inline constexpr std::array<int, kEvaluatorMapCount> kMapComponents{4, 1, 3, 1, 2, 3, 4, 3, 4};

/// A curve is a surface of order 1 in v.
struct EvaluatorMap {
  IntPair order{1, 1};
  Vec4 domain{0, 1, 0, 1};
  std::vector<Vec4> points;  ///< v runs fastest. Missing components are (0, 0, 0, 1).

  Vec4 at(const Vec2& uv) const;
  /// The unit normal of GL_AUTO_NORMAL.
  Vec3 normalAt(const Vec2& uv) const;
};

using EvaluatorMaps = std::array<EvaluatorMap, kEvaluatorMapCount>;

EvaluatorMaps defaultEvaluatorMaps();

}  // namespace legacygl
