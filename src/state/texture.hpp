// Texture objects. The texels live in the driver; all that describes them is here.
#pragma once

#include <array>
#include <atomic>
#include <memory>
#include <vector>

#include "state/driver_object.hpp"
#include "state/internal_format.hpp"
#include "state/limits.hpp"
#include "state/math.hpp"
#include "state/texture_target.hpp"

namespace legacygl {

using Extent = glm::ivec3;
using Offset = glm::ivec3;

/// One level of one face. As in Mesa, a border is dropped on the way in.
struct TextureImage {
  const InternalFormat* format = nullptr;
  Extent size{0};
  int border = 0;  ///< Only a proxy keeps one.

  bool empty() const { return size.x == 0 || size.y == 0 || size.z == 0; }
};

struct TextureParameters {
  GLenum minFilter = GL_NEAREST_MIPMAP_LINEAR;
  GLenum magFilter = GL_LINEAR;
  std::array<GLenum, 3> wrap{GL_REPEAT, GL_REPEAT, GL_REPEAT};
  Vec4 borderColor{0};
  float priority = 1;
  float minLod = -1000;
  float maxLod = 1000;
  float lodBias = 0;
  float anisotropy = 1;
  int baseLevel = 0;
  int maxLevel = 1000;
  GLenum depthMode = GL_LUMINANCE;
  GLenum compareMode = GL_NONE;
  GLenum compareFunc = GL_LEQUAL;
  int generateMipmap = 0;

  bool mipmapped() const { return minFilter != GL_NEAREST && minFilter != GL_LINEAR; }
  /// With no linear filter in play, GL_CLAMP never reaches the border colour.
  bool reachesBorder() const {
    return magFilter == GL_LINEAR || minFilter == GL_LINEAR || minFilter == GL_LINEAR_MIPMAP_NEAREST ||
           minFilter == GL_LINEAR_MIPMAP_LINEAR;
  }
};

/// All that a shader must know of a complete texture.
struct SamplingTraits {
  TextureTarget target = kTexture1D;
  /// What the texture environment sees: a depth texture appears as its GL_DEPTH_TEXTURE_MODE.
  BaseFormat format = BaseFormat::Rgba;
  bool comparesDepth = false;
  bool usesLevelOfDetail = false;
  std::uint8_t clampedAxes = 0;  ///< Those on which GL_CLAMP can reach the border.

  bool operator==(const SamplingTraits&) const = default;
};

class Texture : public std::enable_shared_from_this<Texture> {
 public:
  Texture(GLuint name, TextureTarget target);

  GLuint name() const { return name_; }
  TextureTarget target() const { return target_; }
  int faceCount() const { return target_ == kTextureCube ? kCubeFaces : 1; }

  const TextureParameters& parameters() const { return parameters_; }
  void setParameters(const TextureParameters& parameters);

  /// An image with no format if that level was never defined.
  TextureImage image(int face, int level) const;
  void setImage(int face, int level, const TextureImage& image);
  /// Records the levels that generating mipmaps from the base level makes.
  void defineMipmaps(int face);

  /// Section 3.8.10. An incomplete texture switches its unit off.
  bool complete() const { return complete_; }
  bool baseLevelComplete() const;
  const SamplingTraits& sampling() const { return sampling_; }

  DriverObject object;
  /// The driver has not seen the parameters yet.
  std::atomic<bool> parametersStale = true;
  std::atomic<bool> deleted = false;

 private:
  void derive();
  int lastLevel() const;
  bool mipmapsComplete() const;

  GLuint name_;
  TextureTarget target_;
  TextureParameters parameters_;
  std::vector<TextureImage> images_;  ///< By level, then face.
  SamplingTraits sampling_;
  bool complete_ = false;
};

using UnitBindings = std::array<std::shared_ptr<Texture>, kTargetCount>;
using TextureBindings = std::array<UnitBindings, kMaxTextureUnits>;

}  // namespace legacygl
