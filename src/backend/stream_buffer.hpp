// The ring that vertices and indices stream through.
#pragma once

#include <array>
#include <cstddef>

#include "backend/driver.hpp"

namespace legacygl {

/// Stays mapped where the driver has GL_ARB_buffer_storage, and a fence guards each segment. Elsewhere each write
/// maps its own range unsynchronised, and a full ring is orphaned. Either way, writing does not wait for drawing.
class StreamBuffer {
 public:
  static constexpr std::size_t kSegmentBytes = std::size_t{2} << 20;
  static constexpr std::size_t kAlignment = 16;

  struct Space {
    std::byte* data;
    std::size_t offset;
  };

  explicit StreamBuffer(Driver& driver) : gl_(driver) {}

  /// Room for up to kSegmentBytes, good for the next draw only. Call `commit` before that draw.
  Space reserve(std::size_t size);
  void commit();

  const DriverObject& object() const { return object_; }

  static constexpr std::size_t aligned(std::size_t size) { return (size + kAlignment - 1) / kAlignment * kAlignment; }

 private:
  static constexpr std::size_t kSegmentCount = 4;
  static constexpr std::size_t kRingBytes = kSegmentCount * kSegmentBytes;

  void allocate();
  void nextSegment();

  Driver& gl_;
  DriverObject object_;
  std::byte* mapping_ = nullptr;
  std::array<DriverObject, kSegmentCount> fences_;
  std::size_t segment_ = 0;
  std::size_t used_ = 0;
};

}  // namespace legacygl
