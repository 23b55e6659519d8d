// In a context that the program also drives itself, its pixel storage modes and buffers are in the way of ours.
#pragma once

#include <array>

#include "backend/driver.hpp"

namespace legacygl {

/// Sets them to their defaults, until `undo`.
class PixelPathReset {
 public:
  explicit PixelPathReset(Driver& driver);
  void undo() const;

  struct Mode {
    GLenum name;
    int value;
  };
  /// What the program had set.
  const std::array<Mode, 16>& modes() const { return modes_; }
  GLuint unpackBuffer() const { return unpackBuffer_; }

 private:
  Driver& gl_;
  std::array<Mode, 16> modes_{};
  int packBuffer_;
  int unpackBuffer_;
};

}  // namespace legacygl
