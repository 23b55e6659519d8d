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

// Section 4.2.4 gives the expected values. Mesa encodes what it returns as sRGB.

void fill(float red, float green, float blue) { glColor3f(red, green, blue), glRecti(-1, -1, 1, 1); }

SPECIFIED(Accumulation, EachOperation) {
  glClearAccum(0.1F, -0.2F, 0.3F, 0), glClear(GL_ACCUM_BUFFER_BIT | GL_COLOR_BUFFER_BIT);
  fill(1, 1, 0), glAccum(GL_ACCUM, 0.4F), fill(0.4F, 0.8F, 0.4F), glAccum(GL_ACCUM, 0.25F);
  glAccum(GL_RETURN, 1), requirePixel(9, 9, 0x996666);
  glAccum(GL_MULT, 0.5F), glAccum(GL_ADD, -0.1F), glAccum(GL_RETURN, 4), requirePixel(9, 9, 0xcc6666);
  glAccum(GL_LOAD, -0.5F), glAccum(GL_RETURN, -1), requirePixel(9, 9, 0x663333);
}

SPECIFIED(Accumulation, ObeysScissorAndColourMaskAlone) {
  fill(1, 1, 1), glAccum(GL_LOAD, 0.8F), glEnable(GL_SCISSOR_TEST);
  glScissor(10, 10, 20, 30), glClear(GL_ACCUM_BUFFER_BIT);
  glScissor(20, 5, 30, 20), glAccum(GL_ADD, 0.2F);
  glScissor(3, 3, 50, 50), glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE), glViewport(0, 0, 8, 8);
  for (GLenum ignored : {GL_BLEND, GL_DEPTH_TEST, GL_FOG, GL_ALPHA_TEST, GL_COLOR_LOGIC_OP}) glEnable(ignored);
  glBlendFunc(GL_ZERO, GL_ONE), glDepthFunc(GL_NEVER), glAlphaFunc(GL_NEVER, 0), glLogicOp(GL_NOOP);
  glAccum(GL_RETURN, 0.5F);
  requirePixel(1, 1, 0xffffff), requirePixel(5, 5, 0x66ff66), requirePixel(12, 30, 0x00ff00);
  requirePixel(25, 20, 0x1aff1a), requirePixel(40, 20, 0x80ff80);
}

COMPARED(WindowBuffers, FrontAndBackAreDrawnAtOnce) {
  glDrawBuffer(GL_FRONT_AND_BACK), clear(), drawQuad();
  for (GLenum buffer : {GL_FRONT, GL_BACK}) glReadBuffer(buffer), seePicture();
}

/// Frames end at many places in the buffers that vertices stream through.
COMPARED(WindowBuffers, FramesOfGrowingSizeFollowEachOther) {
  for (int cells = 8; cells <= 128; cells += 12) {
    clear(), drawMesh(cells, kImmediate);
    WindowContext::swapBuffers();
    clear(), drawZigzag(GL_TRIANGLES);
    seePicture();
  }
}

}  // namespace
}  // namespace legacygl::test
