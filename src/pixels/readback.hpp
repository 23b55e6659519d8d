// Reads the framebuffer and textures into images of any format.
#pragma once

#include "pipeline/renderer.hpp"
#include "pixels/transfer.hpp"

namespace legacygl {

/// `box` lies inside the read framebuffer, and `to` has its size.
void readFramebuffer(Renderer& renderer, const Box& box, const Transfer& transfer, const ImageView& to);
/// The pixels as they are stored, with no transfer.
OwnedImage readFramebuffer(Renderer& renderer, const Box& box, PixelKind kind);

void readTexture(Renderer& renderer, const ImageRef& image, const ImageView& to);

}  // namespace legacygl
