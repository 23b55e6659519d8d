#include "pixels/image.hpp"

#include <new>

namespace legacygl {
namespace {

std::size_t bytesOfRow(const PixelFormat& format, std::size_t pixels) {
  return format.isBitmap() ? (pixels + 7) / 8 : pixels * format.pixelBytes();
}

/// In floating point, so that no size can overflow.
std::size_t checkedImageBytes(const ImageView& view) {
  const double bytes = static_cast<double>(view.rowBytes()) * view.size.y * view.size.z;
  if (bytes > 4.0 * kMaxImageBytes) throw std::bad_alloc();
  return static_cast<std::size_t>(bytes);
}

}  // namespace

std::size_t ImageView::rowBytes() const { return bytesOfRow(format, static_cast<std::size_t>(size.x) + firstBit); }

ImageView ImageView::part(const Offset& offset, const Extent& partSize) const {
  ImageView result = *this;
  result.size = partSize;
  if (!data) return result;
  const std::size_t x = static_cast<std::size_t>(offset.x) + firstBit;
  result.data = row(offset.y, offset.z) + (format.isBitmap() ? x / 8 : x * format.pixelBytes());
  result.firstBit = format.isBitmap() ? static_cast<int>(x % 8) : 0;
  return result;
}

std::optional<DriverLayout> ImageView::driverLayout() const {
  constexpr std::size_t kLongest = std::numeric_limits<int>::max();
  if (!format.suitsDriver() || (swapBytes && format.type->bytes > 1)) return std::nullopt;
  if (rowStride < rowBytes() || rowStride > kLongest || imageStride > kLongest) return std::nullopt;
  if (reinterpret_cast<std::uintptr_t>(data) % format.type->bytes != 0) return std::nullopt;
  const auto stride = static_cast<int>(rowStride);
  const int rowLength = stride / format.pixelBytes();
  const int alignment = std::min(stride & -stride, 8);
  if (stride == 0 || stride - rowLength * format.pixelBytes() >= alignment) return std::nullopt;
  const int imageHeight = size.z > 1 ? static_cast<int>(imageStride / rowStride) : 0;
  return DriverLayout{format.format->name, format.type->name, rowLength, imageHeight, alignment};
}

OwnedImage::OwnedImage(GLenum format, GLenum type, const Extent& size)
    : view{.format = PixelFormat::of(format, type), .size = size} {
  bytes.resize(checkedImageBytes(view));
  view.data = bytes.data();
  view.rowStride = view.rowBytes();
  view.imageStride = view.rowStride * size.y;
}

ClientImage::ClientImage(const Description& description, const PixelStore& store, Buffer* buffer)
    : view_{.format = PixelFormat::of(description.format, description.type),
            .size = description.size,
            .swapBytes = store.swapBytes != 0,
            .lsbFirst = store.lsbFirst != 0},
      buffer_(buffer),
      suspect_(view_.format.format ? description.type : description.format) {
  if (buffer && buffer->mapped) accessError_ = GL_INVALID_OPERATION;
  if (!view_.empty() && formatError() == GL_NO_ERROR && accessError_ == GL_NO_ERROR) locate(description, store);
}

void ClientImage::locate(const Description& description, const PixelStore& store) {
  const Extent& size = view_.size;
  const bool volume = description.dimensions == 3;
  const Offset skip(store.skipPixels, store.skipRows, volume ? store.skipImages : 0);
  const int rows = volume && store.imageHeight > 0 ? store.imageHeight : size.y;
  const std::size_t padding = store.alignment - 1;
  view_.rowStride = (bytesOfRow(view_.format, store.rowLength > 0 ? store.rowLength : size.x) + padding) & ~padding;

  constexpr double kAddressSpace = 0x1p48;
  const double lastRow = (1.0 * skip.z + size.z - 1) * rows + skip.y + size.y - 1;
  const double end = lastRow * static_cast<double>(view_.rowStride) +
                     static_cast<double>(bytesOfRow(view_.format, std::size_t{0} + skip.x + size.x));
  const auto offset = reinterpret_cast<std::size_t>(description.pixels);
  if (buffer_) {
    const bool aligned = offset % std::max(view_.format.type->bytes, 1) == 0;
    if (!aligned || end > kAddressSpace || !buffer_->holds(offset, static_cast<std::size_t>(end))) {
      accessError_ = GL_INVALID_OPERATION;
      return;
    }
  } else if (!description.pixels || end > kAddressSpace) {
    accessError_ = description.pixels ? GL_OUT_OF_MEMORY : GL_NO_ERROR;
    return;
  }
  view_.imageStride = view_.rowStride * rows;
  view_.data = buffer_ ? &buffer_->bytes[offset] : static_cast<std::byte*>(const_cast<void*>(description.pixels));
  const std::byte* start = view_.data;
  if (skip != Offset(0)) view_ = view_.part(skip, size);
  extent_ = static_cast<std::size_t>(end) - (view_.data - start);
}

void ClientImage::markWritten() const {
  if (buffer_ && view_.data) buffer_->markChanged(view_.data - buffer_->bytes.data(), extent_);
}

ClientImage ClientImage::kept() const {
  ClientImage result = *this;
  result.buffer_ = nullptr;
  if (!view_.data) return result;
  result.copy_ = std::make_shared<std::vector<std::byte>>(checkedImageBytes(view_));
  ImageView& to = result.view_;
  to.data = result.copy_->data();
  to.rowStride = view_.rowBytes();
  to.imageStride = to.rowStride * to.size.y;
  for (int z = 0; z < to.size.z; ++z) {
    for (int y = 0; y < to.size.y; ++y) std::memcpy(to.row(y, z), view_.row(y, z), to.rowStride);
  }
  return result;
}

ClientBytes::ClientBytes(const void* pointer, int byteCount, const Buffer* buffer)
    : data(static_cast<const std::byte*>(pointer)), size(byteCount) {
  if (!buffer) return;
  const auto offset = reinterpret_cast<std::size_t>(pointer);
  outsideBuffer = buffer->mapped || !buffer->holds(offset, std::max(size, 0));
  data = outsideBuffer ? nullptr : buffer->bytes.data() + offset;
}

ClientBytes ClientBytes::kept() const {
  ClientBytes result = *this;
  if (!data || size <= 0) return result;
  result.copy = std::make_shared<std::vector<std::byte>>(data, data + size);
  result.data = result.copy->data();
  return result;
}

}  // namespace legacygl
