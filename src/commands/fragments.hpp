// The state of per-fragment operations, masks and clear values (sections 4.1 and 4.2).
#pragma once

#include "commands/arguments.hpp"

namespace legacygl::commands {

void scissor(Context& context, const Box& box);
void sampleCoverage(Context& context, float value, bool invert);
void alphaFunc(Context& context, GLenum function, float reference);
void stencilFunc(Context& context, GLenum function, int reference, GLuint mask);
void stencilOp(Context& context, GLenum fail, GLenum depthFail, GLenum depthPass);
void depthFunc(Context& context, GLenum function);
void blendFunc(Context& context, GLenum sourceRgb, GLenum destinationRgb, GLenum sourceAlpha, GLenum destinationAlpha);
void blendEquation(Context& context, GLenum rgb, GLenum alpha);
void logicOp(Context& context, GLenum operation);
void clearAccum(Context& context, const Vec4& color);

/// For the commands that store one value and have nothing to check.
template <auto kField>
void store(Context& context, const std::remove_reference_t<decltype(context.state.*kField)>& value) {
  context.set(context.state.*kField, value);
}

}  // namespace legacygl::commands
