#include "pixels/accumulation.hpp"

#include "pixels/readback.hpp"

namespace legacygl {
namespace {

constexpr float kOne = 32767;

std::int16_t toStored(float steps) { return static_cast<std::int16_t>(steps > -kOne ? std::min(steps, kOne) : -kOne); }

}  // namespace

template <typename Visit>
void Accumulation::forEachValue(const Box& box, Visit visit) {
  const std::size_t rowValues = std::size_t{4} * box.width;
  for (int y = 0; y < box.height; ++y) {
    std::int16_t* row = &values_[4 * (static_cast<std::size_t>(box.y + y) * size_.width + box.x)];
    for (std::size_t i = 0; i < rowValues; ++i) visit(row[i], y * rowValues + i);
  }
}

void Accumulation::resize(const Size& size) {
  if (size == size_) return;
  values_.assign(std::size_t{4} * size.width * size.height, 0);
  size_ = size;
}

void Accumulation::clear(const Box& box, const Vec4& color) {
  forEachValue(box,
               [&](std::int16_t& value, std::size_t i) { value = toStored(color[static_cast<int>(i % 4)] * kOne); });
}

void Accumulation::adjust(const Box& box, float kept, float added) {
  forEachValue(box, [=](std::int16_t& value, std::size_t) {
    value = toStored(static_cast<float>(value) * kept + added * kOne);
  });
}

void Accumulation::accumulate(Renderer& renderer, const Box& box, float kept, float weight) {
  const OwnedImage colors(GL_RGBA, GL_UNSIGNED_BYTE, {box.width, box.height, 1});
  readFramebuffer(renderer, box, {}, colors.view);
  const float scale = weight * kOne / 255;
  forEachValue(box, [&](std::int16_t& value, std::size_t i) {
    value = toStored(static_cast<float>(value) * kept + static_cast<float>(colors.bytes[i]) * scale);
  });
}

void Accumulation::writeBack(ImageDrawer& drawer, const Box& box, float weight) {
  OwnedImage colors(GL_RGBA, GL_UNSIGNED_BYTE, {box.width, box.height, 1});
  forEachValue(box, [&](std::int16_t value, std::size_t i) {
    colors.bytes[i] = static_cast<std::byte>(std::lrint(saturate(static_cast<float>(value) * weight / kOne) * 255));
  });
  drawer.overwrite(colors.view, {box.x, box.y});
}

}  // namespace legacygl
