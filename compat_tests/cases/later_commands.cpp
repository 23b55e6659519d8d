// Commands of later versions and of small extensions, where we keep a part of what they touch.
#include <array>
#include <string>

#include "harness/queries.hpp"
#include "harness/scene.hpp"

namespace legacygl::test {
namespace {

void drawIntoRenderbuffer(GLenum format) {
  glBindRenderbufferEXT(GL_RENDERBUFFER, 1), glRenderbufferStorage(GL_RENDERBUFFER, format, kSize, kSize);
  glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
}

COMPARED(LaterCommands, AnIntegerBufferIsClearedToTheLastBit) {
  const std::array<GLint, 4> wanted{300000005, -7, 0, 1};
  std::array<GLint, 4> found{};
  drawIntoRenderbuffer(GL_RGBA32I);
  glClearColorIiEXT(wanted[0], wanted[1], wanted[2], wanted[3]), glClear(GL_COLOR_BUFFER_BIT);
  glReadPixels(0, 0, 1, 1, GL_RGBA_INTEGER, GL_INT, found.data());
  REQUIRE(found == wanted);
}

COMPARED(LaterCommands, ConstantColoursAreClampedOnlyForAFixedPointBuffer) {
  glFogfv(GL_FOG_COLOR, floats({3, -2, 0.5F, 1})), seeState(GL_RGBA_FLOAT_MODE_ARB);
  requireNear(getState(GL_FOG_COLOR), {1, 0, 0.5, 1}, 1e-6);
  drawIntoRenderbuffer(GL_RGBA32F), glClear(GL_COLOR_BUFFER_BIT), seeState(GL_RGBA_FLOAT_MODE_ARB);
  requireNear(getState(GL_FOG_COLOR), {3, -2, 0.5, 1}, 1e-6);
}

COMPARED(LaterCommands, ADisplayListTakesALabel) {
  std::array<GLchar, 16> label{};
  const GLuint list = glGenLists(1);
  glObjectLabel(GL_DISPLAY_LIST, list, 4, "wheels");
  glGetObjectLabel(GL_DISPLAY_LIST, list, label.size(), nullptr, label.data());
  REQUIRE(label.data() == std::string("whee"));
  REJECTS(GL_INVALID_VALUE, glObjectLabel(GL_DISPLAY_LIST, list + 1, -1, "none"));
}

COMPARED(LaterCommands, ARefusedBinaryLeavesTheShaderAlone) {
  if (!offers("GL_ARB_ES2_compatibility")) skip("the driver takes no shader binaries");
  const GLchar* source = "void main() { gl_Position = ftransform(); }";
  const GLuint shader = glCreateShader(GL_VERTEX_SHADER);
  glShaderSource(shader, 1, &source, nullptr), glCompileShader(shader);
  REJECTS(GL_INVALID_ENUM, glShaderBinary(1, &shader, GL_RGBA, source, 4));
  GLint compiled = 0;
  GLint length = 0;
  glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled), glGetShaderiv(shader, GL_SHADER_SOURCE_LENGTH, &length);
  REQUIRE(compiled == GL_TRUE && length > 1);
}

COMPARED(LaterCommands, ARefusedSpecializationLeavesTheShaderAlone) {
  if (!offers("GL_ARB_gl_spirv")) skip("the driver takes no SPIR-V");
  const GLchar* source = "void main() { gl_Position = ftransform(); }";
  const GLuint shader = glCreateShader(GL_VERTEX_SHADER);
  glShaderSource(shader, 1, &source, nullptr), glCompileShader(shader);
  REJECTS(GL_INVALID_OPERATION, glSpecializeShaderARB(shader, "main", 0, nullptr, nullptr));
  GLint compiled = 0;
  glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
  REQUIRE(compiled == GL_TRUE);
}

SPECIFIED(LaterCommands, ARefusedIndexedBindingLeavesTheTargetAlone) {
  skipBefore("3.1");
  for (GLuint buffer : {2, 1}) {
    glBindBuffer(GL_UNIFORM_BUFFER, buffer), glBufferData(GL_UNIFORM_BUFFER, 1024, nullptr, GL_STATIC_DRAW);
    glBindBufferRange(GL_UNIFORM_BUFFER, 3, buffer, 256, 16);
  }
  REJECTS(GL_INVALID_VALUE, glBindBufferBase(GL_UNIFORM_BUFFER, 1000000, 2));
  REJECTS(GL_INVALID_VALUE, glBindBufferRange(GL_UNIFORM_BUFFER, 0, 2, 0, 0));
  requireNear(getState(GL_UNIFORM_BUFFER_BINDING), {1}, 0);
  glBindBufferBase(GL_UNIFORM_BUFFER, 0, 2);
  requireNear(getState(GL_UNIFORM_BUFFER_BINDING), {2}, 0);
}

SPECIFIED(LaterCommands, AMultiModeDrawWithANullArrayDrawsNothing) {
  const GLenum mode = GL_TRIANGLES;
  const GLsizei count = 3;
  glVertexPointer(2, GL_FLOAT, 0, floats({-1, -1, 3, -1, -1, 3})), glEnableClientState(GL_VERTEX_ARRAY);
  glMultiModeDrawArraysIBM(&mode, nullptr, &count, 1, 0);
  glMultiModeDrawElementsIBM(&mode, &count, GL_UNSIGNED_BYTE, nullptr, 1, 0);
  requirePixel(16, 16, 0);
}

COMPARED(LaterCommands, VendorsNamesReachTheSameState) {
  glStencilFuncSeparateATI(GL_LESS, GL_EQUAL, 3, 7), glWindowPos4fvMESA(floats({5, 6, 0.5F, 2}));
  for (GLenum name : {GL_STENCIL_FUNC, GL_STENCIL_BACK_FUNC, GL_STENCIL_BACK_REF, GL_CURRENT_RASTER_POSITION}) {
    during({name}), see("state", getState(name));
  }
}

}  // namespace
}  // namespace legacygl::test
