#include "pipeline/renderer.hpp"

#include <algorithm>
#include <utility>

#include "pipeline/immediate.hpp"

namespace legacygl {
namespace {

/// Less than a chunk, then a whole one, then the start of a loop.
constexpr std::size_t kMaxHeldVertices = 2 * kChunkVertices + 1;
static_assert(kMaxHeldVertices <= Batcher::kMaxPieceVertices);

constexpr auto kInOrder = [](std::size_t i) { return i; };

/// Whether no vertex is clipped, and the depth test could not tell one split of a quad from the other. Display lists
/// keep the usual split, and a second pass from one must find the same depths.
bool mayTurnQuads(const State& state, const VertexLayout& layout, const Vec4* vertices, std::size_t count) {
  for (std::size_t i = 1; state.depthTest && i < count; ++i) {
    const Vec4& position = vertices[i * layout.stride()];
    if (position.z != vertices->z || position.w != vertices->w) return false;
  }
  return reachOf(vertices, count, layout) == Reach::Inside;
}

}  // namespace

Renderer::Renderer(DrawingState& drawing, Device& device, Counters& counters)
    : drawing_(drawing), counters_(counters), submitter_(drawing, derived_.setup(), device, counters) {}

bool Renderer::turnsQuads() const {
  return drawing_.limits.turnsUnclippedQuads && drawing_.state.shadeModel == GL_SMOOTH;
}

void Renderer::draw(Primitive primitive, const Inputs& inputs, std::size_t count) {
  if (count == 0) return;
  if (primitive == Primitive::Quads && turnsQuads() && derived_.isPlain(Topology::Triangles)) {
    return drawBlocks(std::array{VertexBlock{primitive, static_cast<std::uint32_t>(count)}}, inputs, count);
  }
  draw(primitive, count, kInOrder, inputs, count);
}

[[gnu::noinline]] void Renderer::drawBlocks(std::span<const VertexBlock> blocks, const Inputs& inputs,
                                            std::size_t count) {
  if (count == 0) return;
  counters_.vertices += count;
  const VertexSetup& setup = derived_.setup();
  const Topology topology = topologyOf(blocks.front().primitive);
  const bool plain = derived_.isPlain(topology);
  Batcher::Space space = plain ? reserve(topology, count, maxIndexCount(count)) : Batcher::Space{held(), nullptr, 0};
  processVertices(drawing_, setup, inputs, count, space.vertices);
  for (const VertexBlock block : blocks) {
    const std::size_t base = space.base;
    if (!plain) {
      if (block.count != 0) clip(block.primitive, block.count, kInOrder, space.vertices, block.count);
    } else if (block.primitive == Primitive::Quads && turnsQuads() &&
               mayTurnQuads(drawing_.state, setup.layout, space.vertices, block.count)) {
      const auto turned = [base](std::size_t i) { return base + i / 4 * 4 + (i + 1) % 4; };
      space.indices = writeIndices(Primitive::Quads, block.count, turned, space.indices);
    } else {
      const auto inBatch = [base](std::size_t i) { return base + i; };
      space.indices = writeIndices(block.primitive, block.count, inBatch, space.indices);
    }
    space.vertices += block.count * setup.layout.stride();
    space.base += block.count;
  }
  if (plain) batcher_.commit(count, space.indices);
}

void Renderer::drawWaiting() { waiting->drawWaiting(); }

void Renderer::discard() {
  if (waiting) waiting->takeWaiting();
  batcher_.discard();
}

Vec4* Renderer::held() {
  const std::size_t needed = (kMaxHeldVertices + kVertexSlack) * derived_.setup().layout.stride();
  if (held_.size() < needed) held_.resize(needed);
  return held_.data();
}

PrimitiveSink& Renderer::sink() {
  if (drawing_.renderMode == RenderMode::Select) return selection_;
  if (drawing_.renderMode == RenderMode::Feedback) return feedback_;
  rasterSink_.prepare();
  return rasterSink_;
}

void Renderer::begin(Primitive primitive) {
  primitive_ = primitive;
  heldCount_ = 0;
  resumes_ = false;
  staged_ = drawing_.shader.shadesVertices || !isClassic(primitive);
  if (staged_) staging_.begin();
}

void Renderer::add(const Inputs& inputs, std::size_t count) {
  if (count == 0) return;
  counters_.vertices += count;
  if (staged_) return staging_.add(inputs, count);
  if (heldCount_ >= kChunkVertices) drawAndCarry();
  const VertexSetup& setup = derived_.setup();
  processVertices(drawing_, setup, inputs, count, held() + heldCount_ * setup.layout.stride());
  heldCount_ += count;
}

void Renderer::keepMaterials() {
  if (!keptMaterials_) keptMaterials_ = drawing_.state.materials;
}

void Renderer::drawStaged() {
  auto materials = std::exchange(keptMaterials_, std::nullopt);
  if (materials) std::swap(*materials, drawing_.state.materials);
  staging_.draw(primitive_);
  if (materials) drawing_.state.materials = *materials;
}

void Renderer::end() {
  if (staged_) return drawStaged();
  const std::size_t stride = derived_.setup().layout.stride();
  if (primitive_ == Primitive::LineLoop && resumes_) {
    std::copy_n(loopStart_.data(), stride, held() + heldCount_++ * stride);
  }
  drawHeld(std::exchange(heldCount_, 0), resumes_);
}

void Renderer::drawHeld(std::size_t count, bool isPart) {
  const Primitive primitive = primitive_ == Primitive::LineLoop && isPart ? Primitive::LineStrip : primitive_;
  const Topology topology = topologyOf(primitive);
  if (!derived_.isPlain(topology)) return clip(primitive, count, kInOrder, held(), count, resumes_);
  const Batcher::Space space = reserve(topology, count, maxIndexCount(count));
  std::copy_n(held(), count * derived_.setup().layout.stride(), space.vertices);
  batcher_.commit(count, writeIndices(
                             primitive, count, [&](std::size_t i) { return space.base + i; }, space.indices));
}

/// Draws what is complete, and keeps the vertices that the rest of the primitive builds on.
void Renderer::drawAndCarry() {
  const VertexLayout& layout = derived_.setup().layout;
  const std::size_t stride = layout.stride();
  Vec4* vertices = held();
  if (!resumes_) std::copy_n(vertices, stride, loopStart_.data());
  const Split split = splitAfter(primitive_, heldCount_);

  // The cut through a polygon is no edge of either part.
  const bool hidesCut = primitive_ == Primitive::Polygon && layout.has(kOutExtra);
  const auto edgeFlag = [&](std::size_t i) -> float& {
    return vertices[i * stride + layout.slot(kOutExtra)][kExtraEdgeFlag];
  };
  const float lastFlag = hidesCut ? std::exchange(edgeFlag(split.drawn - 1), 0.0F) : 0;
  drawHeld(split.drawn, true);
  resumes_ = true;
  if (hidesCut) {
    edgeFlag(split.drawn - 1) = lastFlag;
    edgeFlag(0) = 0;
  }

  const std::size_t kept = split.keepsFirst ? 1 : 0;
  std::copy(vertices + split.resumeAt * stride, vertices + heldCount_ * stride, vertices + kept * stride);
  heldCount_ = kept + heldCount_ - split.resumeAt;
}

Device& Renderer::deviceFor(FlushCause cause) {
  ++drawing_.eventsSinceNativeDraw;
  flush(cause);
  Device& device = submitter_.device();
  device.driver.reap();
  return device;
}

Device& Renderer::deviceToChange(const Texture& texture) {
  // The texture may also be what the batch draws into.
  const auto isTarget = [&](const Attachment& attachment) { return attachment.texture.get() == &texture; };
  const bool affected = batcher_.uses(texture) || std::ranges::any_of(drawing_.drawFramebuffer->attachments, isTarget);
  return affected ? deviceFor(FlushCause::TextureUpdate) : deviceUnordered();
}

}  // namespace legacygl
