#include "state/texture.hpp"

#include <bit>

namespace legacygl {
namespace {

Extent minified(const Extent& size, int levels) {
  return {std::max(size.x >> levels, 1), std::max(size.y >> levels, 1), std::max(size.z >> levels, 1)};
}

}  // namespace

Texture::Texture(GLuint name, TextureTarget target) : name_(name), target_(target) {
  if (target == kTextureRectangle) {
    parameters_.minFilter = GL_LINEAR;
    parameters_.wrap.fill(GL_CLAMP_TO_EDGE);
  }
}

void Texture::setParameters(const TextureParameters& parameters) {
  parameters_ = parameters;
  derive();
}

TextureImage Texture::image(int face, int level) const {
  const std::size_t index = static_cast<std::size_t>(level) * faceCount() + face;
  return index < images_.size() ? images_[index] : TextureImage{};
}

void Texture::setImage(int face, int level, const TextureImage& image) {
  const std::size_t index = static_cast<std::size_t>(level) * faceCount() + face;
  if (index >= images_.size()) images_.resize(index + 1);
  images_[index] = image;
  derive();
}

void Texture::defineMipmaps(int face) {
  const TextureImage base = image(face, parameters_.baseLevel);
  for (int level = parameters_.baseLevel + 1; level <= lastLevel(); ++level) {
    setImage(face, level, {base.format, minified(base.size, level - parameters_.baseLevel)});
  }
}

bool Texture::baseLevelComplete() const {
  const TextureImage base = image(0, parameters_.baseLevel);
  for (int face = 1; face < faceCount(); ++face) {
    const TextureImage other = image(face, parameters_.baseLevel);
    if (other.format != base.format || other.size != base.size) return false;
  }
  return !base.empty();
}

int Texture::lastLevel() const {
  const Extent size = image(0, parameters_.baseLevel).size;
  const int levels = static_cast<int>(std::bit_width(static_cast<unsigned>(std::max({size.x, size.y, size.z}))));
  return std::min({parameters_.baseLevel + levels - 1, parameters_.maxLevel, kMaxTextureLevels - 1});
}

bool Texture::mipmapsComplete() const {
  const TextureImage base = image(0, parameters_.baseLevel);
  for (int level = parameters_.baseLevel + 1; level <= lastLevel(); ++level) {
    for (int face = 0; face < faceCount(); ++face) {
      const TextureImage mipmap = image(face, level);
      if (mipmap.size != minified(base.size, level - parameters_.baseLevel)) return false;
      if (mipmap.format->base != base.format->base || mipmap.format->storage != base.format->storage) return false;
    }
  }
  return parameters_.maxLevel >= parameters_.baseLevel;
}

void Texture::derive() {
  complete_ = baseLevelComplete() && (!parameters_.mipmapped() || mipmapsComplete());
  if (!complete_) return;
  const BaseFormat base = image(0, parameters_.baseLevel).format->base;
  sampling_ = {.target = target_,
               .format = hasDepth(base) ? findInternalFormat(parameters_.depthMode)->base : base,
               .comparesDepth = hasDepth(base) && parameters_.compareMode != GL_NONE,
               .usesLevelOfDetail = parameters_.minFilter != parameters_.magFilter};
  for (int axis = 0; axis < kTargets[target_].dimensions && target_ != kTextureCube; ++axis) {
    if (parameters_.wrap[axis] == GL_CLAMP && parameters_.reachesBorder()) sampling_.clampedAxes |= 1U << axis;
  }
  parametersStale = true;  // The swizzle follows the format.
}

}  // namespace legacygl
