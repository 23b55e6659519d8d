#include "geometry/mesh.hpp"

#include "geometry/lanes.hpp"

namespace legacygl {
namespace {

template <typename T>
void fill(Buffer& buffer, const std::vector<T>& values) {
  const auto bytes = std::as_bytes(std::span(values));
  buffer.bytes.assign(bytes.begin(), bytes.end());
}

}  // namespace

bool Mesh::liesBeforeEye(const Mat4& toClip) const {
  float leastW = 0;
  for (int axis = 0; axis < 4; ++axis) {
    leastW += std::min(toClip[axis].w * least[axis], toClip[axis].w * greatest[axis]);
  }
  return leastW > 0;
}

Reach Mesh::reach(const Mat4& toClip, bool clipsDepth) const {
  constexpr float kRounding = 1e-5F;
  const Lanes centre = LaneMatrix(toClip) * ((least + greatest) * 0.5F);
  const Vec4 extent = (greatest - least) * 0.5F;
  const Vec4 size = glm::max(-least, greatest) * kRounding;
  // How far x - w and x + w stray from their values at the centre, and so for y and z.
  Lanes aboveSpread{};
  Lanes belowSpread{};
  Lanes margin{};
  for (int axis = 0; axis < 4; ++axis) {
    const Lanes column = load(toClip[axis]);
    aboveSpread += abs(column - column[3]) * extent[axis];
    belowSpread += abs(column + column[3]) * extent[axis];
    margin += abs(column) * size[axis];
  }
  margin += margin[3];
  const Lanes above = centre - centre[3];
  const Lanes below = -centre - centre[3];
  const IntLanes sides{-1, -1, clipsDepth ? -1 : 0, 0};
  if (any((max(above - aboveSpread, below - belowSpread) > margin) & sides)) return Reach::Outside;
  return any(~(max(above + aboveSpread, below + belowSpread) < -margin) & sides) ? Reach::Crossing : Reach::Inside;
}

Buffer& Mesh::lines() {
  if (topology == Topology::Lines) return indices;
  const std::lock_guard lock(indices.copyMutex);
  if (!edges_) edges_ = findEdges();
  return *edges_;
}

Mesh& Mesh::ribbons() {
  const Buffer& ends = lines();
  const std::lock_guard lock(indices.copyMutex);
  if (!ribbons_) ribbons_ = makeRibbons(indicesIn(ends));
  return *ribbons_;
}

Mesh& Mesh::painted() {
  const std::lock_guard lock(indices.copyMutex);
  if (!painted_) painted_ = makePainted();
  return *painted_;
}

std::unique_ptr<Mesh> Mesh::makePainted() const {
  auto made = std::make_unique<Mesh>();
  made->attributes = (attributes | bit(kColor)) & ~bit(kMaterialColor);
  made->layout = VertexLayout(made->attributes);
  made->topology = topology;
  made->vertexCount = vertexCount;
  made->least = least;
  made->greatest = greatest;
  made->blocks = blocks;
  made->elements = elements;
  made->indices.bytes = indices.bytes;
  std::vector<Vec4> copied;
  for (std::size_t vertex = 0; vertex < vertexCount; ++vertex) {
    for (const int attribute : Bits(made->attributes)) {
      copied.push_back(values(attribute == kColor ? kMaterialColor : attribute)[vertex]);
    }
  }
  fill(made->vertices, copied);
  return made;
}

/// In the order and direction in which the clipper would draw them.
std::unique_ptr<Buffer> Mesh::findEdges() const {
  std::vector<std::uint32_t> ends;
  const std::uint32_t* block = elements.data();
  for (const auto [primitive, count] : blocks) {
    const bool flagged = has(attributes, kEdgeFlag) && obeysEdgeFlags(primitive);
    forEachTriangle(primitive, count, [&](std::size_t a, std::size_t b, std::size_t c, Origin origin) {
      const std::array corners{block[a], block[b], block[c]};
      for (const int i : {2, 0, 1}) {
        const bool hidden = flagged && values(kEdgeFlag)[corners[i]].x == 0;
        if (has(origin.edges, i) && !hidden) ends.insert(ends.end(), {corners[i], corners[(i + 1) % 3]});
      }
    });
    block += count;
  }
  auto found = std::make_unique<Buffer>();
  fill(*found, ends);
  return found;
}

std::unique_ptr<Mesh> Mesh::makeRibbons(std::span<const std::uint32_t> ends) const {
  auto made = std::make_unique<Mesh>();
  // What the fixed stage reads comes first in a vertex, and the other end can follow it.
  static_assert(kOtherEnd > kEdgeFlag);
  const Mask kept = attributes & (bit(kEdgeFlag) - 1);
  made->attributes = kept | bit(kOtherEnd);
  made->layout = VertexLayout(made->attributes);
  std::vector<Vec4> corners;
  std::vector<std::uint32_t> triangles;
  for (std::size_t line = 0; line < ends.size(); line += 2, made->vertexCount += 4) {
    for (const int end : {0, 0, 1, 1}) {
      const Vec4* own = vertexData() + ends[line + end] * stride();
      corners.insert(corners.end(), own, own + std::popcount(kept));
      corners.push_back(values(kPosition)[ends[line + 1 - end]]);
    }
    for (const std::uint32_t corner : {0, 1, 2, 2, 1, 3}) triangles.push_back(made->vertexCount + corner);
  }
  fill(made->vertices, corners);
  fill(made->indices, triangles);
  return made;
}

}  // namespace legacygl
