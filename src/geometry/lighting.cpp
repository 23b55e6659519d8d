#include "geometry/lighting.hpp"

#include "geometry/lane_math.hpp"
#include "geometry/wide_lanes.hpp"

namespace legacygl {
namespace {

template <typename V>
void scatter(const Triple<V>& rgb, V alpha, bool clamped, Vec4* out, std::size_t stride) {
  const auto limited = [clamped](V value) { return clamped ? min(max(value, V{}), splat<V>(1)) : value; };
  const Quadruple<V> colors = transpose(limited(rgb.x), limited(rgb.y), limited(rgb.z), limited(alpha));
  for (const V& color : {colors.xyz.x, colors.xyz.y, colors.xyz.z, colors.w}) {
    if constexpr (kWidth<V> == kLaneCount) {
      store(*out, color);
    } else {
      store(*out, lowHalf(color));
      store(out[kLaneCount * stride], highHalf(color));
    }
    out += stride;
  }
}

/// The light that arrives at a face, before its material reflects it.
template <typename V>
struct Arriving {
  Triple<V> ambient;
  Triple<V> diffuse;
  Triple<V> specular;
};

template <typename V>
struct Incidence {
  Triple<V> toLight;
  V strength;
};

/// Lights one face. `kGeneral` is false for the commonest case: plain lights at infinity, and a viewer there too.
template <typename V, bool kGeneral>
class FaceLighter {
 public:
  FaceLighter(const State& state, const VertexSetup& setup, Face face)
      : state_(state),
        setup_(setup),
        material_(state.materials[face]),
        tracked_(setup.key.trackedColors >> (int{face} * kMaterialColorCount) & 0xFU),
        shiny_(isShiny(state, setup.key, face)),
        face_(face) {}

  void run(const Inputs& inputs, Stream eye, std::size_t from, std::size_t count, Vec4* out) const {
    const float side = face_ == kFront ? 1 : -1;
    const Mat4& m = setup_.normalMatrix;
    const std::array columns{Triple<V>::of(m[0] * side), Triple<V>::of(m[1] * side), Triple<V>::of(m[2] * side)};
    const bool needsEye = kGeneral && (setup_.key.positionalLights != 0 || setup_.key.localViewer);
    for (std::size_t first = from; first < count; first += kWidth<V>) {
      const Triple<V> given = gather<V>(inputs[kNormal], first, count).xyz;
      Triple<V> normal = columns[0] * given.x + columns[1] * given.y + columns[2] * given.z;
      if (setup_.key.normalize) normal = normalize(normal);
      const Arriving<V> light = collect(normal, needsEye ? gather<V>(eye, first, count).xyz : Triple<V>{});
      reflect(light, tracked_ != 0 ? gather<V>(inputs[kColor], first, count) : Quadruple<V>{},
              out + first * setup_.layout.stride());
    }
  }

 private:
  Incidence<V> incidence(int index, const Triple<V>& position) const {
    const LightSetup& light = setup_.lights[index];
    Incidence<V> result{Triple<V>::of(light.position), splat<V>(1)};
    if (!kGeneral) return result;
    if (has(setup_.key.positionalLights, index)) {
      const Triple<V> offset = result.toLight - position;
      const V reciprocal = inverseLength(offset);
      result.toLight = offset * reciprocal;
      if (has(setup_.key.attenuatedLights, index)) {
        const V distance = 1 / reciprocal;
        result.strength = 1 / (light.attenuation.x + distance * (light.attenuation.y + distance * light.attenuation.z));
      }
    }
    if (has(setup_.key.spotLights, index)) {
      const V cosine = -dot(result.toLight, Triple<V>::of(light.spot));
      result.strength = cosine >= light.spot.w ? result.strength * pow(cosine, light.attenuation.w) : splat<V>(0);
    }
    return result;
  }

