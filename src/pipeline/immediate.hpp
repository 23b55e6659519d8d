// The vertices between glBegin and glEnd. Small blocks that follow each other with no command between them wait here,
// and go through the vertex stage together.
#pragma once

#include <array>
#include <utility>

#include "geometry/lanes.hpp"
#include "pipeline/renderer.hpp"

namespace legacygl {

class Immediate {
 public:
  Immediate(const AttributeValues& current, Renderer& renderer);

  bool inBlock() const { return inBlock_; }
  /// Whether no block is open, and none waits.
  bool isIdle() const { return idle_; }

  void begin(Primitive primitive);
  /// Begins a block like the last one, if that still waits. Then nothing has changed, and nothing need be checked.
  [[gnu::always_inline]] bool repeats(GLenum mode) {
    if (mode != waitingMode_) return false;
    followed_ = true;
    open();
    return true;
  }

  /// The state cannot change inside a block, so one comparison covers all that is unusual: no open block, a full
  /// chunk, and attributes beyond the common four.
  [[gnu::always_inline]] void vertex(const Vec4& position) noexcept {
    if (next_ < fastEnd_) [[likely]] {
      storeCommon(position);
    } else {
      unusualVertex(position.x, position.y, position.z, position.w);
    }
  }

  /// Call before the material changes.
  void beforeMaterial();
  void end() {
    const std::size_t count = storedCount() - waitingVertices_;
    inBlock_ = false;
    fastEnd_ = nullptr;
    mayWait_&& count <= kSmallBlockVertices ? wait(count) : drawAtOnce();
  }
  /// Draws the blocks that wait. Call before any state changes but the current attributes.
  void drawWaiting();
  /// They wait no longer, and are not drawn.
  std::span<const VertexBlock> takeWaiting();
  void restart() {
    end();
    begin(primitive_);
  }

 private:
  using CommonVertex = std::array<Vec4, kCommonAttributeCount>;
  static constexpr std::size_t kRareCount = kAttributeCount - kCommonAttributeCount;
  static constexpr std::int64_t kNoMode = -1;
  static constexpr std::size_t kMaxWaitingBlocks = 64;
  /// A longer block gains nothing by waiting, and so many vertices stay in the nearest cache.
  static constexpr std::size_t kSmallBlockVertices = 32;
  static constexpr std::size_t kMaxWaitingVertices = 128;

  [[gnu::always_inline]] void storeCommon(const Vec4& position) {
    CommonVertex& vertex = *next_++;
    store(vertex[kPosition], Lanes{position.x, position.y, position.z, position.w});
    std::memcpy(static_cast<void*>(&vertex[kNormal]), &current_[kNormal], sizeof vertex - sizeof position);
  }
  void open() {
    fastEnd_ = rareInputs_ == 0 ? common_.data() + common_.size() : nullptr;
    waitingMode_ = kNoMode;
    inBlock_ = true;
  }
  void drawAtOnce();
  std::size_t storedCount() const { return next_ - common_.data(); }
  void wait(std::size_t count);
  void finishVertices();
  void unusualVertex(float x, float y, float z, float w) noexcept;

  const AttributeValues& current_;
  Renderer& renderer_;
  CommonVertex* next_;
  CommonVertex* fastEnd_ = nullptr;
  Primitive primitive_ = Primitive::Points;
  Mask rareInputs_ = 0;
  bool inBlock_ = false;
  bool idle_ = true;
  bool chunked_ = false;
  bool outOfMemory_ = false;

  std::uint64_t eventsAtBegin_ = 0;
  std::int64_t waitingMode_ = kNoMode;  ///< Of the last block that waits, while none is open.
  bool followed_ = false;               ///< The last block came right after another.
  bool mayWait_ = false;
  std::size_t blockCount_ = 0;
  std::size_t waitingVertices_ = 0;  ///< They come first, and those of the open block after them.
  std::array<VertexBlock, kMaxWaitingBlocks> blocks_;

  Inputs inputs_{};
  alignas(Lanes) std::array<CommonVertex, kChunkVertices> common_;
  std::array<std::array<Vec4, kChunkVertices>, kRareCount> rare_;
};

}  // namespace legacygl
