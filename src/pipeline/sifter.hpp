// Draws a primitive through the sieve, and finishes only the vertices of the parts that may show.
#pragma once

#include <functional>
#include <vector>

#include "geometry/assembly.hpp"
#include "geometry/sieve.hpp"
#include "pipeline/derived_state.hpp"

namespace legacygl {

/// For a topology that is plain, and whose state has a sieve. Lines must come as a list.
class Sifter {
 public:
  /// So few are finished first, and sifted with the rest of their batch.
  static constexpr std::size_t kFewVertices = 32;
  /// Beyond this, the places of the vertices would take too much memory.
  static constexpr std::size_t kMaxVertices = std::size_t{1} << 19;

  /// Gives the attributes of at most a chunk of vertices, by their numbers.
  using Gather = std::function<Inputs(std::span<const std::uint32_t>)>;

  Sifter(const DrawingState& drawing, DerivedState& derived, Batcher& batcher)
      : drawing_(drawing), derived_(derived), batcher_(batcher) {}

  /// `indexOf` says which of the `vertexCount` inputs each of the primitive's vertices is.
  template <typename IndexOf>
  [[gnu::noinline]] void draw(Primitive primitive, std::size_t count, IndexOf indexOf, const Inputs& inputs,
                              std::size_t vertexCount) {
    start(topologyOf(primitive), vertexCount);
    place(0, inputs[kPosition], vertexCount);
    finish(primitive, count, indexOf, [&](std::span<const std::uint32_t> chosen) { return pick(inputs, chosen); });
  }

  // The same in three steps, for vertices that have to be fetched.
  void start(Topology topology, std::size_t vertexCount);
  void place(std::size_t first, Stream positions, std::size_t count) {
    sieve_.place(first, positions, count, derived_.setup().modelviewProjection);
  }
  template <typename IndexOf>
  void finish(Primitive primitive, std::size_t count, IndexOf indexOf, const Gather& gather) {
    std::array<std::uint32_t, maxIndexCount(kSliceVertices)> slice;
    // Every primitive can start anew at a multiple of twelve, if a fan or a polygon keeps its first vertex.
    const bool pivots = primitive == Primitive::TriangleFan || primitive == Primitive::Polygon;
    const std::size_t overlap = primitive == listOf(topology_) || primitive == Primitive::Quads ? 0 : 2;
    for (std::size_t first = 0; first + overlap < count; first += kSliceVertices) {
      const auto write = [&](auto inSlice) {
        return writeIndices(primitive, std::min(kSliceVertices + overlap, count - first), inSlice, slice.data());
      };
      choose({slice.data(), pivots ? write([=](std::size_t i) { return indexOf(i == 0 ? 0 : first + i); })
                                   : write([=](std::size_t i) { return indexOf(first + i); })},
             gather);
    }
    drawChosen(gather);
  }

 private:
  static constexpr std::size_t kSliceVertices = std::size_t{12} * 128;
  static constexpr std::size_t kChunkIndices = 6 * kChunkVertices;

  Inputs pick(const Inputs& inputs, std::span<const std::uint32_t> chosen);
  void choose(std::span<std::uint32_t> list, const Gather& gather);
  void drawChosen(const Gather& gather);

  const DrawingState& drawing_;
  DerivedState& derived_;
  Batcher& batcher_;
  Sieve sieve_;
  Topology topology_ = Topology::Triangles;

  /// Each vertex that is chosen gets the next ticket. Those from `firstTicket_` on are of the present chunk.
  std::vector<std::uint32_t> tickets_;
  std::uint32_t firstTicket_ = 1;
  std::array<std::uint32_t, kChunkVertices> chosen_;
  std::size_t chosenCount_ = 0;
  std::array<Batcher::Index, kChunkIndices> indices_;  ///< Into `chosen_`.
  std::size_t indexCount_ = 0;
  std::vector<Vec4> picked_;
};

}  // namespace legacygl
