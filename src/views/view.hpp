// What each debugging view hears of a context. A view reads the context, and never changes it.
#pragma once

#include <functional>
#include <glm/matrix.hpp>
#include <memory>

#include "commands/context.hpp"
#include "geometry/assembly.hpp"
#include "views/call.hpp"
#include "views/caller.hpp"

namespace legacygl::views {

/// A glBegin block, an array draw or a display list's mesh.
struct Geometry {
  /// Of all instances; 0 if only the driver knows.
  std::size_t vertexCount = 0;
  /// All of one topology. None if only a shader or the driver reads the positions.
  std::span<const VertexBlock> blocks{};
  /// The position, normal or colour of a vertex of the blocks.
  std::function<Vec4(Attribute, std::size_t)> valueAt{};
  bool hasOwnColors = false;
  // Whether a shader takes the place of the fixed stage.
  bool shadesVertices = false;
  bool shadesFragments = false;

  /// Whether the matrices alone say where it lies.
  bool isFixed() const { return !shadesVertices && !blocks.empty(); }
  Topology topology() const { return topologyOf(blocks[0].primitive); }

  /// Calls `piece(vertices, origin)` for each point, line or triangle, with an array of its vertices' numbers.
  template <typename Piece>
  void forEachPiece(Piece piece) const {
    std::size_t start = 0;
    for (const auto& [primitive, count] : blocks) {
      const auto put = [&](Origin origin, auto... vertices) { piece(std::array{start + vertices...}, origin); };
      if (topology() == Topology::Triangles) {
        forEachTriangle(primitive, count, [&](auto a, auto b, auto c, Origin origin) { put(origin, a, b, c); });
      } else if (topology() == Topology::Lines) {
        forEachLine(primitive, count, [&](auto a, auto b, Origin origin) { put(origin, a, b); });
      } else {
        for (std::size_t i = 0; i < count; ++i) put({}, i);
      }
      start += count;
    }
  }
};

/// The side that a triangle shows, from its clip coordinates. Nothing if it is seen edge on.
inline std::optional<Face> faceOf(const std::array<glm::dvec4, 3>& clip, const State& state) {
  glm::dmat3 corners;
  for (int i = 0; i < 3; ++i) corners[i] = {clip[i].x, clip[i].y, clip[i].w};
  // Its sign is that of the area in the window, also for a triangle that reaches behind the eye.
  const double area = glm::determinant(corners);
  if (area == 0) return std::nullopt;
  return (area > 0) == (state.frontFace == GL_CCW) ? kFront : kBack;
}

/// As the program's source has it.
inline std::string nameOf(const UniformStore::Uniform& uniform, const Executable& executable) {
  return executable.translated ? shading::programText(uniform.driverName) : uniform.driverName;
}

class View {
 public:
  explicit View(const Context& watched) : context(watched) {}
  virtual ~View() = default;

  /// Every call of the program's, before it runs or is compiled.
  virtual void called(const Call& /*call*/) {}
  /// After a call has taken effect, also from inside a display list.
  virtual void ran(const Call& /*call*/) {}
  virtual void failed(const Call& /*call*/, const Fault& /*fault*/) {}
  /// Not for selection or feedback.
  virtual void draws(const Geometry& /*geometry*/) {}
  virtual void frameEnds() {}

 protected:
  /// The frame being drawn, from 1.
  std::uint64_t frame() const { return context.counters.frames + 1; }

  const Context& context;
};

// Those that make up "explain".
std::unique_ptr<View> makeShaderCheck(const Context& context);
std::unique_ptr<View> makeErrorCheck(const Context& context);
std::unique_ptr<View> makeCameraCheck(const Context& context);
std::unique_ptr<View> makeVisibilityCheck(const Context& context);
std::unique_ptr<View> makeColorCheck(const Context& context);
std::unique_ptr<View> makeTextureCheck(const Context& context);
std::unique_ptr<View> makeTextCheck(const Context& context);
std::unique_ptr<View> makeWindowCheck(const Context& context);
std::unique_ptr<View> makeEsCheck(const Context& context);
std::unique_ptr<View> makeStackCheck(const Context& context);

std::unique_ptr<View> makePipelineView(const Context& context);
std::unique_ptr<View> makeStatsView(const Context& context);

}  // namespace legacygl::views
