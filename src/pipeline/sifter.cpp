#include "pipeline/sifter.hpp"

namespace legacygl {

void Sifter::start(Topology topology, std::size_t vertexCount) {
  topology_ = topology;
  sieve_.start(derived_.stateFor(kindOf(topology_)).state.sieve.value(), vertexCount);
  if (tickets_.size() < vertexCount) tickets_.resize(vertexCount);
}

Inputs Sifter::pick(const Inputs& inputs, std::span<const std::uint32_t> chosen) {
  const Mask attributes = derived_.setup().inputs;
  picked_.resize(std::max(picked_.size(), std::popcount(attributes) * kChunkVertices));
  Inputs picked;
  Vec4* next = picked_.data();
  for (const int attribute : Bits(attributes)) {
    const Stream source = picked[attribute] = inputs[attribute];
    if (source.step == 0) continue;
    picked[attribute] = {next, 1};
    for (const std::uint32_t vertex : chosen) *next++ = source[vertex];
  }
  return picked;
}

void Sifter::choose(std::span<std::uint32_t> list, const Gather& gather) {
  constexpr std::size_t kWhole = 6;  // Indices that make whole points, lines or triangles.
  for (std::span<const std::uint32_t> left = sieve_.sift(list); !left.empty();) {
    const std::size_t room = std::min(kChunkVertices - chosenCount_, kChunkIndices - indexCount_) / kWhole * kWhole;
    if (room == 0) drawChosen(gather);
    const std::size_t taken = std::min(room, left.size());
    std::uint32_t count = chosenCount_;
    const std::uint32_t first = firstTicket_;
    for (const std::uint32_t vertex : left.first(taken)) {
      const bool isNew = tickets_[vertex] < first;
      const std::uint32_t place = std::min(tickets_[vertex] - first, count);  // An old ticket wraps round.
      tickets_[vertex] = first + place;
      chosen_[count] = vertex;
      count += isNew ? 1 : 0;
      indices_[indexCount_++] = static_cast<Batcher::Index>(place);
    }
    chosenCount_ = count;
    left = left.subspan(taken);
  }
}

void Sifter::drawChosen(const Gather& gather) {
  const auto chosen = std::span(chosen_).first(std::exchange(chosenCount_, 0));
  const auto indices = std::span(indices_).first(std::exchange(indexCount_, 0));
  if (chosen.empty()) return;
  firstTicket_ += chosen.size();
  if (firstTicket_ > bit(31)) {
    std::ranges::fill(tickets_, 0);
    firstTicket_ = 1;
  }
  const Inputs inputs = gather(chosen);
  const Batcher::Space space = batcher_.reserve(derived_.stateFor(kindOf(topology_)), chosen.size(), indices.size());
  processVertices(drawing_, derived_.setup(), inputs, chosen.size(), space.vertices);
  const auto inBatch = [base = space.base](Batcher::Index i) { return static_cast<Batcher::Index>(base + i); };
  batcher_.commitSifted(chosen.size(), std::transform(indices.begin(), indices.end(), space.indices, inBatch));
}

}  // namespace legacygl
