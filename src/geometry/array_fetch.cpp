#include "geometry/array_fetch.hpp"

#include "geometry/lanes.hpp"

namespace legacygl {
namespace {

/// Signed fractions are scaled as the driver scales them in a large draw, where zero is exact.
template <typename T, bool kNormalized>
float component(const std::byte* element, int index) {
  const auto value = loadUnaligned<T>(element + index * sizeof(T));
  if constexpr (!kNormalized || std::floating_point<T>) {
    return static_cast<float>(value);
  } else {
    return std::max(static_cast<float>(value) * (1 / static_cast<float>(std::numeric_limits<T>::max())), -1.0F);
  }
}

template <typename T, bool kNormalized, int kSize>
void fetch(const std::byte* data, std::size_t step, ElementRun run, Vec4* out) {
  const auto convert = [&](std::size_t element, Vec4& to) {
    const auto at = [&](int c, float missing) {
      return c < kSize ? component<T, kNormalized>(data + element * step, c) : missing;
    };
    store(to, Lanes{at(0, 0), at(1, 0), at(2, 0), at(3, 1)});
  };
  if (run.indices) {
    for (std::size_t i = 0; i < run.count; ++i) convert(run.indices[i], out[i]);
  } else {
    for (std::size_t i = 0; i < run.count; ++i) convert(run.first + i, out[i]);
  }
}

template <typename T, bool kNormalized>
constexpr std::array kFetchers{fetch<T, kNormalized, 1>, fetch<T, kNormalized, 2>, fetch<T, kNormalized, 3>,
                               fetch<T, kNormalized, 4>};

LEGACYGL_BEST_SIMD Buffer::IndexRange scanIndices(const IndexSource& source, std::size_t count) {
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
  const auto offset = static_cast<std::size_t>(source.data - source.buffer->bytes.data());
  if (known.offset != offset || known.count != count || known.type != source.type) {
    known = scanIndices(source, count);
    known.offset = offset;
  }
  return known;
}

}  // namespace

void fetchElements(const VertexArray& array, int attribute, const ElementRun& run, Vec4* out) {
  visitType(array.type, [&]<typename T>(T) {
    const auto& fetchers = isNormalized(attribute) ? kFetchers<T, std::integral<T>> : kFetchers<T, false>;
    fetchers[array.size - 1](array.data(), array.step(), run, out);
  });
}

ArrayDraw::ArrayDraw(Primitive mode, std::size_t vertexCount, const IndexSource& source)
    : primitive(mode),
      count(vertexCount),
      indices(source),
      lowest(source.first),
      highest(static_cast<std::uint32_t>(source.first + count - 1)) {
  if (!source.data) return;
  const Buffer::IndexRange range = findIndexRange(source, count);
  lowest = range.lowest;
  highest = range.highest;
}

bool arraysReach(const ArrayState& arrays, Mask attributes, std::size_t highest) {
  for (const int attribute : Bits(attributes)) {
    const VertexArray& array = arrays.arrays[attribute];
    const bool reaches = array.buffer
                             ? array.buffer->holds(array.offset(), highest * array.step() + array.elementSize())
                             : array.pointer != nullptr;
    if (!reaches) return false;
  }
  return true;
}

}  // namespace legacygl
