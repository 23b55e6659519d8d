// The ring of buffers that vertices and indices stream through.
#pragma once

#include <array>
#include <cstddef>

#include "backend/driver.hpp"

namespace legacygl {

/// The buffers stay mapped where the driver has GL_ARB_buffer_storage, and a fence guards each. Elsewhere each write
/// maps its own range unsynchronised, and a buffer is orphaned when its turn comes again. Either way, writing does not
/// wait for drawing. They start small, and grow with what a frame needs.
class StreamBuffer {
 public:
  static constexpr std::size_t kMaxBytes = std::size_t{4} << 20;

  struct Space {
    std::byte* data;
    std::size_t offset;
  };

  explicit StreamBuffer(Driver& driver) : gl_(driver) {}

  /// Room for up to kMaxBytes in `object()`, good for the next draw only. Call `commit` before that draw.
  Space reserve(std::size_t size);
  void commit();
  /// Starts the next frame in the next buffer, so that light frames keep to memory that is in the cache.
  void endFrame();

  const DriverObject& object() const { return segments_[current_].buffer; }

  static constexpr std::size_t aligned(std::size_t size) { return (size + kAlignment - 1) / kAlignment * kAlignment; }

 private:
  static constexpr std::size_t kAlignment = 16;
  static constexpr std::size_t kFirstBytes = std::size_t{256} << 10;

  struct Segment {
    DriverObject buffer;
    DriverObject fence;
    std::byte* mapping = nullptr;
    std::size_t size = 0;
  };

  void advance();
  void prepare(Segment& segment);
  Segment allocate(std::size_t size);

  Driver& gl_;
  std::array<Segment, 4> segments_;
  std::size_t current_ = 0;
  std::size_t used_ = 0;
  std::size_t wantedSize_ = kFirstBytes;
};

}  // namespace legacygl
