#include "pixels/readback.hpp"

namespace legacygl {

OwnedImage readFramebuffer(Renderer& renderer, const Box& box, PixelKind kind) {
  OwnedImage image = readingImage(kind, {box.width, box.height, 1}, true);
  renderer.deviceFor(FlushCause::Pixels).framebuffers.read(box, image.layout(), image.view.data);
  return image;
}

void readFramebuffer(Renderer& renderer, const Box& box, const Transfer& transfer, const ImageView& to) {
  const PixelKind kind = to.format.kind();
  if (const auto layout = to.driverLayout(); layout && !transfer.changes(kind)) {
    return renderer.deviceFor(FlushCause::Pixels).framebuffers.read(box, *layout, to.data);
  }
  transfer.convert(readFramebuffer(renderer, box, kind).view, to);
}

void readTexture(Renderer& renderer, const ImageRef& image, const ImageView& to) {
  TextureControl& textures = renderer.deviceToChange(image.texture).textures;
  Transfer transfer;
  transfer.source = image.image().format->base;
  const PixelKind kind = to.format.kind();
  if (const auto layout = to.driverLayout(); layout && to.size.z == 1 && !transfer.changes(kind)) {
    return textures.read(image, *layout, to.data);
  }
  const OwnedImage stored = readingImage(kind, to.size, true);
  textures.read(image, stored.layout(), stored.view.data);
  transfer.convert(stored.view, to);
}

}  // namespace legacygl
