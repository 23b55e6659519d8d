// How the ten primitives come apart into points, lines and triangles. The vertex that gives a flat-shaded piece its
// colour always comes last, and quads and polygons are cut where Mesa cuts them.
#pragma once

#include <cstddef>
#include <cstdint>

#include "state/vertex.hpp"

namespace legacygl {

/// What lay between one glBegin and its glEnd.
struct VertexBlock {
  Primitive primitive;
  std::uint32_t count;
};

/// What a line or triangle knows of the primitive that it came from.
struct Origin {
  /// Bit i: the edge from corner i to the next is an edge of the primitive, not a cut.
  Mask edges = 7;
  /// Line stipple starts afresh here.
  bool first = true;
};

/// Calls `line(a, b, origin)`.
template <typename Line>
void forEachLine(Primitive primitive, std::size_t count, Line line) {
  const bool separate = primitive == Primitive::Lines;
  for (std::size_t i = 1; i < count; i += separate ? 2 : 1) line(i - 1, i, Origin{.first = separate || i == 1});
  if (primitive == Primitive::LineLoop && count >= 2) line(count - 1, 0, Origin{.first = false});
}

/// Calls `triangle(a, b, c, origin)`.
template <typename Triangle>
void forEachTriangle(Primitive primitive, std::size_t count, Triangle triangle) {
  const auto quad = [&](std::size_t a, std::size_t b, std::size_t c, std::size_t d) {
    triangle(a, b, d, Origin{0b101, true});
    triangle(b, c, d, Origin{0b011, false});
  };
  switch (primitive) {
    case Primitive::Triangles:
      for (std::size_t i = 2; i < count; i += 3) triangle(i - 2, i - 1, i, Origin{});
      break;
    case Primitive::TriangleStrip:
      for (std::size_t i = 2; i < count; ++i) triangle(i - 2 + i % 2, i - 1 - i % 2, i, Origin{});
      break;
    case Primitive::TriangleFan:
      for (std::size_t i = 2; i < count; ++i) triangle(0, i - 1, i, Origin{});
      break;
    case Primitive::Quads:
      for (std::size_t i = 3; i < count; i += 4) quad(i - 3, i - 2, i - 1, i);
      break;
    case Primitive::QuadStrip:
      for (std::size_t i = 3; i < count; i += 2) quad(i - 1, i - 3, i - 2, i);
      break;
    default:
      for (std::size_t i = 2; i < count; ++i) {
        triangle(i - 1, i, 0, Origin{0b001U | (i + 1 == count ? 0b010U : 0) | (i == 2 ? 0b100U : 0), i == 2});
      }
  }
}

/// The corner that colours a flat triangle under GL_FIRST_VERTEX_CONVENTION. Quads do not follow that convention.
constexpr std::size_t firstOf(Primitive primitive, std::size_t a, std::size_t b, std::size_t c) {
  if (primitive >= Primitive::Quads) return c;
  return primitive == Primitive::TriangleFan || b < a ? b : a;
}

constexpr bool obeysEdgeFlags(Primitive primitive) {
  return primitive == Primitive::Triangles || primitive == Primitive::Quads || primitive == Primitive::Polygon;
}

/// An upper bound on what writeIndices writes.
constexpr std::size_t maxIndexCount(std::size_t vertices) { return 3 * vertices; }

/// Writes the primitive as a list of points, lines or triangles, and returns the end. `indexOf` names each vertex.
template <typename Index, typename IndexOf>
Index* writeIndices(Primitive primitive, std::size_t count, IndexOf indexOf, Index* out) {
  const auto put = [&](auto... vertices) { ((*out++ = static_cast<Index>(indexOf(vertices))), ...); };
  const Topology topology = topologyOf(primitive);
  if (primitive == listOf(topology)) {
    const std::size_t whole = count - (topology == Topology::Triangles ? count % 3
                                       : topology == Topology::Lines   ? count % 2
                                                                       : 0);
    for (std::size_t i = 0; i < whole; ++i) put(i);
  } else if (topology == Topology::Lines) {
    forEachLine(primitive, count, [&](std::size_t a, std::size_t b, Origin) { put(a, b); });
  } else {
    forEachTriangle(primitive, count, [&](std::size_t a, std::size_t b, std::size_t c, Origin) { put(a, b, c); });
  }
  return out;
}

/// Where a primitive that is too long to hold can be broken in two.
struct Split {
  std::size_t drawn;        ///< The first part has this many vertices.
  std::size_t resumeAt;     ///< The second part goes on from this one,
  bool keepsFirst = false;  ///< after the very first, if this is set.
};

/// For `count` of at least 4. A loop is split as a strip.
constexpr Split splitAfter(Primitive primitive, std::size_t count) {
  const auto whole = [count](std::size_t size) { return count - count % size; };
  switch (primitive) {
    case Primitive::Points: return {count, count};
    case Primitive::Lines: return {whole(2), whole(2)};
    case Primitive::Triangles: return {whole(3), whole(3)};
    case Primitive::Quads: return {whole(4), whole(4)};
    case Primitive::LineLoop:
    case Primitive::LineStrip: return {count, count - 1};
    case Primitive::TriangleStrip:
    case Primitive::QuadStrip: return {whole(2), whole(2) - 2};
    default: return {count - 1, count - 2, true};  // Leaves a triangle for the closing edge.
  }
}

}  // namespace legacygl
