// The lighting equation for OpenGL's defaults: one light at infinity, on a material with no highlight.
#pragma once

#include "geometry/lanes.hpp"
#include "geometry/vertex_setup.hpp"

namespace legacygl {

/// The light is taken to object coordinates once, so no normal need be transformed. `kTracks` is whether any material
/// colour follows a colour that varies from vertex to vertex.
template <bool kTracks>
class MatteLight {
 public:
  MatteLight(const State& state, const VertexSetup& setup, const Inputs& inputs) : normals_(inputs[kNormal]) {
    const LightSetup& light = setup.lights[0];
    const LaneMatrix m(setup.normalMatrix);
    const Lanes3 rows = transpose(m.x, m.y, m.z, m.z).xyz;
    const Lanes toLight = rows.x * light.position.x + rows.y * light.position.y + rows.z * light.position.z;
    toLight_ = {splat(toLight[0]), splat(toLight[1]), splat(toLight[2])};

    // Alpha is that of the diffuse colour, whatever the light.
    constexpr Lanes kRgb{1, 1, 1, 0};
    const auto add = [&](MaterialColor which, Term& term, Lanes weight) {
      const bool tracked = has(setup.key.trackedColors, which);
      if (kTracks && tracked) {
        term.tracked += weight;
      } else {
        term.fixed += weight * load(tracked ? inputs[kColor][0] : state.materials[kFront].colors[which]);
      }
    };
    add(kEmission, always_, kRgb);
    add(kAmbient, always_, (load(state.sceneAmbient) + load(light.ambient)) * kRgb);
    add(kDiffuse, always_, 1 - kRgb);
    add(kDiffuse, facing_, load(light.diffuse) * kRgb);
    if (kTracks) colors_ = inputs[kColor];
  }

  Lanes operator()(std::size_t vertex) const {
    const Vec4& normal = normals_[vertex];
    const Lanes facing = max(toLight_.x * normal.x + toLight_.y * normal.y + toLight_.z * normal.z, splat(0));
    if (!kTracks) return saturate(always_.fixed + facing * facing_.fixed);
    const Lanes color = load(colors_[vertex]);
    return saturate(always_.at(color) + facing * facing_.at(color));
  }

 private:
  struct Term {
    Lanes fixed{};
    Lanes tracked{};

    Lanes at(Lanes color) const { return fixed + tracked * color; }
  };

  Stream normals_;
  Stream colors_{};
  Lanes3 toLight_{};
  Term always_;
  Term facing_;
};

}  // namespace legacygl
