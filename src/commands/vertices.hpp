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

void vertexAttrib(Context& context, GLuint index, const Vec4& value);

/// The bits of the integers, which a shader takes as such.
template <typename T>
Vec4 integers(T x, T y = 0, T z = 0, T w = 1) {
  using Whole = std::conditional_t<std::is_signed_v<T>, GLint, GLuint>;
  return loadUnaligned<Vec4>(std::array<Whole, 4>{x, y, z, w}.data());
}

/// A word of glVertexP and its kin, given by value or by address.
struct PackedValue {
  PackedValue(int size, GLenum type, bool normalized, GLuint given)
      : format{size, type, normalized ? Conversion::Fraction : Conversion::Float}, word(given) {}
  PackedValue(int size, GLenum type, bool normalized, const GLuint* given)
      : PackedValue(size, type, normalized, given ? *given : 0) {}

  VertexFormat format;
  GLuint word;
};
void packedAttribute(Context& context, Attribute which, const PackedValue& value);
void packedVertexAttrib(Context& context, GLuint index, const PackedValue& value);

// These two run even while a list is compiled.

[[gnu::always_inline]] inline void runBegin(Context& context, Primitive primitive) {
  if (context.immediate.inBlock()) return context.invalidOperation("the last glBegin has had no glEnd");
  if (context.canDraw()) context.immediate.begin(primitive);
}

[[gnu::always_inline]] inline void runEnd(Context& context) {
  if (!context.immediate.inBlock()) return context.invalidOperation("there is no glBegin to end");
  context.immediate.end();
}

bool isPrimitive(const Context& context, GLenum mode);
/// Whether a block is open: in the list that is being compiled, if there is one.
bool isInBlock(const Context& context);

/// All but the repetition of a block that waits.
void beginAnew(Context& context, GLenum mode);

[[gnu::always_inline]] inline void begin(Context& context, GLenum mode) {
  if (context.compiler || !context.immediate.repeats(mode)) beginAnew(context, mode);
}

[[gnu::always_inline]] inline void end(Context& context) {
  if (context.compiler) context.compiler->end();
  if (context.executes()) runEnd(context);
}

void rect(Context& context, const Vec2& from, const Vec2& to);

/// Raises the error now, or when the list being compiled runs, or both.
void failWhenRun(Context& context, const Fault& fault);

}  // namespace legacygl::commands
