// Blocks of a display list, merged and indexed.
#pragma once

#include <cstdint>
#include <vector>

#include "geometry/streams.hpp"
#include "state/buffer.hpp"
#include "state/vertex.hpp"

namespace legacygl {

struct Mesh {
  struct Block {
    Primitive primitive;
    std::uint32_t count;
  };

  /// What each vertex holds, in this order. The other attributes are the current ones when the mesh is drawn.
  Mask attributes = bit(kPosition);
  VertexLayout layout;  ///< Of those attributes.
  Topology topology = Topology::Triangles;
  std::uint32_t vertexCount = 0;
  std::vector<Block> blocks;
  std::vector<std::uint32_t> elements;  ///< The blocks' vertices, one after the other.
  /// Buffers, so that the driver gets a copy if the mesh is drawn where it lies.
  Buffer vertices;  ///< Vec4; equal vertices are stored once.
  Buffer indices;   ///< 32 bits each: the blocks as a list of the topology.

  std::size_t stride() const { return layout.stride(); }

  std::size_t indexCount() const { return indices.bytes.size() / sizeof(std::uint32_t); }
  const Vec4* vertexData() const { return reinterpret_cast<const Vec4*>(vertices.bytes.data()); }
  const std::uint32_t* indexData() const { return reinterpret_cast<const std::uint32_t*>(indices.bytes.data()); }
  std::size_t slotOf(int attribute) const { return layout.slot(attribute); }
};

}  // namespace legacygl
