#include "pipeline/pacer.hpp"

namespace legacygl {
namespace {

/// Primitives. Starting the threads costs as much as a few hundred do.
constexpr std::size_t kPortion = 2000;

/// How many vertices each further primitive takes.
std::size_t stepOf(Primitive primitive) {
  const Topology topology = topologyOf(primitive);
  return primitive == listOf(topology) ? static_cast<std::size_t>(topology) + 1 : 1;
}

void skip(DrawCall& call, std::size_t vertices) {
  if (call.indexType == GL_NONE) {
    call.baseVertex += static_cast<int>(vertices);
    return;
  }
  const std::size_t bytes = vertices * sizeOfType(call.indexType);
  call.indices.offset += bytes;
  if (call.keptIndices) call.keptIndices += bytes;
}

}  // namespace

void Pacer::drawInPortions(const DrawCall& call, bool divisible) {
  const std::size_t portion = kPortion * stepOf(call.primitive);
  const bool isList = call.primitive == listOf(topologyOf(call.primitive));
  if (!divisible || !isList || call.instances != 1 || call.count < 3 * portion / 2) return drawPortion(call);
  DrawCall part = call;
  for (std::size_t left = call.count; left != 0; left -= part.count) {
    part.count = left < 3 * portion / 2 ? left : portion;
    drawPortion(part);
    skip(part, part.count);
  }
}

void Pacer::drawPortion(const DrawCall& call) {
  device_.draws.draw(call);
  waiting_ += call.count / stepOf(call.primitive);
  if (waiting_ < kPortion) return;
  waiting_ = 0;
  device_.driver.startWork();
}

}  // namespace legacygl
