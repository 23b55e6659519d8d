// Draws vertex arrays and the meshes of display lists: small ones in the batch, large ones where they lie.
#pragma once

#include "geometry/array_fetch.hpp"
#include "geometry/mesh.hpp"
#include "pipeline/renderer.hpp"

namespace legacygl {

class MeshDrawer {
 public:
  explicit MeshDrawer(Renderer& renderer) : renderer_(renderer) {}

  void draw(const ArrayState& arrays, const ArrayDraw& draw);
  void draw(Mesh& mesh);

 private:
  /// Every attribute starts as its current value.
  Inputs constantInputs(Mask attributes) const;
  Inputs fetch(const ArrayState& arrays, Mask attributes, const ElementRun& run);
  Inputs gather(const Mesh& mesh, Mask attributes, std::span<const std::uint32_t> elements);

  void drawInChunks(const ArrayState& arrays, Mask attributes, const ArrayDraw& draw);
  void drawInChunks(const Mesh& mesh, Mask attributes);
  bool drawRaw(const ArrayState& arrays, Mask attributes, const ArrayDraw& draw);
  void drawRaw(Mesh& mesh, Mask attributes);

  Renderer& renderer_;
  std::array<std::array<Vec4, kChunkVertices>, kAttributeCount> fetched_;
};

}  // namespace legacygl
