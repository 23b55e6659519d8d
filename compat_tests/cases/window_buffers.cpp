// The front, back and accumulation buffers.
#include "harness/queries.hpp"
#include "harness/scene.hpp"
#include "harness/window.hpp"

namespace legacygl::test {
namespace {

COMPARED(WindowBuffers, FrontAndBackAreSeparateUntilASwap) {
  glDrawBuffer(GL_FRONT_AND_BACK), clear(), drawZigzag(GL_TRIANGLES);
  glDrawBuffer(GL_FRONT), drawZigzag(GL_QUAD_STRIP);
  glDrawBuffer(GL_NONE), drawQuad();
  glDrawBuffer(GL_BACK), drawZigzag(GL_QUADS);
  glFlush();
  seePicture();
  glReadBuffer(GL_FRONT);
  seePicture();
  drawZigzag(GL_POLYGON, 3);
  WindowContext::swapBuffers();
  seePicture();
}

COMPARED(Accumulation, EachOperation) {
  glClearAccum(0.1F, -0.2F, 0.3F, 0);
  glClear(GL_ACCUM_BUFFER_BIT | GL_COLOR_BUFFER_BIT);
  drawQuad(), glAccum(GL_ACCUM, 0.4F);
  drawZigzag(GL_TRIANGLES), glAccum(GL_ACCUM, 0.25F);
  glAccum(GL_RETURN, 1), seePicture();
  glAccum(GL_MULT, 0.5F), glAccum(GL_ADD, 0.125F), glAccum(GL_RETURN, 2.5F), seePicture();
  glAccum(GL_LOAD, -0.5F), glAccum(GL_RETURN, -1), seePicture();
}

COMPARED(Accumulation, ObeysScissorAndColourMaskAlone) {
  drawQuad();
  glAccum(GL_LOAD, 0.8F);
  glEnable(GL_SCISSOR_TEST);
  glScissor(10, 10, 20, 30), glClear(GL_ACCUM_BUFFER_BIT);
  glScissor(20, 5, 30, 20), glAccum(GL_ADD, 0.15F);
  glScissor(3, 3, 50, 50), glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
  for (GLenum ignored : {GL_BLEND, GL_DEPTH_TEST, GL_FOG, GL_ALPHA_TEST, GL_COLOR_LOGIC_OP}) glEnable(ignored);
  glBlendFunc(GL_ZERO, GL_ONE), glDepthFunc(GL_NEVER), glAlphaFunc(GL_NEVER, 0), glLogicOp(GL_NOOP);
  glViewport(0, 0, 8, 8);
  glAccum(GL_RETURN, 0.7F);
  seePicture();
}

}  // namespace
}  // namespace legacygl::test
