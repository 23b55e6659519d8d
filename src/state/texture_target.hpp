// The kinds of texture.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "gl_types.hpp"

namespace legacygl {

/// In rising priority: of a unit's enabled targets, the last one counts.
enum TextureTarget : std::uint8_t { kTexture1D, kTexture2D, kTextureRectangle, kTexture3D, kTextureCube, kTargetCount };

struct TargetInfo {
  GLenum name;
  GLenum proxy;
  GLenum binding;
  GLenum sizeLimit;
  int dimensions;
};

inline constexpr std::array<TargetInfo, kTargetCount> kTargets{{
    {GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D, GL_TEXTURE_BINDING_1D, GL_MAX_TEXTURE_SIZE, 1},
    {GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D, GL_TEXTURE_BINDING_2D, GL_MAX_TEXTURE_SIZE, 2},
    {GL_TEXTURE_RECTANGLE, GL_PROXY_TEXTURE_RECTANGLE, GL_TEXTURE_BINDING_RECTANGLE, GL_MAX_RECTANGLE_TEXTURE_SIZE, 2},
    {GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, GL_TEXTURE_BINDING_3D, GL_MAX_3D_TEXTURE_SIZE, 3},
    {GL_TEXTURE_CUBE_MAP, GL_PROXY_TEXTURE_CUBE_MAP, GL_TEXTURE_BINDING_CUBE_MAP, GL_MAX_CUBE_MAP_TEXTURE_SIZE, 2},
}};
inline constexpr int kCubeFaces = 6;

/// The target whose `column` is `name`.
constexpr std::optional<TextureTarget> findTarget(GLenum name, GLenum TargetInfo::*column = &TargetInfo::name) {
  for (int target = 0; target < kTargetCount; ++target) {
    if (kTargets[target].*column == name) return static_cast<TextureTarget>(target);
  }
  return std::nullopt;
}

/// What the image commands name: a target, one face of a cube map, or a proxy.
struct ImageTarget {
  TextureTarget target = kTexture2D;
  int face = 0;
  bool proxy = false;

  GLenum name() const { return target == kTextureCube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : kTargets[target].name; }
  int dimensions() const { return kTargets[target].dimensions; }
};

constexpr std::optional<ImageTarget> findImageTarget(GLenum name) {
  if (const GLenum face = name - GL_TEXTURE_CUBE_MAP_POSITIVE_X; face < kCubeFaces) {
    return ImageTarget{kTextureCube, static_cast<int>(face)};
  }
  if (const auto target = findTarget(name); target && *target != kTextureCube) return ImageTarget{*target};
  if (const auto target = findTarget(name, &TargetInfo::proxy)) return ImageTarget{*target, 0, true};
  return std::nullopt;
}

}  // namespace legacygl
