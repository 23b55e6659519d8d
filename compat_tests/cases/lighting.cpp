// The lighting model, on small and large meshes by every path.
#include "harness/queries.hpp"
#include "harness/scene.hpp"
#include "harness/side.hpp"

namespace legacygl::test {
namespace {

void lightTheScene() {
  usePerspective();
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glLightfv(GL_LIGHT0, GL_POSITION, floats({0.4F, 0.3F, 1, 0}));
  glMaterialfv(GL_FRONT, GL_SPECULAR, floats({0.7F, 0.5F, 0.3F, 1}));
  glMaterialf(GL_FRONT, GL_SHININESS, 12);
}

COMPARED(Lighting, Directional) {
  lightTheScene();
  seeMeshes();
}

COMPARED(Lighting, NoLightLeavesAmbientAndEmission) {
  glEnable(GL_LIGHTING);
  glLightModelfv(GL_LIGHT_MODEL_AMBIENT, floats({1, 2, 0.5F, 1}));
  glMaterialfv(GL_FRONT, GL_EMISSION, floats({0.1F, 0, 0.4F, 0}));
  glMaterialfv(GL_FRONT, GL_DIFFUSE, floats({1, 1, 1, 0.4F}));
  seeMeshes();
}

COMPARED(Lighting, AttenuatedSpotWithLocalViewer) {
  lightTheScene();
  glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
  glLightfv(GL_LIGHT0, GL_POSITION, floats({0.4F, 0.2F, 2.6F, 2}));
  glLightfv(GL_LIGHT0, GL_AMBIENT, floats({1, 0, 0.5F, 1}));
  glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, floats({-0.3F, 0.1F, -2}));
  glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 33);
  glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 5);
  glLightf(GL_LIGHT0, GL_CONSTANT_ATTENUATION, 0.5F);
  glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.2F);
  glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, 0.1F);
  glRotatef(20, 0, 1, 0);
  seeMeshes();
}

COMPARED(Lighting, EightLights) {
  lightTheScene();
  const GLfloat* n = unitNoise(1);
  for (GLenum light = GL_LIGHT0; light <= GL_LIGHT7; ++light, n += 3) {
    glEnable(light);
    glLightfv(light, GL_DIFFUSE, floats({n[0] / 3, n[1] / 3, n[2] / 3, 1}));
    glLightfv(light, GL_POSITION, floats({n[1] * 4 - 2, n[2] * 4 - 2, 1, static_cast<float>(light % 2)}));
  }
  seeMeshes();
}

COMPARED(Lighting, TwoSided) {
  lightTheScene();
  glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
  glMaterialfv(GL_BACK, GL_AMBIENT_AND_DIFFUSE, floats({0.9F, 0.2F, 0.1F, 0.5F}));
  glRotatef(55, 0, 1, 0);
  seeMeshes();
  glFrontFace(GL_CW);
  glShadeModel(GL_FLAT);
  seeMeshes();
  glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  clear(), drawMesh(kSmallMesh, kImmediate), seePicture(kOutline);
}

COMPARED(Lighting, LinesAndPointsUseTheFrontMaterial) {
  lightTheScene();
  glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
  glMaterialfv(GL_BACK, GL_EMISSION, floats({1, 0, 0, 1}));
  glFrontFace(GL_CW);
  seeMeshes(kOutline, GL_LINES);
  seeMeshes(kOutline, GL_POINTS);
}

void seeTracking(GLenum face, GLenum mode, bool tracks = true) {
  glPushAttrib(GL_LIGHTING_BIT);
  glColorMaterial(face, mode);
  if (tracks) glEnable(GL_COLOR_MATERIAL);
  seeMeshes();
  glPopAttrib();
}

/// Mesa's colours are erratic when only the back tracks the colour, so it is asked for each face's share separately.
void seeBackTracking(GLenum mode) {
  glEnable(GL_CULL_FACE);
  glCullFace(GL_FRONT), seeTracking(onLegacyglSide() ? GL_BACK : GL_FRONT_AND_BACK, mode);
  glCullFace(GL_BACK), seeTracking(GL_BACK, mode, onLegacyglSide());
  glDisable(GL_CULL_FACE);
}

COMPARED(Lighting, ColourMaterial) {
  lightTheScene();
  glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
  glRotatef(55, 0, 1, 0);
  for (GLenum mode : {GL_EMISSION, GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_AMBIENT_AND_DIFFUSE}) {
    during({mode});
    seeTracking(GL_FRONT, mode), seeTracking(GL_FRONT_AND_BACK, mode), seeBackTracking(mode);
  }
}

