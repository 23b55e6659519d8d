// The matrix stacks, and unusual matrices.
#include "harness/queries.hpp"
#include "harness/scene.hpp"

namespace legacygl::test {
namespace {

COMPARED(Matrices, EveryCallOnEveryStack) {
  const GLfloat* single = signedNoise(1);
  const std::vector<GLdouble> twice(single + 16, single + 32);
  for (GLenum mode : {GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE}) {
    during({mode});
    glMatrixMode(mode);
    const auto look = [](Place place = {}) {
      for (GLenum name : {GL_MODELVIEW_MATRIX, GL_PROJECTION_MATRIX, GL_TEXTURE_MATRIX}) {
        seeAll(getState(name), 1e-5, place);
      }
    };
    glTranslatef(1, 2, 3), glRotatef(40, 1, 2, 3), glScalef(2, -1, 0.5F), look();
    glPushMatrix();
    glTranslated(-1, 0.5, 2), glRotated(-400, 0, 0, -2), glScaled(1, 3, 0.25), look();
    glOrtho(-1, 2, -3, 4, -5, 6), glFrustum(-1, 2, -3, 4, 5, 6), look();
    glLoadMatrixf(single), glMultMatrixd(twice.data()), look();
    glLoadMatrixd(twice.data()), glMultMatrixf(single), look();
    glLoadTransposeMatrixf(single), glMultTransposeMatrixd(twice.data()), look();
    glLoadTransposeMatrixd(twice.data()), glMultTransposeMatrixf(single), look();
    glLoadIdentity(), look();
    glPopMatrix(), look();
  }
}

COMPARED(Matrices, RotationAboutEachAxisAndAboutNone) {
  for (const GLfloat* axis : {floats({3, 0, 0}), floats({0, -2, 0}), floats({0, 0, 0.1F}), floats({0, 0, 0})}) {
    glRotatef(70, axis[0], axis[1], axis[2]);
    seeAll(getState(GL_MODELVIEW_MATRIX));
  }
}

COMPARED(Matrices, EachUnitHasATextureStack) {
  glMatrixMode(GL_TEXTURE);
  glActiveTexture(GL_TEXTURE3);
  glPushMatrix();
  glScalef(2, 3, 4);
  for (GLenum unit : {GL_TEXTURE0, GL_TEXTURE3}) {
    glActiveTexture(unit);
    seeAll(getState(GL_TEXTURE_MATRIX));
    seeState(GL_TEXTURE_STACK_DEPTH);
  }
}

COMPARED(Matrices, SingularModelviewCastsAShadow) {
  usePerspective();
  glMultMatrixf(floats({3, 0, 0, 0, 0, 3, 0, 0, -0.5F, -1, 0, -1, 0, 0, 0, 3}));
  glDisable(GL_DEPTH_TEST);
  seeMeshes();
}

COMPARED(Matrices, MirrorTurnsFacesRound) {
  usePerspective();
  glEnable(GL_CULL_FACE);
  glCullFace(GL_FRONT);
  glScalef(-1, 1, 1);
  seeMeshes();
}

COMPARED(Matrices, ModelviewHoldsTheProjection) {
  glFrustum(-0.4, 0.4, -0.4, 0.4, 1, 6);
  glTranslatef(0, 0, -2.5F);
  glRotatef(50, 1, 0.3F, 0);
  loadTexture(1);
  glEnable(GL_TEXTURE_2D);
  seeMeshes();
}

COMPARED(Matrices, VertexAtInfinity) {
  usePerspective();
  glBegin(GL_TRIANGLES);
  glVertex4f(-1, -1, 0, 2);
  glVertex4f(1, 0, 0, 0);
  glVertex4f(0, 1, 0, 0);
  glEnd();
  seePicture();
}

COMPARED(Matrices, ViewportAndDepthRange) {
  glEnable(GL_DEPTH_TEST);
  glViewport(-8, 10, 50, 30);
  glDepthRange(0.9, 0.2);
  drawMesh(kSmallMesh, kImmediate);
  glViewport(30, 30, 60, 40);
  glDepthRange(-1, 0.5);
  drawMesh(kLargeMesh, kList);
  seePicture();
  seeDepthAndStencil();
}

/// Section 6.1.2. Mesa scales them like colours.
SPECIFIED(Matrices, AsIntegersAreRounded) {
  glMatrixMode(GL_TEXTURE), glActiveTexture(GL_TEXTURE1), glTranslatef(2.7F, -3.2F, 0);
  std::vector<GLint> values(16);
  glGetIntegerv(GL_TRANSPOSE_TEXTURE_MATRIX, values.data());
  REQUIRE(values[0] == 1 && values[3] == 3 && values[7] == -3);
}

}  // namespace
}  // namespace legacygl::test
