#include "commands/vertices.hpp"

namespace legacygl::commands {
namespace {

std::optional<Vec4> unpacked(Context& context, const PackedValue& packed) {
  VertexFormat format = packed.format;
  const bool threeFloats = format.type == GL_UNSIGNED_INT_10F_11F_11F_REV;
  if (!isPackedVertexType(format.type) || (threeFloats && format.size > 3)) {
    failWhenRun(context, {GL_INVALID_ENUM, format.type});
    return std::nullopt;
  }
  if (threeFloats) format.size = 3;
  VertexArray array;
  array.point(format, 0, &packed.word, nullptr);
  Vec4 value;
  fetchElements(array, signedRuleOf(context.offer.version), {0, 1}, &value);
  for (int missing = packed.format.size; missing < 3; ++missing) value[missing] = 0;
  return value;
}

/// With a wrong or a later mode, or while a list is compiled.
[[gnu::noinline]] void unusualBegin(Context& context, GLenum mode) {
  if (!isPrimitive(context, mode)) {
    const bool nested = !context.compiler && context.immediate.inBlock();
    return nested ? runBegin(context, Primitive::Points) : failWhenRun(context, {GL_INVALID_ENUM, mode});
  }
  if (context.compiler) context.compiler->begin(static_cast<Primitive>(mode));
  if (context.executes()) runBegin(context, static_cast<Primitive>(mode));
}

}  // namespace

bool isInBlock(const Context& context) {
  return context.compiler ? context.compiler->inBlock() : context.immediate.inBlock();
}

void vertexAttrib(Context& context, GLuint index, const Vec4& value) {
  if (index >= kMaxGenericAttributes) return failWhenRun(context, {GL_INVALID_VALUE, index});
  attribute(context, index == 0 && isInBlock(context) ? kPosition : genericAttribute(static_cast<int>(index)), value);
}

void packedAttribute(Context& context, Attribute which, const PackedValue& value) {
  if (const auto vector = unpacked(context, value)) attribute(context, which, *vector);
}

void packedVertexAttrib(Context& context, GLuint index, const PackedValue& value) {
  if (const auto vector = unpacked(context, value)) vertexAttrib(context, index, *vector);
}

bool isPrimitive(const Context& context, GLenum mode) {
  if (mode == GL_PATCHES) return context.offer.has("GL_ARB_tessellation_shader");
  return mode <= GL_POLYGON || (mode < GL_PATCHES && context.offer.version >= 32);
}

void compileAttribute(Context& context, Attribute which, float x, float y, float z, float w) noexcept {
  try {
    if (context.compiler) context.compiler->set(which, {x, y, z, w});
  } catch (const std::exception&) {
    context.fail({GL_OUT_OF_MEMORY, {}});
  }
  if (context.executes()) runAttribute(context, which, {x, y, z, w});
}

void failWhenRun(Context& context, const Fault& fault) {
  if (context.compiler) context.compiler->call([fault](Context& caller) { caller.fail(fault); });
  if (context.executes()) context.fail(fault);
}

void beginAnew(Context& context, GLenum mode) {
  if (mode > GL_POLYGON || context.compiler) return unusualBegin(context, mode);
  runBegin(context, static_cast<Primitive>(mode));
}

void rect(Context& context, const Vec2& from, const Vec2& to) {
  if (isInBlock(context)) return failWhenRun(context, kInsideBlock);
  begin(context, GL_QUADS);
  for (const Vec2& corner : {from, Vec2(to.x, from.y), to, Vec2(from.x, to.y)}) {
    attribute(context, kPosition, {corner, 0, 1});
  }
  end(context);
}

}  // namespace legacygl::commands
