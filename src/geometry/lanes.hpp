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
#define LEGACYGL_CHOOSES_SIMD
#else
#define LEGACYGL_BEST_SIMD [[gnu::flatten]]
#endif

namespace legacygl {

using Lanes = float __attribute__((vector_size(16)));
using IntLanes = std::int32_t __attribute__((vector_size(16)));
inline constexpr int kLaneCount = 4;

/// The templates below also take a vector of eight floats.
template <typename V>
inline constexpr std::size_t kWidth = sizeof(V) / sizeof(float);

template <typename V = Lanes>
V splat(float value) {
  const Lanes four{value, value, value, value};
  if constexpr (kWidth<V> == kLaneCount) {
    return four;
  } else {
    return __builtin_shufflevector(four, four, 0, 0, 0, 0, 0, 0, 0, 0);  // GCC would fill a list lane by lane.
  }
}
inline Lanes load(const Vec4& vector) { return loadUnaligned<Lanes>(&vector); }
inline void store(Vec4& to, Lanes lanes) { std::memcpy(static_cast<void*>(&to), &lanes, sizeof lanes); }

// With a NaN, these give `b`.
template <typename V>
V max(V a, V b) {
  return a > b ? a : b;
}
template <typename V>
V min(V a, V b) {
  return a < b ? a : b;
}

// GCC misses the single instruction where `b` is a constant.
#if defined(__SSE__) && !defined(__clang__)
inline Lanes max(Lanes a, Lanes b) { return __builtin_ia32_maxps(a, b); }
inline Lanes min(Lanes a, Lanes b) { return __builtin_ia32_minps(a, b); }
inline bool any(IntLanes mask) { return __builtin_ia32_movmskps(reinterpret_cast<Lanes>(mask)) != 0; }
#else
inline bool any(IntLanes mask) { return (mask[0] | mask[1] | mask[2] | mask[3]) != 0; }
#endif

inline Lanes saturate(Lanes lanes) { return min(max(lanes, splat(0)), splat(1)); }

inline Lanes abs(Lanes lanes) { return reinterpret_cast<Lanes>(reinterpret_cast<IntLanes>(lanes) & 0x7FFFFFFF); }

/// For values that fit an integer.
inline Lanes floor(Lanes lanes) {
  const Lanes truncated = __builtin_convertvector(__builtin_convertvector(lanes, IntLanes), Lanes);
  return truncated + __builtin_convertvector(truncated > lanes, Lanes);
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

/// Three components of as many vectors as there are lanes.
template <typename V>
struct Triple {
  V x, y, z;

  static Triple of(const Vec4& v) { return {splat<V>(v.x), splat<V>(v.y), splat<V>(v.z)}; }
  Triple operator+(const Triple& o) const { return {x + o.x, y + o.y, z + o.z}; }
  Triple operator-(const Triple& o) const { return {x - o.x, y - o.y, z - o.z}; }
  Triple operator*(const Triple& o) const { return {x * o.x, y * o.y, z * o.z}; }
  Triple operator*(V s) const { return {x * s, y * s, z * s}; }
};
using Lanes3 = Triple<Lanes>;

/// All four components.
template <typename V>
struct Quadruple {
  Triple<V> xyz;
  V w;
};
using Lanes4 = Quadruple<Lanes>;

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
template <typename V = Lanes>
Quadruple<V> gather(Stream stream, std::size_t first, std::size_t count) {
  const Vec4* start = &stream[first];
  const std::size_t step = stream.step;
  if (first + kLaneCount <= count) [[likely]] {
    return transpose(load(*start), load(start[step]), load(start[2 * step]), load(start[3 * step]));
  }
  const Lanes last = load(stream[count - 1]);
  return transpose(load(*start), first + 1 < count ? load(start[step]) : last, last, last);
}

}  // namespace legacygl
