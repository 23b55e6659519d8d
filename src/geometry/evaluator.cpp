#include "geometry/evaluator.hpp"

#include <glm/geometric.hpp>

namespace legacygl {
namespace {

using Weights = std::array<float, kMaxEvalOrder>;

Weights bernstein(int order, float t) {
  Weights weights{1};
  for (int degree = 1; degree < order; ++degree) {
    for (int i = degree; i > 0; --i) weights[i] = weights[i] * (1 - t) + weights[i - 1] * t;
    weights[0] *= 1 - t;
  }
  return weights;
}

/// The derivatives of the weights, short of a positive factor.
Weights bernsteinSlopes(int order, float t) {
  Weights slopes{};
  const Weights lower = bernstein(order - 1, t);
  for (int i = 0; i + 1 < order; ++i) {
    slopes[i] -= lower[i];
    slopes[i + 1] += lower[i];
  }
  return slopes;
}

Vec4 blend(const EvaluatorMap& map, const Weights& alongU, const Weights& alongV) {
  Vec4 sum(0);
  const Vec4* point = map.points.data();
  for (int i = 0; i < map.order[0]; ++i) {
    Vec4 row(0);
    for (int j = 0; j < map.order[1]; ++j) row += *point++ * alongV[j];
    sum += row * alongU[i];
  }
  return sum;
}

Vec2 toUnitSquare(const Vec4& domain, const Vec2& uv) {
  return {(uv.x - domain[0]) / (domain[1] - domain[0]), (uv.y - domain[2]) / (domain[3] - domain[2])};
}

}  // namespace

Vec4 EvaluatorMap::at(const Vec2& uv) const {
  const Vec2 t = toUnitSquare(domain, uv);
  return blend(*this, bernstein(order[0], t.x), bernstein(order[1], t.y));
}

Vec3 EvaluatorMap::normalAt(const Vec2& uv) const {
  const Vec2 t = toUnitSquare(domain, uv);
  const Weights alongU = bernstein(order[0], t.x);
  const Weights alongV = bernstein(order[1], t.y);
  const Vec4 point = blend(*this, alongU, alongV);
  const auto tangent = [&](const Vec4& slope) { return Vec3(slope) * point.w - Vec3(point) * slope.w; };
  const Vec3 normal = glm::cross(tangent(blend(*this, bernsteinSlopes(order[0], t.x), alongV)),
                                 tangent(blend(*this, alongU, bernsteinSlopes(order[1], t.y))));
  const float length = glm::length(normal);
  return length > 0 ? normal / length : normal;
}

EvaluatorMaps defaultEvaluatorMaps() {
  EvaluatorMaps maps;
  for (EvaluatorMap& map : maps) map.points = {{0, 0, 0, 1}};
  const AttributeValues defaults = defaultAttributes();
  maps[kMapColor].points = {defaults[kColor]};
  maps[kMapIndex].points = {defaults[kColorIndex]};
  maps[kMapNormal].points = {defaults[kNormal]};
  return maps;
}

}  // namespace legacygl
