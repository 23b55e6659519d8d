// Pixels in a form that a core profile takes or gives.
#pragma once

#include <cstddef>
#include <vector>

#include "gl_types.hpp"

namespace legacygl {

/// Rows are tight unless said otherwise.
struct DriverLayout {
  GLenum format = GL_RGBA;
  GLenum type = GL_UNSIGNED_BYTE;
  int rowLength = 0;
  int imageHeight = 0;
  int alignment = 1;
};

struct DriverPixels {
  DriverLayout layout;
  const void* borrowed = nullptr;  ///< The program's own pixels, where they needed no conversion.
  std::vector<std::byte> converted;

  const void* data() const { return converted.empty() ? borrowed : converted.data(); }
};

}  // namespace legacygl
