#include "commands/fragments.hpp"

namespace legacygl::commands {
namespace {

bool isBlendFactor(GLenum factor) {
  return factor <= GL_ONE || isBetween(factor, GL_SRC_COLOR, GL_SRC_ALPHA_SATURATE) ||
         isBetween(factor, GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_ALPHA);
}

}  // namespace

void scissor(Context& context, const Box& box) {
  if (checkSize(context, {box.width, box.height, 1})) context.set(context.state.scissor, box);
}

void sampleCoverage(Context& context, float value, bool invert) {
  context.set(context.state.coverageValue, saturate(value));
  context.set(context.state.coverageInvert, invert);
}

void alphaFunc(Context& context, GLenum function, float reference) {
  if (!isComparison(function)) return context.invalidEnum(function);
  context.set(context.state.alphaFunc, function);
  context.set(context.state.alphaRef, saturate(reference));
}

void stencilFunc(Context& context, GLenum function, int reference, GLuint mask) {
  if (!isComparison(function)) return context.invalidEnum(function);
  context.set(context.state.stencilFunc, function);
  context.set(context.state.stencilRef, reference);
  context.set(context.state.stencilValueMask, mask);
}

void stencilOp(Context& context, GLenum fail, GLenum depthFail, GLenum depthPass) {
  for (const GLenum operation : {fail, depthFail, depthPass}) {
    if (!isOneOf(operation, {GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP})) {
      return context.invalidEnum(operation);
    }
  }
  context.set(context.state.stencilFail, fail);
  context.set(context.state.stencilDepthFail, depthFail);
  context.set(context.state.stencilDepthPass, depthPass);
}

void depthFunc(Context& context, GLenum function) {
  if (!isComparison(function)) return context.invalidEnum(function);
  context.set(context.state.depthFunc, function);
}

void blendFunc(Context& context, GLenum sourceRgb, GLenum destinationRgb, GLenum sourceAlpha, GLenum destinationAlpha) {
  for (const GLenum factor : {sourceRgb, destinationRgb, sourceAlpha, destinationAlpha}) {
    if (!isBlendFactor(factor)) return context.invalidEnum(factor);
  }
  if (destinationRgb == GL_SRC_ALPHA_SATURATE || destinationAlpha == GL_SRC_ALPHA_SATURATE) {
    return context.invalidEnum(GL_SRC_ALPHA_SATURATE);
  }
  context.set(context.state.blendSourceRgb, sourceRgb);
  context.set(context.state.blendDestinationRgb, destinationRgb);
  context.set(context.state.blendSourceAlpha, sourceAlpha);
  context.set(context.state.blendDestinationAlpha, destinationAlpha);
}

void blendEquation(Context& context, GLenum rgb, GLenum alpha) {
  for (const GLenum equation : {rgb, alpha}) {
    if (!isOneOf(equation, {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX})) {
      return context.invalidEnum(equation);
    }
  }
  context.set(context.state.blendEquationRgb, rgb);
  context.set(context.state.blendEquationAlpha, alpha);
}

void logicOp(Context& context, GLenum operation) {
  if (!isBetween(operation, GL_CLEAR, GL_SET)) return context.invalidEnum(operation);
  context.set(context.state.logicOp, operation);
}

void clearAccum(Context& context, const Vec4& color) {
  for (int c = 0; c < 4; ++c) context.state.clearAccum[c] = color[c] > -1 ? std::min(color[c], 1.0F) : -1;
}

}  // namespace legacygl::commands
