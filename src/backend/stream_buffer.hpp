// The ring of buffers that vertices and indices stream through.
#pragma once

#include <cstddef>
#include <deque>

#include "backend/driver.hpp"

namespace legacygl {

/// The buffers stay mapped where the driver has buffer storage, and a fence guards each. The ring gains a buffer
/// whenever the oldest is still in use, so it stays in the cache for as long as the driver keeps up. Elsewhere each
/// write maps its own range unsynchronised, and one buffer is orphaned again and again. Where the data may have to be
/// looked at again, or nothing can be mapped, it waits in main memory until it is committed.
class StreamBuffer {
 public:
  /// A draw that could do with less should not ask for more. A larger space gets a buffer of its size.
  static constexpr std::size_t kMaxBytes = std::size_t{4} << 20;

  struct Space {
    std::byte* data;
    std::size_t offset;
  };

  explicit StreamBuffer(Driver& driver, GLenum target = GL_ARRAY_BUFFER) : gl_(driver), target_(target) {}

  /// Room in `object()`, good for the next draw only. Call `commit` before that draw.
  Space reserve(std::size_t size, std::size_t alignment = kAlignment);
  void commit();
  /// Leaves a buffer that is over half used now, when a fence costs nothing, rather than in the middle of a frame.
  void endFrame();

  /// The bytes of the last space from an offset in the buffer on, if they were kept in main memory.
  const std::byte* keptAt(std::size_t offset) const { return kept_.data() + (offset - keptOffset_); }

  const DriverObject& object() const { return current_.buffer; }

  static constexpr std::size_t aligned(std::size_t size) { return (size + kAlignment - 1) / kAlignment * kAlignment; }

 private:
  static constexpr std::size_t kAlignment = 16;
  /// Each fence also sets llvmpipe's threads to work on what they have, while we go on.
  static constexpr std::size_t kLeastBytes = std::size_t{512} << 10;
  /// Only a driver that falls this far behind is waited for.
  static constexpr std::size_t kRingBytes = std::size_t{16} << 20;

  struct Segment {
    DriverObject buffer;
    DriverObject fence;
    std::byte* mapping = nullptr;
    std::size_t size = 0;
  };

  void advance(std::size_t size);
  std::byte* mapUpToUsed(std::size_t offset);
  bool keeps() const { return !gl_.can().freeBuffers || !gl_.can().baseVertex; }
  void retire();
  Segment takeOldest();
  Segment allocate(std::size_t size);

  Driver& gl_;
  GLenum target_;
  std::vector<std::byte> kept_;
  std::size_t keptOffset_ = 0;
  Segment current_;
  std::size_t used_ = 0;
  std::deque<Segment> retired_;
  std::size_t retiredBytes_ = 0;
};

}  // namespace legacygl
