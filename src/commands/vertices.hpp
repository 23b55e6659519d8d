// glBegin, glEnd and what comes between them.
#pragma once

#include "commands/arguments.hpp"

namespace legacygl::commands {

/// The part of `attribute` that compiles. The components come apart so that they stay in registers.
void compileAttribute(Context& context, Attribute which, float x, float y, float z, float w) noexcept;

/// Sets a current value. The position makes a vertex.
[[gnu::always_inline]] inline void runAttribute(Context& context, Attribute which, const Vec4& value) noexcept {
  if (which == kPosition) return context.immediate.vertex(value);
  // One wide store, which the wide load of the next vertex can take straight from the store buffer.
  legacygl::store(context.state.current[which], Lanes{value.x, value.y, value.z, value.w});
}

[[gnu::always_inline]] inline void attribute(Context& context, Attribute which, const Vec4& value) noexcept {
  if (context.compiler) [[unlikely]] {
    return compileAttribute(context, which, value.x, value.y, value.z, value.w);
  }
  runAttribute(context, which, value);
}

/// A unit out of range is undefined behaviour. As in Mesa, it wraps round.
constexpr Attribute unitAttribute(GLenum unit) { return texCoordAttribute(static_cast<int>(unit % kMaxTextureUnits)); }

// These two run even while a list is compiled.

[[gnu::always_inline]] inline void runBegin(Context& context, Primitive primitive) {
  if (context.immediate.inBlock()) return context.invalidOperation("the last glBegin has had no glEnd");
  if (context.canDraw()) context.immediate.begin(primitive);
}

[[gnu::always_inline]] inline void runEnd(Context& context) {
  if (!context.immediate.inBlock()) return context.invalidOperation("there is no glBegin to end");
  context.immediate.end();
}

/// With a wrong mode, or while a list is compiled.
void unusualBegin(Context& context, GLenum mode);

[[gnu::always_inline]] inline void begin(Context& context, GLenum mode) {
  if (mode > GL_POLYGON || context.compiler) return unusualBegin(context, mode);
  runBegin(context, static_cast<Primitive>(mode));
}

[[gnu::always_inline]] inline void end(Context& context) {
  if (context.compiler) context.compiler->end();
  if (!context.compiler || context.compiler->executes()) runEnd(context);
}

void rect(Context& context, const Vec2& from, const Vec2& to);

/// Raises the error now, or when the list being compiled runs, or both.
void failWhenRun(Context& context, const Fault& fault);

}  // namespace legacygl::commands
