#include "pipeline/immediate.hpp"

#include <new>
#include <utility>

namespace legacygl {

Immediate::Immediate(const AttributeValues& current, Renderer& renderer) : current_(current), renderer_(renderer) {
  next_ = common_.data();
  for (int attribute = 0; attribute < kAttributeCount; ++attribute) {
    inputs_[attribute] = attribute < kCommonAttributeCount ? Stream{&common_[0][attribute], kCommonAttributeCount}
                                                           : Stream{rare_[attribute - kCommonAttributeCount].data(), 1};
  }
}

void Immediate::begin(Primitive primitive) {
  const DrawingState& drawing = renderer_.drawing();
  const bool follows = drawing.eventsSinceNativeDraw == eventsAtBegin_;
  if (blockCount_ == 0 || topologyOf(primitive) != topologyOf(primitive_)) {
    rareInputs_ = renderer_.prepare() & ~(bit(kCommonAttributeCount) - 1);
    eventsAtBegin_ = drawing.eventsSinceNativeDraw;
  }
  // The first block of a run waits too, if the last run had more than one.
  mayWait_ = (std::exchange(followed_, follows) || follows) && isClassic(primitive) && !renderer_.observer &&
             !drawing.executable;
  primitive_ = primitive;
  idle_ = false;
  open();
}

void Immediate::unusualVertex(float x, float y, float z, float w) noexcept {
  if (!inBlock_) return;
  try {
    if (next_ == common_.data() + common_.size()) blockCount_ != 0 ? drawWaiting() : finishVertices();
  } catch (const std::exception&) {
    outOfMemory_ = true;
  }
  const std::size_t vertex = storedCount();
  for (const int attribute : Bits(rareInputs_)) rare_[attribute - kCommonAttributeCount][vertex] = current_[attribute];
  storeCommon({x, y, z, w});
}

void Immediate::finishVertices() {
  const auto count = static_cast<std::size_t>(std::exchange(next_, common_.data()) - common_.data());
  if (count == 0) return;
  mayWait_ = false;
  if (renderer_.observer) renderer_.observer->blockGrows(inputs_, count);
  if (!std::exchange(chunked_, true)) renderer_.begin(primitive_);
  renderer_.add(inputs_, count);
}

void Immediate::beforeMaterial() {
  if (blockCount_ != 0) drawWaiting();
  if (!inBlock_) return;
  finishVertices();
  if (!renderer_.drawing().shader.shadesVertices) return;
  if (!std::exchange(chunked_, true)) renderer_.begin(primitive_);
  renderer_.keepMaterials();
}

void Immediate::wait(std::size_t count) {
  VertexBlock* last = blockCount_ != 0 ? &blocks_[blockCount_ - 1] : nullptr;
  const bool isWhole = last && last->primitive == primitive_ &&
                       (primitive_ == Primitive::Points || (primitive_ == Primitive::Lines && last->count % 2 == 0) ||
                        (primitive_ == Primitive::Triangles && last->count % 3 == 0));
  if (isWhole) {
    last->count += count;
  } else {
    blocks_[blockCount_++] = {primitive_, static_cast<std::uint32_t>(count)};
  }
  waitingVertices_ += count;
  waitingMode_ = static_cast<GLenum>(primitive_);
  renderer_.waiting = this;
  if (blockCount_ == kMaxWaitingBlocks || waitingVertices_ >= kMaxWaitingVertices) drawWaiting();
}

std::span<const VertexBlock> Immediate::takeWaiting() {
  next_ -= std::exchange(waitingVertices_, 0);
  waitingMode_ = kNoMode;
  renderer_.waiting = nullptr;
  idle_ = !inBlock_;
  return std::span(blocks_).first(std::exchange(blockCount_, 0));
}

void Immediate::drawWaiting() {
  const std::size_t drawn = waitingVertices_;
  renderer_.drawBlocks(takeWaiting(), inputs_, drawn);
  const std::size_t open = storedCount();
  if (open == 0) return;
  std::copy_n(common_.begin() + drawn, open, common_.begin());
  for (const int attribute : Bits(rareInputs_ >> kCommonAttributeCount)) {
    std::copy_n(rare_[attribute].begin() + drawn, open, rare_[attribute].begin());
  }
}

void Immediate::drawAtOnce() {
  if (blockCount_ != 0) drawWaiting();
  const std::size_t count = storedCount();
  if (renderer_.observer) [[unlikely]] {
    renderer_.observer->blockEnds(primitive_, inputs_, count);
  }
  idle_ = true;
  if (!isClassic(primitive_)) finishVertices();
  if (!chunked_) [[likely]] {
    next_ = common_.data();
    return renderer_.draw(primitive_, inputs_, count);
  }
  chunked_ = false;
  renderer_.add(inputs_, std::exchange(next_, common_.data()) - common_.data());
  renderer_.end();
  if (std::exchange(outOfMemory_, false)) throw std::bad_alloc();
}

}  // namespace legacygl
