// Blocks of a display list, merged and indexed.
#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <vector>

#include "geometry/assembly.hpp"
#include "geometry/streams.hpp"
#include "state/buffer.hpp"
#include "state/vertex.hpp"

namespace legacygl {

// No drawing needs the colour index, so a mesh may keep something else in its place.
/// In a mesh of ribbons, the position of the line's other end.
inline constexpr Attribute kOtherEnd = kColorIndex;
/// In a list's mesh, what glMaterial last set inside a block.
inline constexpr Attribute kMaterialColor = kColorIndex;

struct Mesh {
  /// What each vertex holds, in this order. The other attributes are the current ones when the mesh is drawn.
  Mask attributes = bit(kPosition);
  VertexLayout layout;  ///< Of those attributes.
  Topology topology = Topology::Triangles;
  std::uint32_t vertexCount = 0;
  Vec4 least{std::numeric_limits<float>::max()};  ///< These two bound the positions.
  Vec4 greatest{std::numeric_limits<float>::lowest()};
  std::vector<VertexBlock> blocks;
  std::vector<std::uint32_t> elements;  ///< The blocks' vertices, one after the other.
  /// Buffers, so that the driver gets a copy if the mesh is drawn where it lies.
  Buffer vertices;  ///< Vec4; equal vertices are stored once.
  Buffer indices;   ///< 32 bits each: the blocks as a list of the topology.

  /// Whether every vertex is sure to get a positive w.
  bool liesBeforeEye(const Mat4& toClip) const;

  /// Where it lies against the view volume.
  Reach reach(const Mat4& toClip, bool clipsDepth) const;

  // These are worked out when first asked for, by whichever context of the share group comes first.
  /// Its lines, or the edges of its polygons, as a list like `indices`.
  Buffer& lines();
  /// A quad for each of those lines, with two corners at either end, for a vertex shader to widen.
  Mesh& ribbons();
  /// A copy whose colours are this one's `kMaterialColor`.
  Mesh& painted();

  std::size_t stride() const { return layout.stride(); }

  const Vec4* vertexData() const { return reinterpret_cast<const Vec4*>(vertices.bytes.data()); }
  /// One of its `attributes`, by vertex.
  Stream values(int attribute) const { return {vertexData() + layout.slot(attribute), stride()}; }

 private:
  std::unique_ptr<Buffer> findEdges() const;
  std::unique_ptr<Mesh> makeRibbons(std::span<const std::uint32_t> ends) const;
  std::unique_ptr<Mesh> makePainted() const;

  std::unique_ptr<Buffer> edges_;
  std::unique_ptr<Mesh> ribbons_;
  std::unique_ptr<Mesh> painted_;
};

/// Of a mesh's `indices` or `lines`.
inline std::span<const std::uint32_t> indicesIn(const Buffer& buffer) {
  return {reinterpret_cast<const std::uint32_t*>(buffer.bytes.data()), buffer.bytes.size() / sizeof(std::uint32_t)};
}

}  // namespace legacygl
