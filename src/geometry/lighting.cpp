#include "geometry/lighting.hpp"

#include "geometry/lanes.hpp"

namespace legacygl {
namespace {

void scatter(const Lanes3& rgb, Lanes alpha, bool clamped, Vec4* out, std::size_t stride) {
  const Lanes4 colors = clamped ? transpose(saturate(rgb.x), saturate(rgb.y), saturate(rgb.z), saturate(alpha))
                                : transpose(rgb.x, rgb.y, rgb.z, alpha);
  store(out[0], colors.xyz.x);
  store(out[stride], colors.xyz.y);
  store(out[2 * stride], colors.xyz.z);
  store(out[3 * stride], colors.w);
}

/// The light that arrives at a face, before its material reflects it.
struct Arriving {
  Lanes3 ambient;
  Lanes3 diffuse{};
  Lanes3 specular{};
};

struct Incidence {
  Lanes3 toLight;
  Lanes strength;
};

/// Lights one face. `kGeneral` is false for the commonest case: plain lights at infinity, and a viewer there too.
template <bool kGeneral>
class FaceLighter {
 public:
  FaceLighter(const State& state, const VertexSetup& setup, Face face)
      : state_(state),
        setup_(setup),
        material_(state.materials[face]),
        tracked_(setup.key.trackedColors >> (int{face} * kMaterialColorCount) & 0xFU),
        shiny_(isShiny(state, setup.key, face)),
        face_(face) {}

  void run(const Inputs& inputs, Stream eye, std::size_t count, Vec4* out) const {
    const float side = face_ == kFront ? 1 : -1;
    const Mat4& m = setup_.normalMatrix;
    const std::array columns{Lanes3::of(m[0] * side), Lanes3::of(m[1] * side), Lanes3::of(m[2] * side)};
    const bool needsEye = kGeneral && (setup_.key.positionalLights != 0 || setup_.key.localViewer);
    for (std::size_t first = 0; first < count; first += kLaneCount) {
      const Lanes3 given = gather(inputs[kNormal], first, count).xyz;
      Lanes3 normal = columns[0] * given.x + columns[1] * given.y + columns[2] * given.z;
      if (setup_.key.normalize) normal = normalize(normal);
      const Arriving light = collect(normal, needsEye ? gather(eye, first, count).xyz : Lanes3{});
      reflect(light, tracked_ != 0 ? gather(inputs[kColor], first, count) : Lanes4{},
              out + first * setup_.layout.stride());
    }
  }

 private:
  Incidence incidence(int index, const Lanes3& position) const {
    const LightSetup& light = setup_.lights[index];
    Incidence result{Lanes3::of(light.position), splat(1)};
    if (!kGeneral) return result;
    if (has(setup_.key.positionalLights, index)) {
      const Lanes3 offset = result.toLight - position;
      const Lanes reciprocal = inverseLength(offset);
      result.toLight = offset * reciprocal;
      if (has(setup_.key.attenuatedLights, index)) {
        const Lanes distance = 1 / reciprocal;
        result.strength = 1 / (light.attenuation.x + distance * (light.attenuation.y + distance * light.attenuation.z));
      }
    }
    if (has(setup_.key.spotLights, index)) {
      const Lanes cosine = -dot(result.toLight, Lanes3::of(light.spot));
      result.strength = cosine >= light.spot.w ? result.strength * pow(cosine, light.attenuation.w) : splat(0);
    }
    return result;
  }

  Lanes3 halfVector(int index, const Lanes3& toLight, const Lanes3& position) const {
    if (kGeneral && setup_.key.localViewer) return normalize(toLight - normalize(position));
    if (kGeneral && has(setup_.key.positionalLights, index)) return normalize(toLight + Lanes3::of({0, 0, 1, 0}));
    return Lanes3::of(setup_.lights[index].halfVector);
  }

  Arriving collect(const Lanes3& normal, const Lanes3& position) const {
    Arriving sum{Lanes3::of(state_.sceneAmbient)};
    for (int index = 0; index < setup_.key.lightCount; ++index) {
      const LightSetup& light = setup_.lights[index];
      const auto [toLight, strength] = incidence(index, position);
      const Lanes facing = dot(normal, toLight);
      sum.ambient = sum.ambient + Lanes3::of(light.ambient) * strength;
      sum.diffuse = sum.diffuse + Lanes3::of(light.diffuse) * (max(facing, splat(0)) * strength);
      if (shiny_ && Vec3(light.specular) != Vec3(0) && any(facing > 0)) {
        const Lanes highlight = pow(dot(normal, halfVector(index, toLight, position)), material_.shininess);
        sum.specular = sum.specular + Lanes3::of(light.specular) * (facing > 0 ? highlight * strength : splat(0));
      }
    }
    return sum;
  }

  void reflect(const Arriving& light, const Lanes4& color, Vec4* out) const {
    const auto own = [&](MaterialColor which) {
      return has(tracked_, which) ? color.xyz : Lanes3::of(material_.colors[which]);
    };
    const VertexLayout& layout = setup_.layout;
    Lanes3 primary = own(kEmission) + light.ambient * own(kAmbient) + light.diffuse * own(kDiffuse);
    Lanes3 secondary{};
    if (shiny_) {
      Lanes3& target = setup_.key.separateSpecular ? secondary : primary;
      target = target + light.specular * own(kSpecular);
    }
    const Lanes alpha = has(tracked_, kDiffuse) ? color.w : splat(material_.colors[kDiffuse].w);
    scatter(primary, alpha, !setup_.key.unclamped, out + layout.slot(kOutColor + int{face_}), layout.stride());
    if (layout.has(kOutSecondary)) {
      scatter(secondary, splat(1), !setup_.key.unclamped, out + layout.slot(kOutSecondary + int{face_}),
              layout.stride());
    }
  }

  const State& state_;
  const VertexSetup& setup_;
  const Material& material_;
  Mask tracked_;
  bool shiny_;
  Face face_;
};

}  // namespace

LEGACYGL_BEST_SIMD void lightVertices(const State& state, const VertexSetup& setup, const Inputs& inputs, Stream eye,
                                      std::size_t count, Vec4* out) {
  const VertexKey& key = setup.key;
  const bool general = key.positionalLights != 0 || key.spotLights != 0 || key.localViewer;
  for (const int face : Bits(key.twoSide ? 3 : 1)) {
    if (general) {
      FaceLighter<true>(state, setup, static_cast<Face>(face)).run(inputs, eye, count, out);
    } else {
      FaceLighter<false>(state, setup, static_cast<Face>(face)).run(inputs, eye, count, out);
    }
  }
}

}  // namespace legacygl
