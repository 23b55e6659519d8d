#include "commands/vertices.hpp"

namespace legacygl::commands {
namespace {

bool executes(const Context& context) { return !context.compiler || context.compiler->executes(); }

}  // namespace

void compileAttribute(Context& context, Attribute which, float x, float y, float z, float w) noexcept {
  try {
    if (context.compiler) context.compiler->set(which, {x, y, z, w});
  } catch (const std::exception&) {
    context.fail({GL_OUT_OF_MEMORY, {}});
  }
  if (executes(context)) runAttribute(context, which, {x, y, z, w});
}

void failWhenRun(Context& context, const Fault& fault) {
  if (context.compiler) context.compiler->call([fault](Context& caller) { caller.fail(fault); });
  if (executes(context)) context.fail(fault);
}

void unusualBegin(Context& context, GLenum mode) {
  if (mode > GL_POLYGON) {
    const bool nested = !context.compiler && context.immediate.inBlock();
    return nested ? runBegin(context, Primitive::Points) : failWhenRun(context, {GL_INVALID_ENUM, mode});
  }
  if (context.compiler) context.compiler->begin(static_cast<Primitive>(mode));
  if (executes(context)) runBegin(context, static_cast<Primitive>(mode));
}

void rect(Context& context, const Vec2& from, const Vec2& to) {
  if (context.compiler ? context.compiler->inBlock() : context.immediate.inBlock()) {
    return failWhenRun(context, {GL_INVALID_OPERATION, {}, "it is not allowed between glBegin and glEnd"});
  }
  begin(context, GL_QUADS);
  for (const Vec2& corner : {from, Vec2(to.x, from.y), to, Vec2(from.x, to.y)}) {
    attribute(context, kPosition, {corner, 0, 1});
  }
  end(context);
}

}  // namespace legacygl::commands
