// Four floats at once, in the SIMD that every 64-bit processor has.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>

#include "geometry/streams.hpp"
#include "state/math.hpp"

/// Compiles a function and all that it calls twice, and has the loader pick the AVX2 one where the processor has that.
/// Both round alike. The sanitizers are not ready when the loader asks, so they get the plain one.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_ADDRESS__) && \
    !defined(__SANITIZE_THREAD__)
#define LEGACYGL_BEST_SIMD [[gnu::flatten, gnu::target_clones("avx2", "default")]]
#else
#define LEGACYGL_BEST_SIMD [[gnu::flatten]]
#endif

namespace legacygl {

using Lanes = float __attribute__((vector_size(16)));
using IntLanes = std::int32_t __attribute__((vector_size(16)));
inline constexpr int kLaneCount = 4;

inline Lanes splat(float value) { return Lanes{value, value, value, value}; }
inline Lanes load(const Vec4& vector) { return loadUnaligned<Lanes>(&vector); }
inline void store(Vec4& to, Lanes lanes) { std::memcpy(static_cast<void*>(&to), &lanes, sizeof lanes); }

// With a NaN, these give `b`. GCC misses the single instruction where `b` is a constant.
#if defined(__SSE__) && !defined(__clang__)
inline Lanes max(Lanes a, Lanes b) { return __builtin_ia32_maxps(a, b); }
inline Lanes min(Lanes a, Lanes b) { return __builtin_ia32_minps(a, b); }
inline bool any(IntLanes mask) { return __builtin_ia32_movmskps(reinterpret_cast<Lanes>(mask)) != 0; }
#else
inline Lanes max(Lanes a, Lanes b) { return a > b ? a : b; }
inline Lanes min(Lanes a, Lanes b) { return a < b ? a : b; }
inline bool any(IntLanes mask) { return (mask[0] | mask[1] | mask[2] | mask[3]) != 0; }
#endif

inline Lanes saturate(Lanes lanes) { return min(max(lanes, splat(0)), splat(1)); }

inline Lanes abs(Lanes lanes) { return reinterpret_cast<Lanes>(reinterpret_cast<IntLanes>(lanes) & 0x7FFFFFFF); }

/// For values that fit an integer.
inline Lanes floor(Lanes lanes) {
  const Lanes truncated = __builtin_convertvector(__builtin_convertvector(lanes, IntLanes), Lanes);
  return truncated + __builtin_convertvector(truncated > lanes, Lanes);
}

inline Lanes sqrt(Lanes lanes) {
  for (int i = 0; i < kLaneCount; ++i) lanes[i] = std::sqrt(lanes[i]);
  return lanes;
}

/// `base` to the power `exponent`, to about five digits. A long normal gives a base above 1; the result stays finite.
inline Lanes pow(Lanes base, float exponent) {
  constexpr std::int32_t kMantissaBits = 23;
  constexpr std::int32_t kSqrtHalfBits = 0x3F3504F3;
  const auto bits = reinterpret_cast<IntLanes>(max(base, splat(0)));
  const IntLanes octave = (bits - kSqrtHalfBits) >> kMantissaBits;
  const auto mantissa = reinterpret_cast<Lanes>(bits - octave * (1 << kMantissaBits));  // In [0.707, 1.414).
  // The series of 2 atanh(t) / ln 2.
  const Lanes t = (mantissa - 1) / (mantissa + 1);
  const Lanes t2 = t * t;
  const Lanes logarithm = __builtin_convertvector(octave, Lanes) +
                          t * (2.8853901F + t2 * (0.9617967F + t2 * (0.577078F + t2 * 0.4121986F)));

  const Lanes power = min(max(logarithm * exponent, splat(-100)), splat(60));
  const IntLanes whole = __builtin_convertvector(power + 128.5F, IntLanes) - 128;  // The nearest.
  const Lanes f = power - __builtin_convertvector(whole, Lanes);
  // The series of 2^f.
  const Lanes fraction = 1 + f * (0.6931472F + f * (0.2402265F + f * (0.0555041F + f * (0.0096181F + f * 0.0013334F))));
  const Lanes result = fraction * reinterpret_cast<Lanes>((whole + 127) << kMantissaBits);
  return base > 0 ? result : splat(exponent == 0 ? 1 : 0);
}

/// A matrix held in registers, by column.
struct LaneMatrix {
  explicit LaneMatrix(const Mat4& m) : x(load(m[0])), y(load(m[1])), z(load(m[2])), w(load(m[3])) {}