  Triple<V> halfVector(int index, const Triple<V>& toLight, const Triple<V>& position) const {
    if (kGeneral && setup_.key.localViewer) return normalize(toLight - normalize(position));
    if (kGeneral && has(setup_.key.positionalLights, index)) return normalize(toLight + Triple<V>::of({0, 0, 1, 0}));
    return Triple<V>::of(setup_.lights[index].halfVector);
  }

  Arriving<V> collect(const Triple<V>& normal, const Triple<V>& position) const {
    Arriving<V> sum{Triple<V>::of(state_.sceneAmbient), Triple<V>::of(Vec4(0)), Triple<V>::of(Vec4(0))};
    for (int index = 0; index < setup_.key.lightCount; ++index) {
      const LightSetup& light = setup_.lights[index];
      const auto [toLight, strength] = incidence(index, position);
      const V facing = dot(normal, toLight);
      sum.ambient = sum.ambient + Triple<V>::of(light.ambient) * strength;
      sum.diffuse = sum.diffuse + Triple<V>::of(light.diffuse) * (max(facing, splat<V>(0)) * strength);
      if (shiny_ && Vec3(light.specular) != Vec3(0) && any(facing > 0)) {
        const V highlight = pow(dot(normal, halfVector(index, toLight, position)), material_.shininess);
        sum.specular = sum.specular + Triple<V>::of(light.specular) * (facing > 0 ? highlight * strength : splat<V>(0));
      }
    }
    return sum;
  }

  void reflect(const Arriving<V>& light, const Quadruple<V>& color, Vec4* out) const {
    const auto own = [&](MaterialColor which) {
      return has(tracked_, which) ? color.xyz : Triple<V>::of(material_.colors[which]);
    };
    const VertexLayout& layout = setup_.layout;
    Triple<V> primary = own(kEmission) + light.ambient * own(kAmbient) + light.diffuse * own(kDiffuse);
    Triple<V> secondary{};
    if (shiny_) {
      Triple<V>& target = setup_.key.separateSpecular ? secondary : primary;
      target = target + light.specular * own(kSpecular);
    }
    const V alpha = has(tracked_, kDiffuse) ? color.w : splat<V>(material_.colors[kDiffuse].w);
    scatter(primary, alpha, !setup_.key.unclamped, out + layout.slot(kOutColor + int{face_}), layout.stride());
    if (layout.has(kOutSecondary)) {
      scatter(secondary, splat<V>(1), !setup_.key.unclamped, out + layout.slot(kOutSecondary + int{face_}),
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

/// Lights the vertices from `from` up to `count`.
template <typename V>
void lightFaces(const State& state, const VertexSetup& setup, const Inputs& inputs, Stream eye, std::size_t from,
                std::size_t count, Vec4* out) {
  const VertexKey& key = setup.key;
  const bool general = key.positionalLights != 0 || key.spotLights != 0 || key.localViewer;
  for (const int face : Bits(key.twoSide ? 3 : 1)) {
    if (general) {
      FaceLighter<V, true>(state, setup, static_cast<Face>(face)).run(inputs, eye, from, count, out);
    } else {
      FaceLighter<V, false>(state, setup, static_cast<Face>(face)).run(inputs, eye, from, count, out);
    }
  }
}

#ifdef LEGACYGL_WIDE_SIMD
[[gnu::noinline]] LEGACYGL_WIDE_SIMD void lightEights(const State& state, const VertexSetup& setup,
                                                      const Inputs& inputs, Stream eye, std::size_t count, Vec4* out) {
  lightFaces<WideLanes>(state, setup, inputs, eye, 0, count, out);
}
#endif

}  // namespace

LEGACYGL_BEST_SIMD void lightVertices(const State& state, const VertexSetup& setup, const Inputs& inputs, Stream eye,
                                      std::size_t count, Vec4* out) {
  std::size_t done = 0;
#ifdef LEGACYGL_WIDE_SIMD
  done = hasWideLanes() ? count - count % kWidth<WideLanes> : 0;
  if (done != 0) lightEights(state, setup, inputs, eye, done, out);
#endif
  if (done != count) lightFaces<Lanes>(state, setup, inputs, eye, done, count, out);
}

}  // namespace legacygl
