// The formats and types of pixels in the program's memory (tables 3.5 to 3.11).
#pragma once

#include <array>
#include <cstdint>

#include "gl_types.hpp"

namespace legacygl {

enum class PixelKind : std::uint8_t { Color, ColorIndex, Depth, Stencil, DepthStencil };

struct FormatInfo {
  static constexpr std::uint8_t kLuminance = 4;

  GLenum name;
  PixelKind kind;
  int components;
  std::array<std::uint8_t, 4> channels{};  ///< Red to alpha, or kLuminance, for each component of a colour.
};

struct TypeInfo {
  GLenum name;
  int bytes;  ///< Of a component, or of a whole packed pixel. 0 for GL_BITMAP.
  int packedComponents = 0;
  std::array<std::uint8_t, 4> bits{};
  bool reversed = false;  ///< The first component is in the lowest bits.
};

struct PixelFormat {
  const FormatInfo* format = nullptr;
  const TypeInfo* type = nullptr;

  /// Either pointer is null if there is no such name.
  static PixelFormat of(GLenum format, GLenum type);
  /// The error that the pair raises, if any.
  GLenum error() const;

  PixelKind kind() const { return format->kind; }
  bool isBitmap() const { return type->bytes == 0; }
  int pixelBytes() const { return type->packedComponents != 0 ? type->bytes : type->bytes * format->components; }
  /// Whether a core profile reads and writes such pixels as an old one does.
  bool suitsDriver() const;
};

}  // namespace legacygl