  /// Adds from left to right with no fused multiply, as the vertex shader does, so both give the same depth.
  Lanes operator*(Lanes v) const { return x * v[0] + y * v[1] + z * v[2] + w * v[3]; }
  Lanes operator*(const Vec4& v) const { return x * v.x + y * v.y + z * v.z + w * v.w; }

  Lanes x, y, z, w;
};

inline Vec4 transform(const Mat4& matrix, const Vec4& vector) {
  Vec4 result;
  store(result, LaneMatrix(matrix) * vector);
  return result;
}

inline Mat4 multiply(const Mat4& left, const Mat4& right) {
  const LaneMatrix lanes(left);
  Mat4 product;
  for (int column = 0; column < 4; ++column) store(product[column], lanes * right[column]);
  return product;
}

/// Three components of four vectors.
struct Lanes3 {
  Lanes x, y, z;

  static Lanes3 of(const Vec4& v) { return {splat(v.x), splat(v.y), splat(v.z)}; }
  Lanes3 operator+(const Lanes3& o) const { return {x + o.x, y + o.y, z + o.z}; }
  Lanes3 operator-(const Lanes3& o) const { return {x - o.x, y - o.y, z - o.z}; }
  Lanes3 operator*(const Lanes3& o) const { return {x * o.x, y * o.y, z * o.z}; }
  Lanes3 operator*(Lanes s) const { return {x * s, y * s, z * s}; }
};

inline Lanes dot(const Lanes3& a, const Lanes3& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

/// One over the length. A zero vector stays zero when multiplied by it.
inline Lanes inverseLength(const Lanes3& v) { return 1 / sqrt(max(dot(v, v), splat(1e-36F))); }
inline Lanes3 normalize(const Lanes3& v) { return v * inverseLength(v); }

/// Four vectors by component.
struct Lanes4 {
  Lanes3 xyz;
  Lanes w;
};

/// Turns four vectors into their components, or back.
inline Lanes4 transpose(Lanes a, Lanes b, Lanes c, Lanes d) {
  const Lanes lowAb = __builtin_shufflevector(a, b, 0, 4, 1, 5);
  const Lanes lowCd = __builtin_shufflevector(c, d, 0, 4, 1, 5);
  const Lanes highAb = __builtin_shufflevector(a, b, 2, 6, 3, 7);
  const Lanes highCd = __builtin_shufflevector(c, d, 2, 6, 3, 7);
  return {{__builtin_shufflevector(lowAb, lowCd, 0, 1, 4, 5), __builtin_shufflevector(lowAb, lowCd, 2, 3, 6, 7),
           __builtin_shufflevector(highAb, highCd, 0, 1, 4, 5)},
          __builtin_shufflevector(highAb, highCd, 2, 3, 6, 7)};
}

/// Four vertices from `first` on; the last one stands in for those past the end.
inline Lanes4 gather(Stream stream, std::size_t first, std::size_t count) {
  const Vec4* start = &stream[first];
  const std::size_t step = stream.step;
  if (first + kLaneCount <= count) [[likely]] {
    return transpose(load(*start), load(start[step]), load(start[2 * step]), load(start[3 * step]));
  }
  const Lanes last = load(stream[count - 1]);
  return transpose(load(*start), first + 1 < count ? load(start[step]) : last, last, last);
}

}  // namespace legacygl
