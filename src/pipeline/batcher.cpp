#include "pipeline/batcher.hpp"

#include <algorithm>
#include <cmath>

namespace legacygl {
namespace {

// A shader that chooses among textures samples them all. That pays only where it saves many very small draws.
constexpr std::size_t kFewRuns = 8;
constexpr std::size_t kShortRunVertices = 32;

/// Indices that only count up need not be sent.
bool isInOrder(std::span<const Batcher::Index> indices, std::size_t first) {
  unsigned difference = 0;
  for (std::size_t i = 0; i < indices.size(); ++i) difference |= indices[i] ^ static_cast<Batcher::Index>(first + i);
  return difference == 0;
}

}  // namespace

void Batcher::makeRoom(const StampedState& wanted, std::size_t vertices, std::size_t indices) {
  if (stamp_ != 0) {
    const bool full = vertexCount_ + vertices > vertexCapacity_ || indexCount_ + indices > kIndexCapacity;
    if (const std::optional<FlushCause> cause = full ? FlushCause::Full : join(wanted)) flush(*cause);
  }
  if (stamp_ == 0) open(wanted.state);
  stamp_ = wanted.stamp;
  origin_ = wanted.origin;
}

/// Returns what keeps the open batch from taking such primitives, if anything does.
std::optional<FlushCause> Batcher::join(const StampedState& wanted) {
  if (wanted.origin != origin_) {
    if (const std::optional<FlushCause> cause = difference(wanted.state)) return cause;
  }
  if (variant_ && !submitter_.holds(*variant_)) return FlushCause::Uniforms;
  if (wanted.state.textures == state_.textures) return std::nullopt;
  return state_.allowsTextureSlots() ? startRun(*wanted.state.textures[0]) : FlushCause::TextureSwitch;
}

std::optional<FlushCause> Batcher::difference(const DrawState& wanted) const {
  if (wanted.topology != state_.topology) return FlushCause::Primitive;
  if (!sameBytes(wanted.raster, state_.raster)) return FlushCause::RasterState;
  if (wanted.holdsAttributes != state_.holdsAttributes || wanted.layout.outputs() != state_.layout.outputs() ||
      !sameBytes(wanted.key, state_.key) || !sameBytes(wanted.uniforms, state_.uniforms)) {
    return FlushCause::Shading;
  }
  return std::nullopt;
}

std::optional<FlushCause> Batcher::startRun(Texture& texture) {
  const auto slot = static_cast<std::size_t>(std::ranges::find(slots_, &texture) - slots_.begin());
  if (slot == kMaxTextureUnits) return FlushCause::TextureSwitch;
  if (slot == slots_.size()) {
    held_.push_back(texture.shared_from_this());
    slots_.push_back(&texture);
  }
  runs_.push_back({slot, vertexCount_, indexCount_});
  state_.textures[0] = &texture;
  return std::nullopt;
}

void Batcher::open(const DrawState& wanted) {
  if (!storage_) storage_ = std::make_unique_for_overwrite<Storage>();
  state_ = wanted;
  siftedIndices_ = 0;
  variant_ = wanted.key.executable != 0 ? &submitter_.load(wanted) : nullptr;
  vertexCapacity_ = std::min(kVertexCapacity, kVectorCapacity / state_.layout.stride() - kVertexSlack);
  slots_.assign(1, state_.textures[0]);
  runs_.assign(1, Run{});
  for (Texture* texture : state_.textures) {
    if (texture) held_.push_back(texture->shared_from_this());
  }
}

bool Batcher::uses(const Texture& texture) const {
  return runsShaders() || std::ranges::any_of(held_, [&](const auto& held) { return held.get() == &texture; });
}

void Batcher::submitAll(FlushCause cause) {
  // The batch is over even if the driver runs out of memory below.
  stamp_ = 0;
  const Run end{0, std::exchange(vertexCount_, 0), std::exchange(indexCount_, 0)};
  const std::size_t runCount = runs_.size();
  runs_.push_back(end);
  if (state_.key.copiesDestination) {
    for (std::size_t i = 0; i < runCount; ++i) submitApart(runs_[i], runs_[i + 1], {&slots_[runs_[i].slot], 1});
  } else if (runCount > kFewRuns && end.firstVertex < runCount * kShortRunVertices) {
    markSlots();
    slots_.resize(std::bit_ceil(slots_.size()), slots_.back());  // Fewer programs.
    submit(runs_.front(), end, slots_);
  } else {
    for (std::size_t i = 0; i < runCount; ++i) submit(runs_[i], runs_[i + 1], {&slots_[runs_[i].slot], 1});
  }
  if (end.firstIndex != 0) ++submitter_.counters().flushes[static_cast<std::size_t>(cause)];
  held_.clear();
}

void Batcher::markSlots() {
  const VertexLayout& layout = state_.layout;
  for (std::size_t i = 0; i + 1 < runs_.size(); ++i) {
    for (std::size_t vertex = runs_[i].firstVertex; vertex < runs_[i + 1].firstVertex; ++vertex) {
      storage_->vertices[vertex * layout.stride() + layout.slot(kOutTexCoord0)].z = static_cast<float>(runs_[i].slot);
    }
  }
}

/// Holds all the pixels that the primitive can touch.
Box Batcher::boxOf(std::span<const Index> corners) const {
  const Box& viewport = state_.raster.viewport;
  Vec2 low(1);
  Vec2 high(-1);
  for (const Index corner : corners) {
    const Vec4& position = storage_->vertices[corner * state_.layout.stride()];
    const Vec2 at = Vec2(position) / position.w;
    if (!(position.w > 0) || std::isnan(at.x + at.y)) return viewport;
    low = glm::min(low, glm::max(at, -1.0F));
    high = glm::max(high, glm::min(at, 1.0F));
  }
  const Vec4& point = state_.uniforms.point;
  const float margin = 2 + (state_.key.attenuatePoints ? point.z : std::max(point.x, point.y)) / 2;
  const Vec2 half = Vec2(viewport.width, viewport.height) / 2.0F;
  const glm::ivec2 from((low + 1.0F) * half - margin);
  const glm::ivec2 to((high + 1.0F) * half + margin);
  return {viewport.x + from.x, viewport.y + from.y, to.x - from.x, to.y - from.y};
}

/// Each primitive must see what those before it drew, so each gets a draw and a fresh copy of its pixels.
void Batcher::submitApart(const Run& from, const Run& to, std::span<Texture* const> slots) {
  const std::size_t corners = static_cast<std::size_t>(state_.topology) + 1;
  for (std::size_t first = from.firstIndex; first < to.firstIndex; first += corners) {
    const auto indices = std::span(storage_->indices).subspan(first, corners);
    const auto [lowest, highest] = std::minmax_element(indices.begin(), indices.end());
    submitter_.copyDestination(boxOf(indices));
    submit({0, *lowest, first}, {0, *highest + std::size_t{1}, first + corners}, slots);
  }
}

/// The indices between those runs, less any that the sieve drops.
std::span<Batcher::Index> Batcher::shownOf(const Run& from, const Run& to) {
  const auto all = std::span(storage_->indices).subspan(from.firstIndex, to.firstIndex - from.firstIndex);
  const bool mostlySifted = siftedIndices_ > runs_.back().firstIndex * 7 / 8;
  if (!state_.sieve || state_.topology != Topology::Triangles || mostlySifted) return all;
  const std::size_t stride = state_.layout.stride();
  sieve_.start(*state_.sieve, to.firstVertex);
  sieve_.place(from.firstVertex, {&storage_->vertices[from.firstVertex * stride], stride},
               to.firstVertex - from.firstVertex);
  return sieve_.sift(all);
}

void Batcher::submit(const Run& from, const Run& to, std::span<Texture* const> slots) {
  const std::span<const Index> used = shownOf(from, to);
  if (used.empty()) return;
  const std::size_t stride = state_.layout.stride();
  const auto vertices = std::as_bytes(
      std::span(storage_->vertices).subspan(from.firstVertex * stride, (to.firstVertex - from.firstVertex) * stride));
  const bool indexed = used.size() > to.firstVertex - from.firstVertex || !isInOrder(used, from.firstVertex);
  const auto indices = std::as_bytes(used.first(indexed ? used.size() : 0));

  StreamBuffer& stream = submitter_.device().draws.stream;
  // On a whole vertex from the buffer's start, so that the driver's arrays can stay as they are from draw to draw.
  const std::size_t vertexBytes = stride * sizeof(Vec4);
  const StreamBuffer::Space space = stream.reserve(vertices.size() + indices.size(), vertexBytes);
  std::memcpy(space.data, vertices.data(), vertices.size());
  std::memcpy(space.data + vertices.size(), indices.data(), indices.size());
  stream.commit();

  DrawCall call;
  call.primitive = listOf(state_.topology);
  call.count = used.size();
  call.locations = state_.holdsAttributes ? variant_->inputs().locations : state_.layout.outputs();
  for (const int location : Bits(call.locations)) {
    const int held = state_.holdsAttributes ? variant_->inputs().attributeAt[location] : location;
    call.sources[location].place = BufferPlace::in(stream.object(), state_.layout.slot(held) * sizeof(Vec4));
    call.sources[location].stride = vertexBytes;
  }
  call.baseVertex = static_cast<int>(space.offset / vertexBytes) - static_cast<int>(indexed ? from.firstVertex : 0);
  call.indexType = indexed ? GL_UNSIGNED_SHORT : GL_NONE;
  call.indices = BufferPlace::in(stream.object(), space.offset + vertices.size());
  call.lowest = static_cast<GLuint>(from.firstVertex);
  call.highest = static_cast<GLuint>(to.firstVertex - 1);
  submitter_.drawBatch(state_, variant_, slots, call);
}

}  // namespace legacygl
