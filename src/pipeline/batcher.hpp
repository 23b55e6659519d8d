// Collects vertices and their indices for as long as they need the same state.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "geometry/vertex_stage.hpp"
#include "pipeline/submitter.hpp"

namespace legacygl {

class Batcher {
 public:
  using Index = std::uint16_t;

  /// The most that one call of `reserve` may ask for.
  static constexpr std::size_t kMaxPieceVertices = 2048;
  static constexpr std::size_t kMaxPieceIndices = 16384;

  struct Space {
    Vec4* vertices;
    Index* indices;
    std::size_t base;  ///< The index of the first of `vertices`.
  };

  explicit Batcher(Submitter& submitter) : submitter_(submitter) {}

  /// Ends the open batch if it has another state or too little room.
  Space reserve(const StampedState& wanted, std::size_t vertices, std::size_t indices) {
    if (wanted.stamp != stamp_ || vertexCount_ + vertices > vertexCapacity_ || indexCount_ + indices > kIndexCapacity) {
      makeRoom(wanted, vertices, indices);
    }
    return {&storage_->vertices[vertexCount_ * state_.layout.stride()], &storage_->indices[indexCount_], vertexCount_};
  }

  /// Takes what was written to the last space.
  void commit(std::size_t vertices, const Index* indicesEnd) {
    vertexCount_ += vertices;
    indexCount_ = indicesEnd - storage_->indices.data();
  }

  /// The same for primitives that have been through the sieve.
  void commitSifted(std::size_t vertices, const Index* indicesEnd) {
    siftedIndices_ += indicesEnd - &storage_->indices[indexCount_];
    commit(vertices, indicesEnd);
  }

  /// The same for four vertices, in the order of a strip, that have no indices yet.
  void commitQuad(const Space& space) {
    Index* next = space.indices;
    for (const std::size_t corner : {0, 1, 2, 2, 1, 3}) *next++ = static_cast<Index>(space.base + corner);
    commit(4, next);
  }

  void flush(FlushCause cause) {
    if (isOpen()) submitAll(cause);
  }
  void discard() { stamp_ = vertexCount_ = indexCount_ = 0; }
  bool isOpen() const { return stamp_ != 0; }
  /// The program's own, which may read any texture or buffer.
  bool runsShaders() const { return isOpen() && variant_; }
  bool uses(const Texture& texture) const;

 private:
  /// Small enough for the driver to find a batch in the cache, and to draw it while the next one fills.
  static constexpr std::size_t kVertexCapacity = 8192;
  static constexpr std::size_t kVectorCapacity = std::size_t{1} << 16;
  static constexpr std::size_t kIndexCapacity = std::size_t{3} << 15;

  struct Storage {
    std::array<Vec4, kVectorCapacity> vertices;
    std::array<Index, kIndexCapacity> indices;
  };

  /// Primitives in a row with the same texture on unit 0.
  struct Run {
    std::size_t slot;
    std::size_t firstVertex;
    std::size_t firstIndex;
  };

  [[gnu::noinline]] void makeRoom(const StampedState& wanted, std::size_t vertices, std::size_t indices);
  std::optional<FlushCause> join(const StampedState& wanted);
  std::optional<FlushCause> difference(const DrawState& wanted) const;
  std::optional<FlushCause> startRun(Texture& texture);
  void open(const DrawState& wanted);
  void submitAll(FlushCause cause);
  void markSlots();
  Box boxOf(std::span<const Index> corners) const;
  std::span<Index> shownOf(const Run& from, const Run& to);
  void submitApart(const Run& from, const Run& to, std::span<Texture* const> slots);
  void submit(const Run& from, const Run& to, std::span<Texture* const> slots);

  Submitter& submitter_;
  std::unique_ptr<Storage> storage_;
  DrawState state_;
  Variant* variant_ = nullptr;  ///< If the state has an executable.
  std::uint64_t stamp_ = 0;     ///< 0 while no batch is open.
  std::uint64_t origin_ = 0;
  std::size_t vertexCapacity_ = 0;
  std::size_t vertexCount_ = 0;
  std::size_t indexCount_ = 0;
  std::size_t siftedIndices_ = 0;
  Sieve sieve_;
  std::vector<Texture*> slots_;
  std::vector<Run> runs_;
  std::vector<std::shared_ptr<Texture>> held_;  ///< Another context may delete a texture before the batch is drawn.
};

}  // namespace legacygl
