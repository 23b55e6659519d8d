// The internal formats of textures and renderbuffers, and how the driver stores each.
#pragma once

#include <array>
#include <cstdint>

#include "gl_types.hpp"

namespace legacygl {

enum class BaseFormat : std::uint8_t {
  Alpha,
  Luminance,
  LuminanceAlpha,
  Intensity,
  Rgb,
  Rgba,
  Depth,
  DepthStencil,
  Stencil,
};

constexpr bool isColor(BaseFormat base) { return base <= BaseFormat::Rgba; }
constexpr bool hasDepth(BaseFormat base) { return base == BaseFormat::Depth || base == BaseFormat::DepthStencil; }
constexpr bool hasStencil(BaseFormat base) { return base >= BaseFormat::DepthStencil; }
/// A core profile has no such format.
constexpr bool isLegacy(BaseFormat base) { return base < BaseFormat::Rgb; }

/// Of red, green, blue, alpha, depth and stencil.
constexpr bool hasChannel(BaseFormat base, int channel) {
  using enum BaseFormat;
  if (channel < 3) return base == Rgb || base == Rgba;
  if (channel == 3) return base == Alpha || base == LuminanceAlpha || base == Rgba;
  return channel == 4 ? hasDepth(base) : hasStencil(base);
}

/// Luminance and intensity are stored in red, and alpha in alpha. Uploading, copying and rendering then need no
/// conversion, and a swizzle hides the other channels from sampling.
struct InternalFormat {
  GLenum name;
  BaseFormat base;
  GLenum storage;
  int blockBytes = 0;  ///< Of a 4 by 4 block, in an S3TC format.

  bool isGenericCompressed() const { return name >= GL_COMPRESSED_ALPHA && name <= GL_COMPRESSED_RGBA; }
  bool isRenderable() const { return blockBytes == 0 && !isGenericCompressed(); }
  /// Has more than 8 bits in a channel.
  bool isDeep() const;
};

/// Null if OpenGL 1.5 and our extensions have no such format.
const InternalFormat* findInternalFormat(GLenum name);

/// Where the stored channels go when an image of that base format is sampled.
std::array<GLint, 4> swizzleOf(BaseFormat base);

}  // namespace legacygl
