// The answer to a query, before it takes the caller's type.
#pragma once

#include <array>

#include "state/state.hpp"

namespace legacygl {

struct Values {
  std::array<double, 16> items{};
  int count = 0;
  bool scaled = false;   ///< A colour, normal or depth: as an integer, [-1, 1] covers the whole range.
  bool bitwise = false;  ///< A name or mask: as an integer, it keeps its bits.

  template <typename... T>
  explicit Values(const T&... parts) {
    (append(parts), ...);
  }

  template <typename T>
  requires std::is_arithmetic_v<T>
  void append(T value) {
    bitwise = std::is_same_v<T, GLuint>;
    items[count++] = static_cast<double>(value);
  }
  template <typename T, std::size_t N>
  void append(const std::array<T, N>& array) {
    for (const T& value : array) append(value);
  }
  template <glm::length_t N>
  void append(const glm::vec<N, float>& vector) {
    for (int i = 0; i < N; ++i) append(vector[i]);
  }
  void append(const Mat4& matrix) { append(std::array{matrix[0], matrix[1], matrix[2], matrix[3]}); }
  void append(const Box& box) { append(std::array{box.x, box.y, box.width, box.height}); }
};

template <typename T>
Values scaledValues(const T& value) {
  Values values(value);
  values.scaled = true;
  return values;
}

}  // namespace legacygl
