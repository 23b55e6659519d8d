// The render modes that report geometry instead of drawing it.
#include <array>

#include "harness/queries.hpp"
#include "harness/scene.hpp"

namespace legacygl::test {
namespace {

COMPARED(Selection, RecordsNamesAndDepths) {
  usePerspective();
  beginSelection();
  glInitNames(), glPushName(1);
  for (Path path : kEveryPath) {
    glLoadName(path), glPushName(100 + path), drawMesh(path % 2 ? kSmallMesh : kLargeMesh, path), glPopName();
    glTranslatef(0.6F, 0, -0.3F);
  }
  glTranslatef(50, 0, 0), glLoadName(9), drawQuad();
  seeSelection();
  requirePixel(32, 32, 0);
}

COMPARED(Selection, PicksWithinASmallRegion) {
  std::array<GLint, 4> viewport{0, 0, kSize, kSize};
  for (double x : {8, 20, 32, 44}) {
    glMatrixMode(GL_PROJECTION), glLoadIdentity(), gluPickMatrix(x, 50, 5, 5, viewport.data());
    beginSelection();
    glPushName(0);
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; ++mode) glLoadName(mode), drawZigzag(mode);
    seeSelection();
  }
}

COMPARED(Selection, ClipsAndCulls) {
  glEnable(GL_CULL_FACE), glEnable(GL_CLIP_PLANE2), glClipPlane(GL_CLIP_PLANE2, doubles({1, 0, 0, -0.2}));
  beginSelection();
  glPushName(1), drawMesh(kSmallMesh, kImmediate);
  glLoadName(2), glRectf(0.9F, 0, 0.3F, 0.5F);
  glLoadName(3), glRectf(-0.9F, 0, 0, 0.5F);
  glLoadName(4), glRasterPos3f(0.5F, 0, 0.3F);
  seeSelection();
}

COMPARED(Selection, OverflowIsReportedAndWritesNothingBeyond) {
  for (GLsizei size : {1, 3, 4, 7, 8}) {
    std::vector<GLuint> buffer(12, 77);
    glSelectBuffer(size, buffer.data());
    glRenderMode(GL_SELECT);
    glPushName(5), drawQuad(), glLoadName(6), drawQuad();
    see(glRenderMode(GL_RENDER)), seeAll(buffer);
  }
}

COMPARED(Selection, NamesAreIgnoredWhileRendering) {
  glPushName(1), glLoadName(2), glPopName(), glPopName();
  seeState(GL_NAME_STACK_DEPTH), seeError();
}

COMPARED(Feedback, EachTypeAndPrimitive) {
  usePerspective();
  glTexCoord4f(1, 2, 3, 4);
  for (GLenum type : {GL_2D, GL_3D, GL_3D_COLOR, GL_3D_COLOR_TEXTURE, GL_4D_COLOR_TEXTURE}) {
    for (GLenum mode : {GL_POINTS, GL_LINES, GL_LINE_STRIP, GL_LINE_LOOP, GL_TRIANGLES}) {
      during({type, mode});
      beginFeedback(type), glPassThrough(42), drawZigzag(mode, 6), seeFeedback();
    }
  }
}

COMPARED(Feedback, IsLitAndRunsListsArraysAndEvaluators) {
  usePerspective();
  glScalef(0.5F, 0.5F, 0.5F);
  glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_TEXTURE_GEN_T);
  glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 4, signedNoise(1)), glEnable(GL_MAP1_VERTEX_3), glMapGrid1f(4, 0, 1);
  loadTexture(1), glEnable(GL_TEXTURE_2D);
  beginFeedback(GL_3D_COLOR_TEXTURE);
  for (Path path : kEveryPath) drawMesh(1, path, GL_LINES);
  glEvalMesh1(GL_LINE, 0, 4);
  seeFeedback();
}

COMPARED(Feedback, ClipsLinesAndCullsTriangles) {
  glEnable(GL_CULL_FACE);
  beginFeedback(GL_3D_COLOR);
  glFrontFace(GL_CW), drawZigzag(GL_TRIANGLES);
  glFrontFace(GL_CCW), drawZigzag(GL_TRIANGLES, 3);
  glScalef(1.6F, 1.3F, 1), drawZigzag(GL_POINTS);
  glBegin(GL_LINES), glColor3f(1, 0, 0), glVertex2f(0, 0), glColor3f(0, 1, 0), glVertex3f(2, 1, 0.5F), glEnd();
  seeFeedback();
}

COMPARED(Feedback, PixelOperationsGiveTokens) {
  glColor3f(0.5F, 0.25F, 1), glRasterPos2f(0.25F, 0.5F);
  beginFeedback(GL_3D_COLOR);
  glBitmap(8, 1, 0, 0, 3, 4, noise(1)), glDrawPixels(1, 1, GL_RGB, GL_FLOAT, unitNoise(1));
  glCopyPixels(0, 0, 1, 1, GL_COLOR);
  seeFeedback();
}

COMPARED(Feedback, OverflowIsReportedAndWritesNothingBeyond) {
  for (GLsizei size : {1, 5, 6}) {
    std::vector<GLfloat> buffer(9, 77);
    glFeedbackBuffer(size, GL_2D, buffer.data());
    glRenderMode(GL_FEEDBACK);
    drawZigzag(GL_POINTS, 2);
    see(glRenderMode(GL_RENDER)), seeAll(buffer, 1e-4);
  }
}

/// Section 5.3. Mesa gives GL_LINE_TOKEN for both.
SPECIFIED(Feedback, TellsWhereTheStippleStartsAfresh) {
  std::array<GLfloat, 10> buffer{};
  glFeedbackBuffer(buffer.size(), GL_2D, buffer.data());
  glRenderMode(GL_FEEDBACK), drawZigzag(GL_LINE_STRIP, 3);
  REQUIRE(glRenderMode(GL_RENDER) == 10 && buffer[0] == GL_LINE_RESET_TOKEN && buffer[5] == GL_LINE_TOKEN);
}

/// Section 2.7: a current value stays until it is set again. Mesa loses this one.
SPECIFIED(Feedback, LeavesItsSecondaryColourCurrent) {
  glEnable(GL_COLOR_SUM), glColor3f(0, 0, 1), beginFeedback(GL_2D);
  glBegin(GL_LINES), glSecondaryColor3f(1, 0, 0), glVertex2f(0, 0), glEnd();
  glRenderMode(GL_RENDER), glRecti(-1, -1, 1, 1);
  requirePixel(9, 9, 0xff00ff);
}

}  // namespace
}  // namespace legacygl::test
