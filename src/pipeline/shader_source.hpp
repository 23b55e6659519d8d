// Puts a program's source together from its key and the files in shaders/.
#pragma once

#include "backend/program.hpp"
#include "pipeline/program_key.hpp"

namespace legacygl {

/// In the order of their names in shader_source.cpp.
enum Uniform : std::uint8_t {
  kPointUniform,
  kViewportUniform,
  kFogColorUniform,
  kFogUniform,
  kAlphaTestUniform,
  kStencilBitUniform,
  kLodBiasesUniform,
  kEnvironmentColorsUniform,
  kStippleUniform,
  kCurrentUniform,
  kModelviewProjectionUniform,
  kModelviewUniform,
  kNormalMatrixUniform,
  kSceneAmbientUniform,
  kLightsUniform,
  kMaterialsUniform,
  kClipPlanesUniform,
  kPointAttenuationUniform,
  kTextureMatricesUniform,
  kTexGenPlanesUniform,
  kUniformCount,
};

ProgramSource makeProgramSource(const ProgramKey& key);

}  // namespace legacygl
