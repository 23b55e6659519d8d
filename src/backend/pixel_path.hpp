// In a context that the program also drives itself, its pixel storage modes and buffers are in the way of ours.
#pragma once

#include <array>

#include "backend/driver.hpp"

namespace legacygl {

/// Sets them to their defaults for as long as it lives.
class PixelPathReset {
 public:
  explicit PixelPathReset(Driver& driver);
  ~PixelPathReset();
  PixelPathReset(const PixelPathReset&) = delete;
  PixelPathReset& operator=(const PixelPathReset&) = delete;

 private:
  Driver& gl_;
  std::array<int, 16> modes_{};
  int packBuffer_;
  int unpackBuffer_;
};

}  // namespace legacygl
