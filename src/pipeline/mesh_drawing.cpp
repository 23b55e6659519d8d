#include "pipeline/mesh_drawing.hpp"

#include <algorithm>

namespace legacygl {
namespace {

/// Up to here, finishing the vertices on the CPU costs less than a draw of their own.
constexpr std::size_t kMaxBatchedVertices = kChunkVertices;
constexpr std::size_t kAlwaysBatchedVertices = 32;
constexpr std::size_t kNanosecondsToWiden = 25;
constexpr std::size_t kMaxBatchedElements = Batcher::kMaxPieceIndices / 3;

bool isReadable(const ArrayState& arrays, Mask used, const ArrayDraw& draw) {
  for (const int attribute : Bits(used)) {
    if (const auto& buffer = arrays.source(attribute).buffer; buffer && !buffer->readable()) return false;
  }
  return !draw.indices.buffer || draw.indices.buffer->readable();
}

}  // namespace

Inputs MeshDrawer::constantInputs(Mask attributes) const {
  Inputs inputs;
  for (const int attribute : Bits(attributes)) inputs[attribute] = {&renderer_.drawing().state.current[attribute], 0};
  return inputs;
}

Inputs MeshDrawer::fetch(const ArrayState& arrays, Mask attributes, const ElementRun& run) {
  Inputs inputs = constantInputs(attributes);
  for (const int attribute : Bits(attributes & arrays.sources())) {
    fetchElements(arrays.source(attribute), signedRuleOf(renderer_.drawing().offer.version), run,
                  fetched_[attribute].data());
    inputs[attribute] = {fetched_[attribute].data(), 1};
  }
  return inputs;
}

Inputs MeshDrawer::gather(const Mesh& mesh, Mask attributes, std::span<const std::uint32_t> elements) {
  Inputs inputs = constantInputs(attributes);
  for (const int attribute : Bits(attributes & mesh.attributes)) {
    const Stream source = mesh.values(attribute);
    std::ranges::transform(elements, fetched_[attribute].begin(), [source](std::uint32_t i) { return source[i]; });
    inputs[attribute] = {fetched_[attribute].data(), 1};
  }
  return inputs;
}

bool MeshDrawer::hidesEdges(const ArrayState& arrays) const {
  return has(arrays.enabled, kEdgeFlag) || renderer_.drawing().state.current[kEdgeFlag].x == 0;
}

bool MeshDrawer::lend(const ArrayState& arrays, Primitive primitive, bool indexed) {
  renderer_.prepare();
  return renderer_.raw().lend(arrays, primitive, indexed, hidesEdges(arrays));
}

bool MeshDrawer::fetchBuffers(const ArrayState& arrays, Mask attributes, ArrayDraw& draw) {
  BufferControl& buffers = renderer_.deviceUnordered().buffers;
  for (const int attribute : Bits(attributes)) {
    if (const auto& buffer = arrays.source(attribute).buffer) buffers.fetch(*buffer);
  }
  if (draw.indices.buffer) buffers.fetch(*draw.indices.buffer);
  draw.findRange();
  return arraysReach(arrays, attributes, draw);
}

/// Whether the CPU cannot, or had better not, go through the draw's vertices.
bool MeshDrawer::belongsToDriver(const ArrayState& arrays, Mask used, ArrayDraw& draw) {
  const ShaderTraits& shader = renderer_.drawing().shader;
  if (!isClassic(draw.primitive)) return true;
  const bool large = draw.count > kMaxBatchedVertices || !isReadable(arrays, used, draw);
  if (shader.shadesVertices) {
    bool simple = shader.batchable && draw.instances == 1 && has(arrays.sources(), kPosition);
    for (const int attribute : Bits(used)) simple = simple && arrays.source(attribute).divisor == 0;
    return large || !simple;
  }
  if (!large || !renderer_.isPlain(topologyOf(draw.primitive))) return false;
  // Client data may be too much for the stream buffer, or mostly unused.
  const std::size_t streamed = renderer_.raw().streamedBytes(arrays, draw);
  return streamed <= StreamBuffer::kMaxBytes && (!draw.hasRange || draw.span() <= 8 * draw.count);
}

void MeshDrawer::draw(const ArrayState& arrays, ArrayDraw draw) {
  const Mask attributes = renderer_.prepare();
  const Mask used = attributes & arrays.sources();
  if (renderer_.observer) {
    const bool fetches = !renderer_.drawing().shader.shadesVertices || isReadable(arrays, used, draw);
    if (!fetches || fetchBuffers(arrays, used, draw)) renderer_.observer->drawsArrays(arrays, fetches ? used : 0, draw);
  }
  if (!arraysReach(arrays, used, draw)) return;
  if (drawSifted(arrays, attributes, draw)) return;
  if (belongsToDriver(arrays, used, draw)) {
    renderer_.submitter().counters().vertices += draw.count;
    return renderer_.raw().draw(arrays, draw, hidesEdges(arrays));
  }
  if (!fetchBuffers(arrays, used, draw)) return;
  for (int instance = 0; instance < draw.instances; ++instance) drawFetched(arrays, attributes, draw);
}

/// False if the sieve is not for this draw.
bool MeshDrawer::drawSifted(const ArrayState& arrays, Mask attributes, ArrayDraw& draw) {
  constexpr Topology kTopology = Topology::Triangles;
  const Mask used = attributes & arrays.sources();
  const bool suits = topologyOf(draw.primitive) == kTopology && isClassic(draw.primitive) && draw.instances == 1 &&
                     has(used, kPosition) &&
                     renderer_.siftsFirst(kTopology, std::min(draw.count, Sifter::kMaxVertices));
  if (!suits || !isReadable(arrays, used, draw) || !fetchBuffers(arrays, used, draw)) return false;
  if (draw.span() > 2 * draw.count || !renderer_.siftsFirst(kTopology, draw.span())) return false;
  renderer_.submitter().counters().vertices += draw.count;
  Sifter& sifter = renderer_.sifter();
  sifter.start(kTopology, draw.span());
  for (std::size_t done = 0; done < draw.span(); done += kChunkVertices) {
    const ElementRun run{draw.lowest + done, std::min(kChunkVertices, draw.span() - done)};
    sifter.place(done, fetch(arrays, bit(kPosition), run)[kPosition], run.count);
  }
  const auto fetchChosen = [&](std::span<const std::uint32_t> chosen) {
    return fetch(arrays, attributes, {draw.lowest, chosen.size(), chosen.data()});
  };
  draw.indices.visit([&](auto elementAt) {
    const auto indexOf = [elementAt, lowest = draw.lowest](std::size_t i) { return elementAt(i) - lowest; };
    sifter.finish(draw.primitive, draw.count, indexOf, std::cref(fetchChosen));
  });
  return true;
}

void MeshDrawer::drawFetched(const ArrayState& arrays, Mask attributes, const ArrayDraw& draw) {
  // A few elements picked from a large array are fetched one by one.
  const bool dense = draw.span() <= 2 * draw.count;
  if (dense && draw.span() <= kMaxBatchedVertices && draw.count <= kMaxBatchedElements) {
    const Inputs inputs = fetch(arrays, attributes, {draw.lowest, draw.span()});
    draw.indices.visit([&](auto elementAt) {
      const auto indexOf = [elementAt, lowest = draw.lowest](std::size_t i) { return elementAt(i) - lowest; };
      renderer_.draw(draw.primitive, draw.count, indexOf, inputs, draw.span());
    });
    return;
  }
  drawInChunks(arrays, attributes, draw);
}

void MeshDrawer::drawInChunks(const ArrayState& arrays, Mask attributes, const ArrayDraw& draw) {
  std::array<std::uint32_t, kChunkVertices> elements;
  renderer_.begin(draw.primitive);
  for (std::size_t done = 0; done < draw.count; done += kChunkVertices) {
    ElementRun run{draw.lowest + done, std::min(kChunkVertices, draw.count - done)};
    if (draw.isIndexed()) {
      draw.indices.read(done, std::span(elements).first(run.count));
      run = {0, run.count, elements.data()};
    }
    renderer_.add(fetch(arrays, attributes, run), run.count);
  }
  renderer_.end();
}

/// Whether its list of triangles or lines draws what its blocks would.
bool MeshDrawer::isPlain(const Mesh& mesh) const {
  const DrawingState& drawing = renderer_.drawing();
  if (!drawing.shader.shadesVertices) return renderer_.isPlain(mesh.topology);
  return renderer_.derived().isPlainWhenShaded(mesh.topology) && !provokesFirst(drawing.state) &&
         drawing.shader.batchable;
}

/// Whether it shows as solid lines, in a way that does not depend on the polygon or strip that each belongs to.
bool MeshDrawer::isOnlyLines(const Mesh& mesh) const {
  const DrawingState& drawing = renderer_.drawing();
  const State& state = drawing.state;
  if (drawing.renderMode != RenderMode::Render || drawing.executable || copiesDestination(drawing)) return false;
  if (state.lineStipple || state.enabledClipPlanes != 0) return false;
  const bool colorsVary = state.lighting || (mesh.attributes & (bit(kColor) | bit(kSecondaryColor))) != 0;
  const bool flat = state.shadeModel == GL_FLAT && colorsVary;
  if (mesh.topology != Topology::Triangles) return mesh.topology == Topology::Lines && !(flat && provokesFirst(state));
  const bool outlined = state.polygonMode[kFront] == GL_LINE && state.polygonMode[kBack] == GL_LINE;
  const bool facesMatter = state.cull || renderer_.derived().setup().key.twoSide ||
                           (state.stencilTest && !sameBytes(state.stencil[kFront], state.backStencil()));
  return outlined && !facesMatter && !flat && !state.offsetLine &&
         (has(mesh.attributes, kEdgeFlag) || state.current[kEdgeFlag].x != 0);
}

/// The driver has a mesh's vertices already. So it gets a draw of its own if finishing them would take longer.
bool MeshDrawer::isWorthADraw(const Mesh& mesh, std::size_t furtherNanoseconds) const {
  if (mesh.vertexCount <= kAlwaysBatchedVertices) return false;
  const DrawingState& drawing = renderer_.drawing();
  const std::size_t nanosecondsPerDraw = drawing.limits.rasterisesBesideUs ? 8000 : 1000;
  const std::size_t perVertex = nanosecondsPerVertex(drawing.state, renderer_.derived().setup()) + furtherNanoseconds;
  return mesh.vertexCount > kMaxBatchedVertices || mesh.vertexCount * perVertex > nanosecondsPerDraw;
}

Reach MeshDrawer::reachOf(const Mesh& mesh) const {
  const DrawingState& drawing = renderer_.drawing();
  if (mesh.vertexCount <= kAlwaysBatchedVertices || drawing.executable || drawing.primitivesAreCounted) {
    return Reach::Crossing;
  }
  return mesh.reach(renderer_.derived().setup().modelviewProjection, !drawing.state.depthClamp);
}

void MeshDrawer::draw(Mesh& mesh) {
  if (renderer_.observer) renderer_.observer->drawsMesh(mesh);
  const Mask attributes = renderer_.prepare();
  if (reachOf(mesh) == Reach::Outside) return;
  if (isPlain(mesh)) return drawIndexed(mesh, attributes, mesh.topology, mesh.indices);
  if (!isOnlyLines(mesh)) return drawInChunks(mesh, attributes);
  if (renderer_.isPlain(Topology::Lines)) return drawIndexed(mesh, attributes, Topology::Lines, mesh.lines());
  // A ribbon with one end behind the eye would be twisted.
  const bool asRibbons = widensLines(renderer_.drawing()) && isWorthADraw(mesh, kNanosecondsToWiden) &&
                         mesh.liesBeforeEye(renderer_.derived().setup().modelviewProjection);
  if (!asRibbons) return drawInChunks(mesh, attributes);
  renderer_.submitter().counters().vertices += mesh.elements.size();
  renderer_.raw().drawRibbons(mesh.ribbons());
}

void MeshDrawer::drawIndexed(Mesh& mesh, Mask attributes, Topology topology, Buffer& indices) {
  const std::span<const std::uint32_t> list = indicesIn(indices);
  if (list.empty()) return;
  // Of points and lines, the sieve drops only those that are out of view.
  const bool sifted = renderer_.siftsFirst(topology, mesh.vertexCount) &&
                      (topology == Topology::Triangles || reachOf(mesh) == Reach::Crossing);
  if (!sifted && (isWorthADraw(mesh) || list.size() > Batcher::kMaxPieceIndices)) {
    renderer_.submitter().counters().vertices += list.size();
    return renderer_.raw().draw(mesh, topology, indices);
  }
  Inputs inputs = constantInputs(attributes);
  for (const int attribute : Bits(attributes & mesh.attributes)) inputs[attribute] = mesh.values(attribute);
  const auto indexOf = [first = list.data()](std::size_t i) { return first[i]; };
  if (!sifted) return renderer_.draw(listOf(topology), list.size(), indexOf, inputs, mesh.vertexCount);
  renderer_.submitter().counters().vertices += list.size();
  renderer_.sifter().draw(listOf(topology), list.size(), indexOf, inputs, mesh.vertexCount);
}

void MeshDrawer::drawInChunks(const Mesh& mesh, Mask attributes) {
  std::span<const std::uint32_t> elements = mesh.elements;
  for (const VertexBlock& block : mesh.blocks) {
    renderer_.begin(block.primitive);
    for (std::size_t done = 0; done < block.count; done += kChunkVertices) {
      const auto chunk = elements.subspan(done, std::min(kChunkVertices, block.count - done));
      renderer_.add(gather(mesh, attributes, chunk), chunk.size());
    }
    renderer_.end();
    elements = elements.subspan(block.count);
  }
}

}  // namespace legacygl
