#include "pipeline/submitter.hpp"

#include "pipeline/shader_source.hpp"

namespace legacygl {
namespace {

std::span<const Vec4> one(const Vec4& value) { return {&value, 1}; }

/// A matrix or a struct of nothing but Vec4.
template <typename T>
std::span<const Vec4> vectorsOf(const T& value, std::size_t count = sizeof(T) / sizeof(Vec4)) {
  return {reinterpret_cast<const Vec4*>(&value), count};
}

void setShadingUniforms(Program& program, const ShadingUniforms& uniforms) {
  program.set(kPointUniform, one(uniforms.point));
  program.set(kViewportUniform, one(uniforms.viewport));
  program.set(kFogColorUniform, one(uniforms.fogColor));
  program.set(kFogUniform, one(uniforms.fog));
  program.set(kAlphaTestUniform, one(uniforms.alphaTest));
  program.set(kStencilBitUniform, one(uniforms.stencilBit));
  program.set(kLodBiasesUniform, uniforms.lodBiases);
  program.set(kEnvironmentColorsUniform, uniforms.environmentColors);
  if (!program.uses(kStippleUniform)) return;
  std::array<Vec4, 16> halves;
  for (std::size_t i = 0; i < halves.size(); ++i) {
    const std::uint32_t even = uniforms.stipple[2 * i];
    const std::uint32_t odd = uniforms.stipple[2 * i + 1];
    halves[i] = {even >> 16U, even & 0xFFFFU, odd >> 16U, odd & 0xFFFFU};
  }
  program.set(kStippleUniform, halves);
}

void setLightingUniforms(Program& program, const State& state, const VertexSetup& setup) {
  std::array<Vec4, 10> materials;
  Vec4* next = materials.data();
  for (const Material& material : state.materials) {
    next = std::copy(material.colors.begin(), material.colors.end(), next);
    *next++ = Vec4(material.shininess);
  }
  program.set(kSceneAmbientUniform, one(state.sceneAmbient));
  program.set(kLightsUniform, vectorsOf(setup.lights, setup.key.lightCount * sizeof(LightSetup) / sizeof(Vec4)));
  program.set(kMaterialsUniform, materials);
}

void setTexCoordUniforms(Program& program, const DrawingState& drawing, const VertexSetup& setup) {
  std::array<Mat4, kMaxTextureUnits> matrices;
  std::array<Mat4, kMaxTextureUnits> planes;
  const std::size_t units = std::bit_width(setup.textureUnits);
  for (std::size_t unit = 0; unit < units; ++unit) {
    matrices[unit] = drawing.matrices.texture[unit].top();
    for (int coord = 0; coord < 4; ++coord) {
      const TexGen& texGen = drawing.state.units[unit].texGen[coord];
      planes[unit][coord] = texGen.mode == GL_OBJECT_LINEAR ? texGen.objectPlane : texGen.eyePlane;
    }
  }
  program.set(kTextureMatricesUniform, vectorsOf(matrices, 4 * units));
  program.set(kTexGenPlanesUniform, vectorsOf(planes, 4 * units));
}

}  // namespace

Program& Submitter::prepare(const DrawState& state, const ProgramKey& key, std::span<Texture* const> slots) {
  if (!last_ || !sameBytes(last_->first, key)) {
    auto found = programs_.find(key);
    if (found == programs_.end()) {
      device_.draws.forgetBindings();
      found = programs_.try_emplace(key, device_.driver, makeProgramSource(key)).first;
      ++counters_.shaders;
    }
    last_ = &*found;
  }
  Program& program = last_->second;
  device_.draws.use(program);
  device_.raster.apply(state.raster);
  setShadingUniforms(program, state.uniforms);
  for (std::size_t unit = 0; unit < state.textures.size(); ++unit) {
    Texture* texture = unit < slots.size() ? slots[unit] : state.textures[unit];
    if (texture) device_.textures.bind(static_cast<int>(unit), *texture);
  }
  ++counters_.draws;
  return program;
}

void Submitter::drawFinished(const DrawState& state, std::span<Texture* const> slots, const DrawCall& call) {
  prepare(state, {state.key, static_cast<std::uint16_t>(std::max<std::size_t>(slots.size(), 1)), 0, {}}, slots);
  device_.draws.draw(call);
}

void Submitter::drawRaw(const DrawState& state, const DrawingState& drawing, const VertexSetup& setup,
                        const DrawCall& call) {
  ProgramKey key{state.key, 1, static_cast<std::uint16_t>(call.locations), setup.key};
  if (setup.key.lighting) {
    for (const int face : Bits(state.key.twoSided ? 3 : 1)) {
      if (isShiny(drawing.state, setup.key, face)) key.vertex.shinyFaces |= bit(face);
    }
  }
  Program& program = prepare(state, key, {});
  program.set(kCurrentUniform, std::span(drawing.state.current).first(kFogCoord + 1));
  program.set(kModelviewProjectionUniform, vectorsOf(setup.modelviewProjection));
  program.set(kModelviewUniform, vectorsOf(setup.modelview));
  program.set(kNormalMatrixUniform, vectorsOf(setup.normalMatrix, 3));
  program.set(kClipPlanesUniform, drawing.state.clipPlanes);
  program.set(kPointAttenuationUniform, one({drawing.state.pointAttenuation, 0}));
  if (setup.key.lighting) setLightingUniforms(program, drawing.state, setup);
  if (setup.textureUnits != 0) setTexCoordUniforms(program, drawing, setup);
  device_.draws.draw(call);
}

}  // namespace legacygl
