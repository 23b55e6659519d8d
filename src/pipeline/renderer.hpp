// Where all geometry enters the pipeline. It finishes vertices on the CPU and sends them on: straight into the batch,
// or through the clipper to the batch, to selection or to feedback. Vertices that only the driver can finish are
// staged, and drawn as arrays.
#pragma once

#include <vector>

#include "geometry/feedback.hpp"
#include "pipeline/observer.hpp"
#include "pipeline/raster_sink.hpp"
#include "pipeline/sifter.hpp"
#include "pipeline/staging.hpp"

namespace legacygl {

class Immediate;

class Renderer {
 public:
  Renderer(DrawingState& drawing, Device& device, Counters& counters);

  /// Call before each draw. Returns the attributes that the draw reads.
  Mask prepare() {
    if (waiting) drawWaiting();
    ++drawing_.eventsSinceNativeDraw;
    derived_.refresh();
    return derived_.setup().inputs;
  }

  /// Draws a primitive of `count` vertices; `indexOf` says which of the `vertexCount` inputs each one is.
  /// The inputs fit in a chunk, and the primitive's indices in a piece of a batch.
  template <typename IndexOf>
  void draw(Primitive primitive, std::size_t count, IndexOf indexOf, const Inputs& inputs, std::size_t vertexCount) {
    counters_.vertices += count;
    const Topology topology = topologyOf(primitive);
    if (topology == Topology::Triangles && siftsFirst(topology, vertexCount)) {
      sifter_.draw(primitive, count, indexOf, inputs, vertexCount);
    } else if (derived_.isPlain(topology)) [[likely]] {
      const Batcher::Space space = reserve(topology, vertexCount, indexBound(primitive, count));
      processVertices(drawing_, derived_.setup(), inputs, vertexCount, space.vertices);
      const auto inBatch = [&](std::size_t i) { return space.base + indexOf(i); };
      batcher_.commit(vertexCount, writeIndices(primitive, count, inBatch, space.indices));
    } else if (drawing_.shader.shadesVertices) {
      stage(primitive, count, indexOf, inputs, vertexCount);
    } else {
      processVertices(drawing_, derived_.setup(), inputs, vertexCount, held());
      clip(primitive, count, indexOf, held(), vertexCount);
    }
  }
  void draw(Primitive primitive, const Inputs& inputs, std::size_t count);
  /// Blocks of one topology, whose vertices follow each other. For the fixed vertex stage.
  void drawBlocks(std::span<const VertexBlock> blocks, const Inputs& inputs, std::size_t count);

  /// A primitive of any length, a chunk at a time. The material may change between chunks.
  void begin(Primitive primitive);
  void add(const Inputs& inputs, std::size_t count);
  void end();

  /// Call before the material changes inside a block. A vertex shader reads it as a uniform, and as in Mesa sees the
  /// one that the block began with.
  void keepMaterials();

  /// Takes vertices that the program's shader has finished. `indexOf` is as above.
  template <typename IndexOf>
  void drawCaptured(Primitive primitive, std::size_t count, IndexOf indexOf, std::span<const Vec4> vertices) {
    clip(primitive, count, indexOf, vertices.data(), vertices.size() / derived_.setup().layout.stride());
  }

  bool isPlain(Topology topology) const { return derived_.isPlain(topology); }

  /// Whether so many vertices had better go through the sieve before they are finished. Any number of them can.
  bool siftsFirst(Topology topology, std::size_t vertexCount) {
    return vertexCount > Sifter::kFewVertices && vertexCount <= Sifter::kMaxVertices && isPlain(topology) &&
           derived_.stateFor(kindOf(topology)).state.sieve;
  }

  /// Gives the driver all that has been drawn.
  void flush(FlushCause cause) {
    if (waiting) drawWaiting();
    batcher_.flush(cause);
  }
  /// Forgets it instead.
  void discard();

  /// The only ways to the driver. Each first draws whatever is waiting and could be affected.
  Device& deviceFor(FlushCause cause);
  Device& deviceToChange(const Texture& texture);
  /// For what no batch can notice: queries, and objects that are not in use.
  Device& deviceUnordered() { return submitter_.device(); }

  const DrawingState& drawing() const { return drawing_; }
  DerivedState& derived() { return derived_; }
  Batcher& batcher() { return batcher_; }
  Submitter& submitter() { return submitter_; }
  const Submitter& submitter() const { return submitter_; }
  RawDrawer& raw() { return raw_; }
  Sifter& sifter() { return sifter_; }
  Staging& staging() { return staging_; }

  Selection& selection() { return selection_; }
  Feedback& feedback() { return feedback_; }

  Observer* observer = nullptr;  ///< The context's, for those who hand geometry in.
  Immediate* waiting = nullptr;  ///< While it keeps blocks back, which all else must come after.

 private:
  static constexpr std::size_t indexBound(Primitive primitive, std::size_t count) {
    return primitive == listOf(topologyOf(primitive)) ? count : maxIndexCount(count);
  }

  Batcher::Space reserve(Topology topology, std::size_t vertices, std::size_t indices) {
    return batcher_.reserve(derived_.stateFor(kindOf(topology)), vertices, indices);
  }

  template <typename IndexOf>
  [[gnu::noinline]] void stage(Primitive primitive, std::size_t count, IndexOf indexOf, const Inputs& inputs,
                               std::size_t vertexCount) {
    staging_.begin();
    staging_.add(inputs, vertexCount);
    for (std::size_t i = 0; i < count; ++i) staging_.elements.push_back(static_cast<std::uint32_t>(indexOf(i)));
    staging_.draw(primitive);
  }

  template <typename IndexOf>
  [[gnu::noinline]] void clip(Primitive primitive, std::size_t count, IndexOf indexOf, const Vec4* vertices,
                              std::size_t vertexCount, bool resumes = false) {
    const Reach reach = reachOf(vertices, vertexCount, derived_.setup().layout);
    if (reach == Reach::Outside && !drawing_.state.depthClamp) return;
    const auto vertexAt = [indexOf, vertices, stride = derived_.setup().layout.stride()](std::size_t i) {
      return vertices + indexOf(i) * stride;
    };
    Clipper(drawing_, derived_.setup(), sink(), reach).run(primitive, count, vertexAt, resumes);
  }

  bool turnsQuads() const;
  void drawWaiting();
  Vec4* held();
  PrimitiveSink& sink();
  void drawHeld(std::size_t count, bool isPart);
  void drawAndCarry();
  void drawStaged();

  DrawingState& drawing_;
  Counters& counters_;
  DerivedState derived_{drawing_};
  Submitter submitter_;
  Batcher batcher_{submitter_};
  Sifter sifter_{drawing_, derived_, batcher_};
  RawDrawer raw_{*this};
  Staging staging_{*this};
  RasterSink rasterSink_{drawing_, derived_, batcher_};
  Selection selection_{drawing_.state};
  Feedback feedback_{drawing_.state, derived_.setup().layout};

  /// Finished vertices that are not in the batch.
  std::vector<Vec4> held_;
  std::size_t heldCount_ = 0;
  Primitive primitive_ = Primitive::Points;
  bool staged_ = false;
  bool resumes_ = false;  ///< Part of the primitive has been drawn.
  AnyVertex loopStart_{};
  std::optional<std::array<Material, 2>> keptMaterials_;
};

}  // namespace legacygl
