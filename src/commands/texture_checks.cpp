#include "commands/texture_checks.hpp"

namespace legacygl::commands {
namespace {

constexpr int kBlockSide = 4;

int largestSide(const Context& context, TextureTarget target) {
  switch (target) {
    case kTexture3D: return context.limits.texture3DSize;
    case kTextureCube: return context.limits.cubeMapSize;
    case kTextureRectangle: return context.limits.rectangleSize;
    default: return context.limits.textureSize;
  }
}

Fault faultOfFormat(const InternalFormat& format, TextureTarget target, int border) {
  if (hasDepth(format.base) && target == kTexture3D) return {GL_INVALID_OPERATION, {}, "that target holds no depths"};
  if (format.blockBytes == 0) return {};
  if (target != kTexture2D && target != kTextureCube) return {GL_INVALID_ENUM, format.name};
  return border != 0 ? Fault{GL_INVALID_OPERATION, {}, "a compressed image has no border"} : Fault{};
}

Fault faultOfSize(const Context& context, const ImageRef& image, const TextureImage& wanted) {
  const TextureTarget target = image.texture.target();
  const Extent& size = wanted.size;
  for (int axis = 0; axis < kTargets[target].dimensions; ++axis) {
    if (size[axis] < 0 || size[axis] > largestSide(context, target) >> image.level) {
      return {GL_INVALID_VALUE, size[axis]};
    }
  }
  if (target == kTextureCube && size.x != size.y) return {GL_INVALID_VALUE, size.y};
  const double bytes = (wanted.format->isDeep() ? 8.0 : 4.0) * size.x * size.y * size.z * image.texture.faceCount();
  return bytes > kMaxImageBytes ? Fault{GL_OUT_OF_MEMORY, {}, "the image is too large"} : Fault{};
}

}  // namespace

const InternalFormat* findTextureFormat(const Context& context, GLenum name) {
  const InternalFormat* format = findInternalFormat(name);
  const bool usable = format && format->base != BaseFormat::Stencil && (format->blockBytes == 0 || context.limits.s3tc);
  return usable ? format : nullptr;
}

int levelCount(const Context& context, TextureTarget target) {
  return target == kTextureRectangle
             ? 1
             : static_cast<int>(std::bit_width(static_cast<unsigned>(largestSide(context, target))));
}

std::size_t compressedSize(const InternalFormat& format, const Extent& size) {
  const auto blocks = [](std::size_t texels) { return (texels + kBlockSide - 1) / kBlockSide; };
  return blocks(size.x) * blocks(size.y) * format.blockBytes;
}

std::optional<ImageRef> checkImage(Context& context, const ImageName& name, Proxies proxies) {
  const auto target = findImageTarget(name.target);
  if (!target || (name.dimensions != 0 && target->dimensions() != name.dimensions) ||
      (target->proxy && proxies == Proxies::Refused)) {
    context.invalidEnum(name.target);
    return std::nullopt;
  }
  if (name.level < 0 || name.level >= levelCount(context, target->target)) {
    context.invalidValue(name.level);
    return std::nullopt;
  }
  Texture& texture = target->proxy ? *context.proxyTextures[target->target] : *context.boundTexture(target->target);
  return ImageRef{texture, target->face, name.level};
}

std::optional<TextureImage> checkSpec(Context& context, const ImageName& name, const ImageRef& image,
                                      const ImageSpec& spec) {
  const auto refuse = [&](const Fault& fault) {
    context.fail(fault);
    return std::nullopt;
  };
  const TextureTarget target = image.texture.target();
  if (spec.border < 0 || spec.border > int{target != kTextureRectangle}) return refuse({GL_INVALID_VALUE, spec.border});
  if (!checkSize(context, spec.size)) return std::nullopt;
  TextureImage wanted{findTextureFormat(context, spec.internalFormat), spec.size};
  if (!wanted.format) return refuse({GL_INVALID_VALUE, spec.internalFormat});
  if (const Fault fault = faultOfFormat(*wanted.format, target, spec.border); fault.error) return refuse(fault);

  for (int axis = 0; axis < kTargets[target].dimensions; ++axis) wanted.size[axis] -= 2 * spec.border;
  const Fault fault = faultOfSize(context, image, wanted);
  if (!name.runsAtOnce()) return fault.error ? refuse(fault) : std::optional(wanted);
  image.texture.setImage(0, image.level,
                         fault.error ? TextureImage{} : TextureImage{wanted.format, spec.size, spec.border});
  return std::nullopt;
}

bool checkRegion(Context& context, const ImageRef& image, const Region& region) {
  if (!checkSize(context, region.size)) return false;
  const TextureImage whole = image.image();
  if (!whole.format) {
    context.invalidOperation("that level has no image");
    return false;
  }
  bool onBlocks = true;
  for (int axis = 0; axis < 3; ++axis) {
    const int offset = region.offset[axis];
    const int size = region.size[axis];
    if (offset < 0 || size > whole.size[axis] - offset) {
      context.invalidValue(offset < 0 ? offset : size);
      return false;
    }
    onBlocks = onBlocks && offset % kBlockSide == 0 && (size % kBlockSide == 0 || offset + size == whole.size[axis]);
  }
  if (whole.format->blockBytes == 0 || onBlocks) return true;
  context.invalidOperation("the region cuts through compressed blocks");
  return false;
}

bool checkKind(Context& context, PixelKind kind, const InternalFormat& format) {
  const bool suits = isColor(format.base) ? kind <= PixelKind::ColorIndex
                                          : kind == PixelKind::Depth || kind == PixelKind::DepthStencil;
  if (!suits) context.invalidOperation("the format does not suit the texture's internal format");
  return suits;
}

}  // namespace legacygl::commands
