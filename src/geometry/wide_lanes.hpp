// Eight floats at once, for a function that is compiled for AVX2 and has all that it calls inlined.
#pragma once

#include "geometry/lanes.hpp"

#if defined(LEGACYGL_CHOOSES_SIMD) && defined(__OPTIMIZE__)
#define LEGACYGL_WIDE_SIMD [[gnu::flatten, gnu::target("avx2")]]

namespace legacygl {

using WideLanes = float __attribute__((vector_size(32)));
using WideIntLanes = std::int32_t __attribute__((vector_size(32)));

inline bool hasWideLanes() { return __builtin_cpu_supports("avx2"); }

inline WideLanes join(Lanes low, Lanes high) { return __builtin_shufflevector(low, high, 0, 1, 2, 3, 4, 5, 6, 7); }
inline auto lowHalf(auto wide) { return __builtin_shufflevector(wide, wide, 0, 1, 2, 3); }
inline auto highHalf(auto wide) { return __builtin_shufflevector(wide, wide, 4, 5, 6, 7); }

inline bool any(WideIntLanes mask) { return any(lowHalf(mask) | highHalf(mask)); }

/// Transposes the low halves and the high halves, each by themselves.
inline Quadruple<WideLanes> transpose(WideLanes a, WideLanes b, WideLanes c, WideLanes d) {
  const auto zipLow = [](auto p, auto q) { return __builtin_shufflevector(p, q, 0, 8, 1, 9, 4, 12, 5, 13); };
  const auto zipHigh = [](auto p, auto q) { return __builtin_shufflevector(p, q, 2, 10, 3, 11, 6, 14, 7, 15); };
  const auto firstPairs = [](auto p, auto q) { return __builtin_shufflevector(p, q, 0, 1, 8, 9, 4, 5, 12, 13); };
  const auto lastPairs = [](auto p, auto q) { return __builtin_shufflevector(p, q, 2, 3, 10, 11, 6, 7, 14, 15); };
  return {{firstPairs(zipLow(a, b), zipLow(c, d)), lastPairs(zipLow(a, b), zipLow(c, d)),
           firstPairs(zipHigh(a, b), zipHigh(c, d))},
          lastPairs(zipHigh(a, b), zipHigh(c, d))};
}

/// Eight vertices that are all there.
template <>
inline Quadruple<WideLanes> gather<WideLanes>(Stream stream, std::size_t first, std::size_t /*count*/) {
  const Vec4* low = &stream[first];
  const Vec4* high = low + kLaneCount * stream.step;
  const auto pair = [&](std::size_t i) { return join(load(low[i * stream.step]), load(high[i * stream.step])); };
  return transpose(pair(0), pair(1), pair(2), pair(3));
}

}  // namespace legacygl
#endif
