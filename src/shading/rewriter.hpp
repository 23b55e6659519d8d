// Writes an outlined shader for a core profile, with its own names and line numbers.
#pragma once

#include <string>
#include <vector>

#include "shading/shader.hpp"

namespace legacygl::shading::glsl {

using Uses = std::vector<LegacyUse>;

/// How one shader is to be written.
struct Plan {
  int version = 0;
  Uses globals{};
  Uses inputBlock{};  ///< The legacy varyings that travel between two stages before rasterisation.
  Uses outputBlock{};
  Edits edits{};
  std::string prototypes{};
  bool forJudging = false;
};

/// Moves the outputs out of a stage's uses.
Uses takeOutputs(Uses& uses);

/// Empty unless a fragment stage writes more than one kind of colour output.
std::string_view mixedOutputs(const Outline& outline);

std::string rewrite(const Shader& shader, const Outline& outline, Plan plan, const Options& options);

/// The text by which a driver judges a shader that has an outline.
std::string rewriteForJudging(const Shader& shader);

}  // namespace legacygl::shading::glsl
