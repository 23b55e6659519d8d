#include "commands/render_modes.hpp"

namespace legacygl::commands {
namespace {

bool selecting(const Context& context) { return context.renderMode == RenderMode::Select; }

}  // namespace

GLint renderMode(Context& context, GLenum mode) {
  Selection& selection = context.renderer.selection();
  Feedback& feedback = context.renderer.feedback();
  if (!isBetween(mode, GL_RENDER, GL_SELECT)) {
    context.invalidEnum(mode);
    return 0;
  }
  if ((mode == GL_SELECT && !selection.buffer.assigned()) || (mode == GL_FEEDBACK && !feedback.buffer.assigned())) {
    context.invalidOperation("the mode has been given no buffer");
    return 0;
  }
  const RenderMode left = context.renderMode;
  context.set(context.renderMode, static_cast<RenderMode>(mode));
  if (left == RenderMode::Render) return 0;
  return left == RenderMode::Select ? selection.finish() : feedback.finish();
}

void selectBuffer(Context& context, GLsizei size, GLuint* buffer) {
  if (size < 0) return context.invalidValue(size);
  if (selecting(context)) return context.invalidOperation("selection is under way");
  context.renderer.selection().buffer.assign({buffer, buffer ? static_cast<std::size_t>(size) : 0});
}

void initNames(Context& context) {
  if (selecting(context)) context.renderer.selection().editNames().clear();
}

void pushName(Context& context, GLuint name) {
  Selection& selection = context.renderer.selection();
  if (!selecting(context)) return;
  if (selection.depth() == kMaxNameStackDepth) return context.fail({GL_STACK_OVERFLOW, {}, "the name stack is full"});
  selection.editNames().push_back(name);
}

void popName(Context& context) {
  Selection& selection = context.renderer.selection();
  if (!selecting(context)) return;
  if (selection.depth() == 0) return context.fail({GL_STACK_UNDERFLOW, {}, "no name was pushed"});
  selection.editNames().pop_back();
}

void loadName(Context& context, GLuint name) {
  Selection& selection = context.renderer.selection();
  if (!selecting(context)) return;
  if (selection.depth() == 0) return context.invalidOperation("no name was pushed");
  selection.editNames().back() = name;
}

void feedbackBuffer(Context& context, GLsizei size, GLenum type, GLfloat* buffer) {
  if (context.renderMode == RenderMode::Feedback) return context.invalidOperation("feedback is under way");
  if (size < 0 || (!buffer && size > 0)) return context.invalidValue(size);
  if (!isBetween(type, GL_2D, GL_4D_COLOR_TEXTURE)) return context.invalidEnum(type);
  context.renderer.feedback().buffer.assign({buffer, static_cast<std::size_t>(size)});
  context.renderer.feedback().type = type;
}

void passThrough(Context& context, float token) {
  if (context.renderMode != RenderMode::Feedback) return;
  context.renderer.feedback().token(GL_PASS_THROUGH_TOKEN);
  context.renderer.feedback().buffer.put(token);
}

}  // namespace legacygl::commands
