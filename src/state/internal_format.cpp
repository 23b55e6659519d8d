#include "state/internal_format.hpp"

#include <algorithm>

namespace legacygl {
namespace {

using enum BaseFormat;

constexpr auto kFormats = std::to_array<InternalFormat>({
    {GL_RGBA, Rgba, GL_RGBA},
    {GL_RGB, Rgb, GL_RGB},
    {1, Luminance, GL_R8},
    {2, LuminanceAlpha, GL_RGBA8},
    {3, Rgb, GL_RGB},
    {4, Rgba, GL_RGBA},
    {GL_ALPHA, Alpha, GL_RGBA8},
    {GL_ALPHA4, Alpha, GL_RGBA8},
    {GL_ALPHA8, Alpha, GL_RGBA8},
    {GL_ALPHA12, Alpha, GL_RGBA16},
    {GL_ALPHA16, Alpha, GL_RGBA16},
    {GL_LUMINANCE, Luminance, GL_R8},
    {GL_LUMINANCE4, Luminance, GL_R8},
    {GL_LUMINANCE8, Luminance, GL_R8},
    {GL_LUMINANCE12, Luminance, GL_R16},
    {GL_LUMINANCE16, Luminance, GL_R16},
    {GL_LUMINANCE_ALPHA, LuminanceAlpha, GL_RGBA8},
    {GL_LUMINANCE4_ALPHA4, LuminanceAlpha, GL_RGBA8},
    {GL_LUMINANCE6_ALPHA2, LuminanceAlpha, GL_RGBA8},
    {GL_LUMINANCE8_ALPHA8, LuminanceAlpha, GL_RGBA8},
    {GL_LUMINANCE12_ALPHA4, LuminanceAlpha, GL_RGBA16},
    {GL_LUMINANCE12_ALPHA12, LuminanceAlpha, GL_RGBA16},
    {GL_LUMINANCE16_ALPHA16, LuminanceAlpha, GL_RGBA16},
    {GL_INTENSITY, Intensity, GL_R8},
    {GL_INTENSITY4, Intensity, GL_R8},
    {GL_INTENSITY8, Intensity, GL_R8},
    {GL_INTENSITY12, Intensity, GL_R16},
    {GL_INTENSITY16, Intensity, GL_R16},
    {GL_R3_G3_B2, Rgb, GL_R3_G3_B2},
    {GL_RGB4, Rgb, GL_RGB4},
    {GL_RGB5, Rgb, GL_RGB5},
    {GL_RGB8, Rgb, GL_RGB8},
    {GL_RGB10, Rgb, GL_RGB10},
    {GL_RGB12, Rgb, GL_RGB12},
    {GL_RGB16, Rgb, GL_RGB16},
    {GL_RGBA2, Rgba, GL_RGBA2},
    {GL_RGBA4, Rgba, GL_RGBA4},
    {GL_RGB5_A1, Rgba, GL_RGB5_A1},
    {GL_RGBA8, Rgba, GL_RGBA8},
    {GL_RGB10_A2, Rgba, GL_RGB10_A2},
    {GL_RGBA12, Rgba, GL_RGBA12},
    {GL_RGBA16, Rgba, GL_RGBA16},
    // Later than OpenGL 1.5 and not advertised, but programs use them without asking, and every driver has them.
    {GL_SRGB, Rgb, GL_SRGB},
    {GL_SRGB8, Rgb, GL_SRGB8},
    {GL_SRGB_ALPHA, Rgba, GL_SRGB_ALPHA},
    {GL_SRGB8_ALPHA8, Rgba, GL_SRGB8_ALPHA8},
    {GL_COMPRESSED_ALPHA, Alpha, GL_RGBA8},
    {GL_COMPRESSED_LUMINANCE, Luminance, GL_R8},
    {GL_COMPRESSED_LUMINANCE_ALPHA, LuminanceAlpha, GL_RGBA8},
    {GL_COMPRESSED_INTENSITY, Intensity, GL_R8},
    {GL_COMPRESSED_RGB, Rgb, GL_RGB},
    {GL_COMPRESSED_RGBA, Rgba, GL_RGBA},
    {GL_COMPRESSED_RGB_S3TC_DXT1_EXT, Rgb, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 8},
    {GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, Rgba, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, 8},
    {GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, Rgba, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, 16},
    {GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, Rgba, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 16},
    {GL_DEPTH_COMPONENT, Depth, GL_DEPTH_COMPONENT},
    {GL_DEPTH_COMPONENT16, Depth, GL_DEPTH_COMPONENT16},
    {GL_DEPTH_COMPONENT24, Depth, GL_DEPTH_COMPONENT24},
    {GL_DEPTH_COMPONENT32, Depth, GL_DEPTH_COMPONENT32},
    {GL_DEPTH_STENCIL, DepthStencil, GL_DEPTH_STENCIL},
    {GL_DEPTH24_STENCIL8, DepthStencil, GL_DEPTH24_STENCIL8},
    {GL_STENCIL_INDEX, Stencil, GL_STENCIL_INDEX8},
    {GL_STENCIL_INDEX1, Stencil, GL_STENCIL_INDEX8},
    {GL_STENCIL_INDEX4, Stencil, GL_STENCIL_INDEX8},
    {GL_STENCIL_INDEX8, Stencil, GL_STENCIL_INDEX8},
    {GL_STENCIL_INDEX16, Stencil, GL_STENCIL_INDEX8},
});

}  // namespace

bool InternalFormat::isDeep() const {
  constexpr auto kDeep =
      std::to_array<GLenum>({GL_R16, GL_RGB10, GL_RGB12, GL_RGB16, GL_RGB10_A2, GL_RGBA12, GL_RGBA16});
  return std::ranges::find(kDeep, storage) != kDeep.end();
}

const InternalFormat* findInternalFormat(GLenum name) {
  const auto* found = std::ranges::find(kFormats, name, &InternalFormat::name);
  return found == kFormats.end() ? nullptr : found;
}

std::array<GLint, 4> swizzleOf(BaseFormat base) {
  switch (base) {
    case Alpha: return {GL_ZERO, GL_ZERO, GL_ZERO, GL_ALPHA};
    case Luminance: return {GL_RED, GL_RED, GL_RED, GL_ONE};
    case LuminanceAlpha: return {GL_RED, GL_RED, GL_RED, GL_ALPHA};
    case Intensity: return {GL_RED, GL_RED, GL_RED, GL_RED};
    default: return {GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA};
  }
}

}  // namespace legacygl
