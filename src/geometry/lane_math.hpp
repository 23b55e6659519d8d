// Roots, powers and lengths, for four lanes or eight.
#pragma once

#include "geometry/lanes.hpp"

namespace legacygl {

/// `base` to the power `exponent`, to about five digits. A long normal gives a base above 1; the result stays finite.
template <typename V>
V pow(V base, float exponent) {
  using Whole = decltype(base > 0);
  constexpr std::int32_t kMantissaBits = 23;
  constexpr std::int32_t kSqrtHalfBits = 0x3F3504F3;
  const auto bits = reinterpret_cast<Whole>(max(base, V{}));
  const Whole octave = (bits - kSqrtHalfBits) >> kMantissaBits;
  const auto mantissa = reinterpret_cast<V>(bits - octave * (1 << kMantissaBits));  // In [0.707, 1.414).
  // The series of 2 atanh(t) / ln 2.
  const V t = (mantissa - 1) / (mantissa + 1);
  const V t2 = t * t;
  const V logarithm =
      __builtin_convertvector(octave, V) + t * (2.8853901F + t2 * (0.9617967F + t2 * (0.577078F + t2 * 0.4121986F)));

  const V power = min(max(logarithm * exponent, splat<V>(-100)), splat<V>(60));
  const Whole whole = __builtin_convertvector(power + 128.5F, Whole) - 128;  // The nearest.
  const V f = power - __builtin_convertvector(whole, V);
  // The series of 2^f.
  const V fraction = 1 + f * (0.6931472F + f * (0.2402265F + f * (0.0555041F + f * (0.0096181F + f * 0.0013334F))));
  const V result = fraction * reinterpret_cast<V>((whole + 127) << kMantissaBits);
  return base > 0 ? result : splat<V>(exponent == 0 ? 1 : 0);
}

template <typename V>
V dot(const Triple<V>& a, const Triple<V>& b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/// One over the length. A zero vector stays zero when multiplied by it.
template <typename V>
V inverseLength(const Triple<V>& v) {
  V length = max(dot(v, v), splat<V>(1e-36F));
  for (std::size_t i = 0; i < kWidth<V>; ++i) length[i] = std::sqrt(length[i]);
  return 1 / length;
}

template <typename V>
Triple<V> normalize(const Triple<V>& v) {
  return v * inverseLength(v);
}

}  // namespace legacygl
