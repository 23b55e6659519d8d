#include "pixels/pixel_quad.hpp"

namespace legacygl {

void appendPixelQuad(Renderer& renderer, const StampedState& wanted, const PixelQuad& quad) {
  const State& state = renderer.drawing().state;
  const VertexLayout& layout = wanted.state.layout;
  const Batcher::Space space = renderer.batcher().reserve(wanted, 4, 6);
  Vec4* vertex = space.vertices;
  for (int corner = 0; corner < 4; ++corner, vertex += layout.stride()) {
    const bool right = corner % 2 != 0;
    const bool top = corner >= 2;
    const Vec3 window(right ? quad.to.x : quad.from.x, top ? quad.to.y : quad.from.y, state.rasterPosition.z);
    vertex[0] = windowToClip(wanted.state, window);
    vertex[layout.slot(kOutColor)] = state.rasterColor;
    vertex[layout.slot(kOutShapeCoord)] = {quad.texels.x + (right ? quad.texels.width : 0),
                                           quad.texels.y + (top ? quad.texels.height : 0), 0, 0};
    if (layout.has(kOutSecondary)) vertex[layout.slot(kOutSecondary)] = state.rasterSecondaryColor;
    if (layout.has(kOutExtra)) vertex[layout.slot(kOutExtra)] = Vec4(state.rasterDistance);
    for (const int unit : Bits(wanted.state.key.textureUnits)) {
      vertex[layout.slot(kOutTexCoord0 + unit)] = state.rasterTexCoords[unit];
    }
  }
  const auto inBatch = [&](std::size_t i) { return space.base + i; };
  renderer.batcher().commit(4, writeIndices(Primitive::TriangleStrip, 4, inBatch, space.indices));
}

std::shared_ptr<Texture> makePixelTexture() {
  auto texture = std::make_shared<Texture>(0, kTexture2D);
  texture->setParameters({.minFilter = GL_NEAREST, .magFilter = GL_NEAREST});
  return texture;
}

}  // namespace legacygl
