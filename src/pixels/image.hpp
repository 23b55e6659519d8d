// Images in main memory: the program's, and our own on their way to or from the driver.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "backend/driver_pixels.hpp"
#include "pixels/pixel_format.hpp"
#include "state/client_state.hpp"
#include "state/texture.hpp"

namespace legacygl {

struct ImageView {
  std::byte* data = nullptr;  ///< The first pixel.
  PixelFormat format;
  Extent size{0};
  std::size_t rowStride = 0;
  std::size_t imageStride = 0;
  int firstBit = 0;  ///< Of a bitmap.
  bool swapBytes = false;
  bool lsbFirst = false;

  bool empty() const { return size.x <= 0 || size.y <= 0 || size.z <= 0; }
  std::byte* row(int y, int z = 0) const { return data + z * imageStride + y * rowStride; }
  /// The bytes of a row that hold its pixels.
  std::size_t rowBytes() const;
  ImageView part(const Offset& offset, const Extent& partSize) const;

  /// How to describe this very memory to the driver, if it can be done.
  std::optional<DriverLayout> driverLayout() const;
};

/// An image of our own, with tight rows.
struct OwnedImage {
  OwnedImage(GLenum format, GLenum type, const Extent& size);
  OwnedImage(OwnedImage&&) = default;

  DriverLayout layout() const { return {view.format.format->name, view.format.type->name}; }

  std::vector<std::byte> bytes;
  ImageView view;
};

/// An image that a command names, resolved under the pixel store state and the buffer binding of that moment.
class ClientImage {
 public:
  struct Description {
    int dimensions;
    Extent size;
    GLenum format;
    GLenum type;
    const void* pixels;
  };

  ClientImage(const Description& description, const PixelStore& store, Buffer* buffer);

  /// Its data is null if the program gave none, or if there is an error.
  const ImageView& view() const { return view_; }
  const Extent& size() const { return view_.size; }
  GLenum formatError() const { return view_.format.error(); }
  /// The enum to blame for a format error.
  GLenum suspect() const { return suspect_; }
  /// The image does not lie within its buffer, or within any memory.
  GLenum accessError() const { return accessError_; }

  /// Call after writing to the image.
  void markWritten() const;

  /// A copy that owns its pixels, for a display list.
  ClientImage kept() const;

 private:
  void locate(const Description& description, const PixelStore& store);

  ImageView view_;
  Buffer* buffer_;
  std::size_t extent_ = 0;  ///< From the first pixel to the end of the last.
  GLenum suspect_;
  GLenum accessError_ = GL_NO_ERROR;
  std::shared_ptr<std::vector<std::byte>> copy_;
};

/// Compressed data that a command names.
struct ClientBytes {
  ClientBytes(const void* pointer, int byteCount, const Buffer* buffer);

  std::span<const std::byte> span() const { return {data, static_cast<std::size_t>(size)}; }
  ClientBytes kept() const;

  const std::byte* data;
  int size;
  bool outsideBuffer = false;
  std::shared_ptr<std::vector<std::byte>> copy;
};

}  // namespace legacygl
