// A compiled display list.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "geometry/mesh.hpp"
#include "state/state.hpp"

namespace legacygl {

struct Context;

struct DisplayList {
  /// Any command but those below, with its arguments.
  using Call = std::function<void(Context&)>;
  /// Whole blocks.
  using Draw = std::unique_ptr<Mesh>;
  /// Sets a current value; the position makes a vertex.
  struct Set {
    Attribute attribute;
    Vec4 value;
  };
  /// glMaterial with a colour.
  struct Paint {
    MaterialPart part;
    Vec4 color;
  };
  /// Whole blocks that have such calls inside them, all for one part. The mesh holds them as `kMaterialColor`.
  struct PaintedDraw {
    MaterialPart part;
    Draw mesh;
  };
  // The ends of a block that could not become a mesh.
  struct Begin {
    Primitive primitive;
  };
  struct End {};

  using Step = std::variant<Call, Draw, Set, Paint, PaintedDraw, Begin, End>;
  std::vector<Step> steps;
  std::string label;
};

}  // namespace legacygl
