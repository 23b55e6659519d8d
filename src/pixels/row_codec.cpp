#include "pixels/row_codec.hpp"

#include <algorithm>
#include <bit>

namespace legacygl {
namespace {

template <typename T>
T swapped(T value) {
  auto bytes = std::bit_cast<std::array<std::byte, sizeof(T)>>(value);
  std::ranges::reverse(bytes);
  return std::bit_cast<T>(bytes);
}

template <typename T>
T read(const ImageView& image, const std::byte* bytes, std::size_t index) {
  const auto value = loadUnaligned<T>(bytes + index * sizeof(T));
  return image.swapBytes ? swapped(value) : value;
}

template <typename T>
void write(const ImageView& image, std::byte* bytes, std::size_t index, T value) {
  if (image.swapBytes) value = swapped(value);
  std::memcpy(bytes + index * sizeof(T), &value, sizeof(T));
}

/// Calls `visitor` with a value of the type that a component, or a packed pixel, is stored in.
template <typename Visitor>
void visitStorage(const TypeInfo& type, Visitor visitor) {
  constexpr std::array<GLenum, 3> kUnsigned{GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT};
  visitType(type.packedComponents != 0 ? kUnsigned[type.bytes / 2] : type.name, visitor);
}

struct BitField {
  int shift;
  std::uint32_t highest;
};

std::array<BitField, 4> bitFields(const TypeInfo& type) {
  std::array<BitField, 4> fields{};
  int used = 0;
  for (int c = 0; c < type.packedComponents; used += type.bits[c++]) {
    fields[c] = {type.reversed ? used : 8 * type.bytes - used - type.bits[c], bit(type.bits[c]) - 1};
  }
  return fields;
}

/// The stored number that stands for 1.
double fullScale(const TypeInfo& type, int component) {
  if (type.packedComponents != 0) return bit(type.bits[component]) - 1;
  return visitType(type.name,
                   []<typename T>(T) -> double { return std::integral<T> ? std::numeric_limits<T>::max() : 1; });
}

void readNumbers(const ImageView& image, const std::byte* bytes, std::span<double> numbers) {
  const TypeInfo& type = *image.format.type;
  if (image.format.isBitmap()) {
    for (std::size_t x = 0; x < numbers.size(); ++x) numbers[x] = BitPlace(image, x).isSet(bytes) ? 1 : 0;
    return;
  }
  visitStorage(type, [&, fields = bitFields(type)]<typename T>(T) {
    if (type.packedComponents == 0) {
      for (std::size_t i = 0; i < numbers.size(); ++i) numbers[i] = read<T>(image, bytes, i);
      return;
    }
    double* next = numbers.data();
    for (int x = 0; x < image.size.x; ++x) {
      const auto word = truncateTo<std::uint32_t>(read<T>(image, bytes, x));
      for (int c = 0; c < type.packedComponents; ++c) *next++ = word >> fields[c].shift & fields[c].highest;
    }
  });
}

/// No number is negative, or too large for its type.
void writeNumbers(const ImageView& image, std::span<const double> numbers, std::byte* bytes) {
  const TypeInfo& type = *image.format.type;
  if (image.format.isBitmap()) {
    for (std::size_t x = 0; x < numbers.size(); ++x) BitPlace(image, x).set(bytes, numbers[x] != 0);
    return;
  }
  visitStorage(type, [&, fields = bitFields(type)]<typename T>(T) {
    if (type.packedComponents == 0) {
      const double half = std::integral<T> ? 0.5 : 0;
      for (std::size_t i = 0; i < numbers.size(); ++i) write(image, bytes, i, static_cast<T>(numbers[i] + half));
      return;
    }
    const double* next = numbers.data();
    for (int x = 0; x < image.size.x; ++x) {
      std::uint32_t word = 0;
      for (int c = 0; c < type.packedComponents; ++c) {
        word |= roundTo<std::uint32_t>(*next++) << fields[c].shift;
      }
      write(image, bytes, x, static_cast<T>(word));
    }
  });
}

bool holdsDepth(PixelKind kind) { return kind == PixelKind::Depth || kind == PixelKind::DepthStencil; }
bool holdsIndex(PixelKind kind) { return kind != PixelKind::Color && kind != PixelKind::Depth; }

void decodeColors(const ImageView& image, PixelRow& row) {
  const FormatInfo& format = *image.format.format;
  row.colors.assign(image.size.x, {0, 0, 0, 1});
  for (int c = 0; c < format.components; ++c) {
    const double scale = 1 / fullScale(*image.format.type, c);
    const double* number = &row.components[c];
    for (std::size_t x = 0; x < row.colors.size(); ++x) {
      const auto value = static_cast<float>(number[x * format.components] * scale);
      if (format.channels[c] == FormatInfo::kLuminance) {
        row.colors[x] = {value, value, value, 1};
      } else {
        row.colors[x][format.channels[c]] = value;
      }
    }
  }
}

}  // namespace

void decodeRow(const ImageView& image, const std::byte* bytes, PixelRow& row) {
  const PixelKind kind = image.format.kind();
  const auto width = static_cast<std::size_t>(image.size.x);
  const std::size_t step = image.format.format->components;
  row.components.resize(width * step);
  readNumbers(image, bytes, row.components);
  if (kind == PixelKind::Color) decodeColors(image, row);
  if (holdsDepth(kind)) {
    const double scale = fullScale(*image.format.type, 0);
    row.depths.resize(width);
    for (std::size_t x = 0; x < width; ++x) row.depths[x] = row.components[x * step] / scale;
  }
  if (holdsIndex(kind)) {
    row.indices.resize(width);
    for (std::size_t x = 0; x < width; ++x) {
      row.indices[x] = static_cast<std::uint32_t>(truncateTo<std::int64_t>(row.components[x * step + step - 1]));
    }
  }
}

void encodeRow(const ImageView& image, PixelRow& row, std::byte* bytes) {
  const FormatInfo& format = *image.format.format;
  const TypeInfo& type = *image.format.type;
  const auto width = static_cast<std::size_t>(image.size.x);
  const std::size_t step = format.components;
  row.components.resize(width * step);
  const auto fill = [&](std::size_t c, auto valueAt) {
    for (std::size_t x = 0; x < width; ++x) row.components[x * step + c] = valueAt(x);
  };
  for (int c = 0; format.kind == PixelKind::Color && c < format.components; ++c) {
    const int channel = format.channels[c] % FormatInfo::kLuminance;
    fill(c, [&, scale = fullScale(type, c)](std::size_t x) { return saturate(row.colors[x][channel]) * scale; });
  }
  if (holdsDepth(format.kind)) {
    fill(0, [&, scale = fullScale(type, 0)](std::size_t x) { return saturate(row.depths[x]) * scale; });
  }
  if (holdsIndex(format.kind)) {
    const double highest = type.name == GL_FLOAT ? ~0U : fullScale(type, format.components - 1);
    fill(step - 1, [&, mask = static_cast<std::uint32_t>(highest)](std::size_t x) { return row.indices[x] & mask; });
  }
  writeNumbers(image, row.components, bytes);
}

}  // namespace legacygl
