#include "pipeline/derived_state.hpp"

namespace legacygl {

void DerivedState::refreshAll() {
  drawing_.stateChanged = drawing_.matricesChanged = false;
  staleStamps_ = lastStamp_;
  plain_ = {};
  switch (drawing_.renderMode) {
    case RenderMode::Select: return setup_.update(drawing_, VertexUse::Selection, 0);
    case RenderMode::Feedback: return setup_.update(drawing_, VertexUse::Feedback, bit(0));
    case RenderMode::Render: break;
  }
  const State& state = drawing_.state;
  setup_.update(drawing_, VertexUse::Drawing, activeTextureUnits(drawing_));
  const bool thin = state.lineWidth == 1 || effectiveLineWidth(drawing_) == 1;
  plain_ = {true, thin && !state.lineStipple, !drawsUnfilled(state)};
}

void DerivedState::make(DrawKind kind, StampedState& entry) {
  if (kind == DrawKind::Bitmaps) {
    makePixelDrawState(drawing_, Shape::Bitmap, entry.state);
    entry.state.textures.back() = glyphAtlas_;
  } else {
    makeDrawState(drawing_, setup_, kind, entry.state);
  }
  entry.stamp = ++lastStamp_;
}

}  // namespace legacygl
