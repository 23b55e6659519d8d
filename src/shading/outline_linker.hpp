// Links shaders of which at least one has only an outline.
#pragma once

#include <memory>
#include <span>

#include "shading/shader.hpp"

namespace legacygl::shading::glsl {

/// Checks what the driver can no longer see after the translation, and leaves the rest of linking to it.
std::shared_ptr<const Linkage> linkOutlines(std::span<const std::shared_ptr<const Shader>> shaders, bool separable,
                                            const Environment& environment);

}  // namespace legacygl::shading::glsl
