// The vector and matrix types of the library.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>
#include <type_traits>

#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

namespace legacygl {

using Vec2 = glm::vec2;
using Vec3 = glm::vec3;
using Vec4 = glm::vec4;
using Mat4 = glm::mat4;

/// Clamps to [0, 1]. NaN becomes 0.
template <std::floating_point T>
constexpr T saturate(T value) {
  return value > 0 ? std::min(value, T{1}) : T{0};
}

inline Vec4 saturate(const Vec4& v) { return {saturate(v.x), saturate(v.y), saturate(v.z), saturate(v.w)}; }

/// Drops the fraction, and is defined for NaN and for values out of range.
template <std::integral T = int>
constexpr T truncateTo(double value) {
  if (value >= static_cast<double>(std::numeric_limits<T>::max())) return std::numeric_limits<T>::max();
  if (value <= static_cast<double>(std::numeric_limits<T>::min())) return std::numeric_limits<T>::min();
  return std::isnan(value) ? 0 : static_cast<T>(value);
}

template <std::integral T = int>
T roundTo(double value) {
  return truncateTo<T>(std::round(value));
}

/// A colour or normal component as a float (table 2.9 of the specification).
template <typename T>
constexpr float normalized(T value) {
  using Real = std::conditional_t<sizeof(T) < 4, float, double>;
  if constexpr (std::floating_point<T>) {
    return static_cast<float>(value);
  } else if constexpr (std::is_signed_v<T>) {
    return static_cast<float>((2 * static_cast<Real>(value) + 1) / std::numeric_limits<std::make_unsigned_t<T>>::max());
  } else {
    return static_cast<float>(static_cast<Real>(value) / std::numeric_limits<T>::max());
  }
}

/// Reads a value at any alignment.
template <typename T>
T loadUnaligned(const void* address) {
  T value;
  std::memcpy(&value, address, sizeof value);
  return value;
}

/// Compares keys and uniforms in one go. They have no padding, and a NaN must equal itself.
template <typename T>
bool sameBytes(const T& a, const T& b) {
  static_assert(std::is_trivially_copyable_v<T>);
  return std::memcmp(static_cast<const void*>(&a), static_cast<const void*>(&b), sizeof(T)) == 0;
}

}  // namespace legacygl
