#include "pipeline/derived_state.hpp"

namespace legacygl {

void DerivedState::refreshAll() {
  drawing_.stateChanged = drawing_.matricesChanged = drawing_.bindingsChanged = false;
  drawing_.changes.clear();
  enabledUnits_ = 0;
  staleStamps_ = lastStamp_;
  plain_ = {};
  switch (drawing_.renderMode) {
    case RenderMode::Select: return setup_.update(drawing_, VertexUse::Selection, 0);
    case RenderMode::Feedback: return setup_.update(drawing_, VertexUse::Feedback, bit(0));
    case RenderMode::Render: break;
  }
  const State& state = drawing_.state;
  Mask units = 0;
  for (int unit = 0; unit < kMaxTextureUnits; ++unit) enabledUnits_ |= state.enabledTargets[unit] != 0 ? bit(unit) : 0;
  for (const int unit : Bits(enabledUnits_)) {
    const Texture* texture = drawing_.activeTexture(unit);
    if (!texture) continue;
    units |= bit(unit);
    sampling_[unit] = texture->sampling();
  }
  setup_.update(drawing_, VertexUse::Drawing, units);
  const bool thin = state.lineWidth == 1 || effectiveLineWidth(drawing_) == 1;
  plain_ = {true, thin && !state.lineStipple, !drawsUnfilled(state)};
}

/// A texture that is sampled like the one before it changes nothing but a pointer.
void DerivedState::followBindings() {
  drawing_.bindingsChanged = false;
  for (const int unit : Bits(enabledUnits_)) {
    Texture* texture = drawing_.activeTexture(unit);
    if (!texture || !has(setup_.textureUnits, unit) || texture->sampling() != sampling_[unit]) return refreshAll();
    for (StampedState& entry : states_) {
      if (entry.stamp <= staleStamps_ || entry.state.textures[unit] == texture) continue;
      entry.state.textures[unit] = texture;
      entry.stamp = ++lastStamp_;
    }
  }
}

void DerivedState::make(DrawKind kind, StampedState& entry) {
  if (kind == DrawKind::Bitmaps) {
    makePixelDrawState(drawing_, Shape::Bitmap, entry.state);
    entry.state.textures.back() = glyphAtlas_;
  } else {
    makeDrawState(drawing_, setup_, kind, entry.state);
  }
  entry.origin = entry.stamp = ++lastStamp_;
}

}  // namespace legacygl
