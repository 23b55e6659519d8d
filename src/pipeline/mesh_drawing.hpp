// Draws vertex arrays and the meshes of display lists: small ones in the batch, large ones where they lie.
#pragma once

#include "geometry/array_fetch.hpp"
#include "geometry/mesh.hpp"
#include "pipeline/renderer.hpp"

namespace legacygl {

class MeshDrawer {
 public:
  explicit MeshDrawer(Renderer& renderer) : renderer_(renderer) {}

  void draw(const ArrayState& arrays, ArrayDraw draw);
  void draw(Mesh& mesh);
  /// See `RawDrawer::lend`.
  bool lend(const ArrayState& arrays, Primitive primitive, bool indexed);
  /// Lets the CPU read those arrays and the indices, and finds the draw's range. False if an array is too short.
  bool fetchBuffers(const ArrayState& arrays, Mask attributes, ArrayDraw& draw);

 private:
  /// Every attribute starts as its current value.
  Inputs constantInputs(Mask attributes) const;
  Inputs fetch(const ArrayState& arrays, Mask attributes, const ElementRun& run);
  Inputs gather(const Mesh& mesh, Mask attributes, std::span<const std::uint32_t> elements);

  void drawInChunks(const ArrayState& arrays, Mask attributes, const ArrayDraw& draw);
  void drawInChunks(const Mesh& mesh, Mask attributes);
  bool drawSifted(const ArrayState& arrays, Mask attributes, ArrayDraw& draw);
  void drawFetched(const ArrayState& arrays, Mask attributes, const ArrayDraw& draw);
  bool belongsToDriver(const ArrayState& arrays, Mask used, ArrayDraw& draw);
  bool hidesEdges(const ArrayState& arrays) const;
  bool isPlain(const Mesh& mesh) const;
  Reach reachOf(const Mesh& mesh) const;
  bool isOnlyLines(const Mesh& mesh) const;
  void drawIndexed(Mesh& mesh, Mask attributes, Topology topology, Buffer& indices);
  bool isWorthADraw(const Mesh& mesh, std::size_t furtherNanoseconds = 0) const;

  Renderer& renderer_;
  std::array<std::array<Vec4, kChunkVertices>, kAttributeCount> fetched_;
};

}  // namespace legacygl
