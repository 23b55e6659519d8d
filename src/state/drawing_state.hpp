// Everything that decides what a draw does.
#pragma once

#include <memory>

#include "state/change_log.hpp"
#include "state/framebuffer.hpp"
#include "state/matrices.hpp"
#include "state/offer.hpp"
#include "state/shader_traits.hpp"
#include "state/state.hpp"
#include "state/texture.hpp"

namespace legacygl {

class Executable;

enum class RenderMode : std::uint16_t { Render = GL_RENDER, Feedback = GL_FEEDBACK, Select = GL_SELECT };

/// Commands write this; geometry, the pipeline and pixel operations read it.
struct DrawingState {
  State state;
  Matrices matrices;
  TextureBindings textures;
  std::shared_ptr<Framebuffer> drawFramebuffer;
  RenderMode renderMode = RenderMode::Render;
  DriverLimits limits;
  Offer offer;
  /// The shaders that drawing uses in place of the fixed stages, if any.
  std::shared_ptr<Executable> executable;
  ShaderTraits shader;
  /// A query has counted the driver's vertices or primitives. From then on it must get just those that were drawn.
  bool primitivesAreCounted = false;

  // These make the next draw work its state out again, or part of it. Only a real difference ends the batch.
  bool stateChanged = true;
  bool matricesChanged = true;
  bool bindingsChanged = false;
  ChangeLog changes;
  /// Since the driver last had all of the state, for a call of the program's own.
  bool driverBehind = true;
  /// What may have changed the driver's readiness since a draw was last left to it. Every command counts, but the
  /// few that come between a modern program's draws take theirs back.
  std::uint64_t eventsSinceNativeDraw = 2;

  /// The one way to change state that drawing depends on.
  template <typename T>
  [[gnu::always_inline]] void set(T& field, const std::type_identity_t<T>& value) {
    if (field == value) return;
    if (!changes.note(field, value)) stateChanged = true;
    field = value;
    driverBehind = true;
  }

  void setBit(Mask& mask, int index, bool on) { set(mask, on ? mask | bit(index) : mask & ~bit(index)); }

  /// The texture that a unit applies, or null.
  Texture* activeTexture(int unit) const {
    const Mask enabled = state.enabledTargets[unit];
    if (enabled == 0) return nullptr;
    const int target = static_cast<int>(std::bit_width(enabled)) - 1;
    return textures[unit].complete(target) ? textures[unit][target].get() : nullptr;
  }

  /// How a shader samples that unit's texture. Nothing if it is not complete.
  std::optional<SamplingTraits> samplingOn(int unit, TextureTarget target) const {
    return textures[unit].complete(target) ? std::optional(textures[unit].sampling(target)) : std::nullopt;
  }

  /// `control` is the state's clampFragmentColor or its like.
  bool clamps(GLenum control) const {
    return control == GL_FIXED_ONLY ? drawFramebuffer->traits.fixedPoint : control != 0;
  }
  /// A constant colour of the fragment stage, which is kept as it was given.
  Vec4 asClamped(const Vec4& color) const { return clamps(state.clampFragmentColor) ? saturate(color) : color; }
  bool multisampling() const { return state.multisample && drawFramebuffer->traits.samples > 0; }
};

}  // namespace legacygl
