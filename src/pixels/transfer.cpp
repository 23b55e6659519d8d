#include "pixels/transfer.hpp"

namespace legacygl {
namespace {

bool isByteColor(const PixelFormat& format) {
  return format.kind() == PixelKind::Color && format.type->name == GL_UNSIGNED_BYTE;
}

/// Luminance and alpha bytes are common enough in textures to skip the general route.
void expandBytes(const FormatInfo& format, const std::byte* from, std::size_t width, std::byte* rgba) {
  for (std::size_t x = 0; x < width; ++x, rgba += 4) {
    std::array<std::byte, 4> pixel{{{}, {}, {}, std::byte{0xFF}}};
    for (int c = 0; c < format.components; ++c, ++from) {
      if (format.channels[c] == FormatInfo::kLuminance) {
        pixel[0] = pixel[1] = pixel[2] = *from;
      } else {
        pixel[format.channels[c]] = *from;
      }
    }
    std::memcpy(rgba, pixel.data(), pixel.size());
  }
}

float entryAt(const PixelMap& map, std::uint32_t index) { return map.values[index & (map.values.size() - 1)]; }

}  // namespace

bool Transfer::changes(PixelKind kind) const {
  if (kind == PixelKind::ColorIndex || (kind == PixelKind::Color && isLegacy(source))) return true;
  if (!state_) return false;
  if (kind == PixelKind::Color) return state_->mapColor || scale() != Vec4(1) || bias() != Vec4(0);
  const bool depth = state_->depthScale != 1 || state_->depthBias != 0;
  const bool stencil = state_->mapStencil || state_->indexShift != 0 || state_->indexOffset != 0;
  return (depth && kind != PixelKind::Stencil) || (stencil && kind != PixelKind::Depth);
}

void Transfer::convert(const ImageView& from, const ImageView& to) const {
  const bool changed = changes(from.format.kind());
  const bool expands =
      !changed && isByteColor(from.format) && isByteColor(to.format) && to.format.format->name == GL_RGBA;
  const bool sums = sumsLuminance && to.format.format->channels[0] == FormatInfo::kLuminance;
  PixelRow row;
  for (int z = 0; z < from.size.z; ++z) {
    for (int y = 0; y < from.size.y; ++y) {
      if (expands) {
        expandBytes(*from.format.format, from.row(y, z), from.size.x, to.row(y, z));
        continue;
      }
      decodeRow(from, from.row(y, z), row);
      if (changed) apply(from.format.kind(), row);
      for (Vec4& color : std::span(row.colors).first(sums ? row.colors.size() : 0)) {
        color.r = saturate(color.r) + saturate(color.g) + saturate(color.b);
      }
      encodeRow(to, row, to.row(y, z));
    }
  }
}

void Transfer::apply(PixelKind kind, PixelRow& row) const {
  if (kind == PixelKind::Color) return applyToColors(row);
  if (kind == PixelKind::ColorIndex) {
    shiftIndices(row);
    row.colors.resize(row.indices.size());
    for (std::size_t x = 0; x < row.indices.size(); ++x) {
      for (int c = 0; c < 4; ++c) row.colors[x][c] = entryAt((*maps_)[kIndexToRed + c], row.indices[x]);
    }
    return;
  }
  for (double& depth : row.depths) depth = depth * state_->depthScale + state_->depthBias;
  shiftIndices(row);
  if (!state_->mapStencil) return;
  for (std::uint32_t& index : row.indices) {
    index = static_cast<std::uint32_t>(roundTo<std::int64_t>(entryAt((*maps_)[kStencilToStencil], index)));
  }
}

void Transfer::applyToColors(PixelRow& row) const {
  for (Vec4& color : row.colors) {
    if (source == BaseFormat::Alpha) color = {0, 0, 0, color.a};
    if (source == BaseFormat::LuminanceAlpha) color = {color.r, 0, 0, color.a};
    if (!state_) continue;
    color = color * scale() + bias();
    for (int c = 0; state_->mapColor && c < 4; ++c) {
      const std::vector<float>& map = (*maps_)[kRedToRed + c].values;
      color[c] = map[std::lrint(saturate(color[c]) * static_cast<float>(map.size() - 1))];
    }
  }
}

void Transfer::shiftIndices(PixelRow& row) const {
  const int shift = std::clamp(state_->indexShift, -32, 32);
  for (std::uint32_t& index : row.indices) {
    const std::uint64_t wide = index;
    index = static_cast<std::uint32_t>(shift > 0 ? wide << shift : wide >> -shift) + state_->indexOffset;
  }
}

OwnedImage readingImage(PixelKind kind, const Extent& size, bool deep) {
  switch (kind) {
    case PixelKind::Depth: return {GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, size};
    case PixelKind::Stencil: return {GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, size};
    case PixelKind::DepthStencil: return {GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, size};
    default: return {GL_RGBA, static_cast<GLenum>(deep ? GL_UNSIGNED_SHORT : GL_UNSIGNED_BYTE), size};
  }
}

DriverPixels toDriverPixels(const ImageView& image, const Transfer& transfer, bool deep) {
  if (!image.data || image.empty()) {
    // Even with no pixels, the driver goes by their type when it picks the storage for an unsized format.
    const PixelFormat& format = image.format;
    return {format.suitsDriver() ? DriverLayout{format.format->name, format.type->name} : DriverLayout{}, nullptr, {}};
  }
  if (const auto layout = image.driverLayout(); layout && !transfer.changes(image.format.kind())) {
    return {*layout, image.data, {}};
  }
  OwnedImage converted = readingImage(image.format.kind(), image.size, deep);
  transfer.convert(image, converted.view);
  return {converted.layout(), nullptr, std::move(converted.bytes)};
}

}  // namespace legacygl
