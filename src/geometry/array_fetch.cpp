#include "geometry/array_fetch.hpp"

#include <glm/gtc/packing.hpp>

#include "geometry/lanes.hpp"

namespace legacygl {
namespace {

enum class Scale : std::uint8_t { None, Symmetric, ExactZero };

template <typename T, Scale kScale>
float component(const std::byte* element, int index) {
  const auto value = loadUnaligned<T>(element + index * sizeof(T));
  if constexpr (kScale == Scale::None || std::floating_point<T>) {
    return static_cast<float>(value);
  } else if constexpr (kScale == Scale::Symmetric && std::is_signed_v<T>) {
    return normalized(value);
  } else {
    return std::max(static_cast<float>(value) * (1 / static_cast<float>(std::numeric_limits<T>::max())), -1.0F);
  }
}

/// Calls `convert(element, to)` for each element of the run.
template <typename Convert>
void forEachElement(const std::byte* data, std::size_t step, ElementRun run, Vec4* out, Convert convert) {
  if (run.indices) {
    for (std::size_t i = 0; i < run.count; ++i) convert(data + (run.first + run.indices[i]) * step, out[i]);
  } else {
    for (std::size_t i = 0; i < run.count; ++i) convert(data + (run.first + i) * step, out[i]);
  }
}

template <typename T, Scale kScale, int kSize>
void fetch(const std::byte* data, std::size_t step, ElementRun run, Vec4* out) {
  forEachElement(data, step, run, out, [](const std::byte* element, Vec4& to) {
    const auto at = [&](int c, float missing) { return c < kSize ? component<T, kScale>(element, c) : missing; };
    store(to, Lanes{at(0, 0), at(1, 0), at(2, 0), at(3, 1)});
  });
}

template <typename T, Scale kScale>
constexpr std::array kFetchers{fetch<T, kScale, 1>, fetch<T, kScale, 2>, fetch<T, kScale, 3>, fetch<T, kScale, 4>};

Vec4 unpack(std::uint32_t word, const VertexFormat& format, SignedRule rule) {
  if (format.type == GL_UNSIGNED_INT_10F_11F_11F_REV) return {glm::unpackF2x11_1x10(word), 1};
  Vec4 value(0, 0, 0, 1);
  for (int c = 0; c < format.size; ++c) {
    const Mask highest = bit(c < 3 ? 10 : 2) - 1;
    const auto range = static_cast<float>(highest);
    value[c] = static_cast<float>(word >> (10 * c) & highest);
    const bool isSigned = format.type == GL_INT_2_10_10_10_REV;
    if (isSigned && value[c] > range / 2) value[c] -= range + 1;
    if (format.conversion != Conversion::Fraction) continue;
    const float signedValue =
        rule == SignedRule::Symmetric ? (2 * value[c] + 1) / range : std::max(2 * value[c] / (range - 1), -1.0F);
    value[c] = isSigned ? signedValue : value[c] / range;
  }
  return value;
}

Vec4 integersAt(const std::byte* element, const VertexFormat& format) {
  std::array<std::int32_t, 4> whole{0, 0, 0, 1};
  visitType(format.type, [&]<typename T>(T) {
    for (int c = 0; c < format.size; ++c) {
      // NOLINTNEXTLINE(bugprone-signed-char-misuse): a GLbyte is a number, and keeps its sign.
      whole[c] = static_cast<std::int32_t>(loadUnaligned<T>(element + c * sizeof(T)));
    }
  });
  return loadUnaligned<Vec4>(whole.data());
}

/// The formats that came after OpenGL 1.5.
Vec4 laterElement(const std::byte* element, const VertexFormat& format, SignedRule rule) {
  if (isPackedVertexType(format.type)) return unpack(loadUnaligned<std::uint32_t>(element), format, rule);
  if (format.conversion == Conversion::Integer) return integersAt(element, format);
  Vec4 value(0, 0, 0, 1);
  for (int c = 0; c < format.size; ++c) {
    value[c] = format.type == GL_HALF_FLOAT ? glm::unpackHalf1x16(loadUnaligned<std::uint16_t>(element + 2 * c))
                                            : component<GLint, Scale::None>(element, c) / 65536;
  }
  return value;
}

LEGACYGL_BEST_SIMD Buffer::IndexRange scanIndices(IndexSource source, std::size_t count) {
  source.first = 0;
  Buffer::IndexRange range{.count = count, .type = source.type};
  source.visit([&](auto elementAt) {
    std::uint32_t lowest = ~0U;
    std::uint32_t highest = 0;
    for (std::size_t i = 0; i < count; ++i) {
      lowest = std::min(lowest, elementAt(i));
      highest = std::max(highest, elementAt(i));
    }
    range.lowest = lowest;
    range.highest = highest;
  });
  return range;
}

Buffer::IndexRange findIndexRange(const IndexSource& source, std::size_t count) {
  if (!source.buffer) return scanIndices(source, count);
  const std::lock_guard lock(source.buffer->copyMutex);
  Buffer::IndexRange& known = source.buffer->indexRange;
  const std::size_t offset = source.offset();
  if (known.offset != offset || known.count != count || known.type != source.type) {
    known = scanIndices(source, count);
    known.offset = offset;
  }
  return known;
}

}  // namespace

void fetchElements(const VertexArray& array, SignedRule rule, const ElementRun& run, Vec4* out) {
  if (sizeOfType(array.type) == 0 || array.conversion == Conversion::Integer) [[unlikely]] {
    forEachElement(array.data(), array.step, run, out,
                   [&](const std::byte* element, Vec4& to) { to = laterElement(element, array, rule); });
  } else {
    visitType(array.type, [&]<typename T>(T) {
      const auto* fetchers = &kFetchers<T, Scale::None>;
      if constexpr (std::integral<T>) {
        if (array.conversion == Conversion::Fraction) fetchers = &kFetchers<T, Scale::ExactZero>;
      }
      if constexpr (std::signed_integral<T>) {
        if (array.conversion == Conversion::Fraction && rule == SignedRule::Symmetric) {
          fetchers = &kFetchers<T, Scale::Symmetric>;
        }
      }
      (*fetchers)[array.size - 1](array.data(), array.step, run, out);
    });
  }
  for (std::size_t i = 0; array.bgra && i < run.count; ++i) std::swap(out[i].x, out[i].z);
}

ArrayDraw::ArrayDraw(Primitive mode, std::size_t vertexCount, const IndexSource& source)
    : primitive(mode),
      count(vertexCount),
      indices(source),
      hasRange(!isIndexed()),
      lowest(source.first),
      highest(static_cast<std::uint32_t>(source.first + count - 1)) {}

void ArrayDraw::findRange() {
  if (std::exchange(hasRange, true)) return;
  const Buffer::IndexRange range = findIndexRange(indices, count);
  lowest = range.lowest + indices.first;
  highest = range.highest + indices.first;
}

ElementRun elementsRead(const VertexArray& array, const ArrayDraw& draw) {
  if (array.divisor == 0) return {draw.lowest, draw.span()};
  return {draw.baseInstance, static_cast<std::size_t>(draw.instances - 1) / array.divisor + 1};
}

bool arraysReach(const ArrayState& arrays, Mask attributes, const ArrayDraw& draw) {
  for (const int attribute : Bits(attributes)) {
    const VertexArray& array = arrays.source(attribute);
    if (!array.buffer && !array.pointer) return false;
    if (!array.buffer || !draw.hasRange) continue;
    const ElementRun run = elementsRead(array, draw);
    if (!array.buffer->holds(array.offset(), (run.first + run.count - 1) * array.step + array.elementSize())) {
      return false;
    }
  }
  return !draw.hasRange || draw.lowest <= draw.highest;
}

}  // namespace legacygl