/// Section 2.13.3. Mesa loses the green and blue.
SPECIFIED(Lighting, BackAmbientTracksTheColour) {
  glEnable(GL_LIGHTING), glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
  glColorMaterial(GL_BACK, GL_AMBIENT), glEnable(GL_COLOR_MATERIAL), glColor3f(0.5F, 1, 2), glRecti(1, -1, -1, 1);
  requirePixel(9, 9, 0x1a3366);
}

COMPARED(Lighting, TrackedColourStaysInTheMaterial) {
  glColor3f(0.1F, 0.9F, 0.3F);
  glEnable(GL_COLOR_MATERIAL);
  seeEveryState();
  glColor3f(0.8F, 0.1F, 0.3F);
  glMaterialfv(GL_FRONT, GL_DIFFUSE, floats({0, 0, 1, 1}));
  glDisable(GL_COLOR_MATERIAL);
  glColor3f(1, 1, 1);
  seeEveryState();
}

COMPARED(Lighting, NormalsUnderScale) {
  lightTheScene();
  for (const GLfloat* scale : {floats({0.7F, 0.7F, 0.7F}), floats({1.2F, 0.6F, 1.6F})}) {
    for (GLenum remedy : {GL_DITHER, GL_NORMALIZE, GL_RESCALE_NORMAL}) {
      during({remedy});
      glPushMatrix();
      glScalef(scale[0], scale[1], scale[2]);
      glEnable(remedy);
      seeMeshes();
      glDisable(remedy);
      glPopMatrix();
    }
  }
}

COMPARED(Lighting, LongNormalsBrightenTheHighlight) {
  lightTheScene();
  glScalef(0.9F, 0.9F, 0.9F);
  glMaterialfv(GL_FRONT, GL_SPECULAR, floats({0.05F, 0.1F, 0, 1}));
  glMaterialf(GL_FRONT, GL_SHININESS, 20);
  seeMeshes();
}

COMPARED(Lighting, SeparateSpecularIsAddedAfterTexturing) {
  lightTheScene();
  loadTexture(2);
  glEnable(GL_TEXTURE_2D);
  glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
  seeMeshes();
}

COMPARED(Lighting, MaterialChangesInsideABlock) {
  lightTheScene();
  glBegin(GL_TRIANGLE_STRIP);
  const GLfloat* n = unitNoise(3);
  for (int i = 0; i < 8; ++i, n += 4) {
    glMaterialfv(GL_FRONT, i % 3 ? GL_DIFFUSE : GL_EMISSION, n);
    glMaterialf(GL_FRONT, GL_SHININESS, 20 * n[0]);
    glVertex2d(i / 4.0 - 0.9, i % 2 ? -0.8 : 0.8);
  }
  glEnd();
  seePicture();
  seeEveryState();
}

COMPARED(Lighting, LightsAndMaterialsChangeBetweenDraws) {
  lightTheScene();
  glScalef(0.5F, 0.5F, 0.5F);
  glEnable(GL_NORMALIZE);
  const GLfloat* n = unitNoise(4);
  for (Path path : kEveryPath) {
    glRotatef(90, 0, 0, 1);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, n += 4);
    glMaterialfv(GL_FRONT, GL_AMBIENT, n += 4);
    glPushMatrix(), glTranslatef(0.9F, 0.9F, 0), drawMesh(kSmallMesh, path), glPopMatrix();
  }
  seePicture();
}

COMPARED(Lighting, PositionsAndPlanesAreTransformedWhenSet) {
  glTranslatef(1, 2, 3), glRotatef(50, 1, 0, 1), glScalef(1, 2, 3);
  glLightfv(GL_LIGHT1, GL_POSITION, floats({1, 2, 3, 1}));
  glLightiv(GL_LIGHT1, GL_SPOT_DIRECTION, ints({1, 2, 3}));
  glClipPlane(GL_CLIP_PLANE1, doubles({1, 2, 3, 4}));
  glTexGenfv(GL_T, GL_EYE_PLANE, floats({1, 2, 3, 4}));
  glTexGenfv(GL_T, GL_OBJECT_PLANE, floats({1, 2, 3, 4}));
  glLoadIdentity();
  seeEveryState();
}

}  // namespace
}  // namespace legacygl::test
