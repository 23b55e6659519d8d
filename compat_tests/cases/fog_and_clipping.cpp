// Fog, the colour sum and user clip planes.
#include <cmath>
#include "harness/queries.hpp"

#include "harness/scene.hpp"

namespace legacygl::test {
namespace {

void useFog(GLint mode) {
  glEnable(GL_FOG);
  glFogi(GL_FOG_MODE, mode);
  glFogfv(GL_FOG_COLOR, floats({0.9F, 0.1F, 0.4F, 0.3F}));
  glFogf(GL_FOG_DENSITY, 0.3F);
  glFogf(GL_FOG_START, 2.2F);
  glFogf(GL_FOG_END, 3.3F);
}

COMPARED(Fog, EachMode) {
  usePerspective();
  for (GLenum mode : {GL_LINEAR, GL_EXP, GL_EXP2}) during({mode}), useFog(static_cast<GLint>(mode)), seeMeshes();
  seeMeshes(kOutline, GL_POINTS);
}

COMPARED(Fog, Coordinates) {
  useFog(GL_LINEAR);
  glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
  glFogCoordf(2.7F);
  seeMeshes();
  clear();
  glBegin(GL_TRIANGLES);
  glFogCoordf(1), glVertex2f(-0.9F, -0.8F), glFogCoordf(3), glVertex2f(0.9F, -0.7F), glFogCoordf(4), glVertex2f(0, 1);
  glEnd();
  seePicture();
}

COMPARED(Fog, ChangesBetweenDraws) {
  glTranslatef(0, 0, -0.8F);
  useFog(GL_EXP);
  drawQuad();
  glFogf(GL_FOG_DENSITY, 2);
  drawZigzag(GL_QUADS);
  glDisable(GL_FOG);
  drawZigzag(GL_TRIANGLES);
  seePicture();
}

COMPARED(ColourSum, AddsTheSecondaryColourOnlyWhenEnabled) {
  glSecondaryColor3f(0.4F, 0, 0.2F);
  seeMeshes();
  glEnable(GL_COLOR_SUM);
  seeMeshes();
}

COMPARED(ClipPlanes, EachPlaneCutsInEyeSpace) {
  usePerspective();
  for (GLenum plane = GL_CLIP_PLANE0; plane < GL_CLIP_PLANE0 + 8; ++plane) {
    glRotatef(45, 0, 0, 1);
    glClipPlane(plane, doubles({1, 0, 0.3, 0.55}));
    glEnable(plane);
  }
  glRotatef(20, 0, 1, 0);
  seeMeshes();
  seeMeshes(kOutline, GL_LINES);
  seeMeshes(kOutline, GL_POINTS);
}

COMPARED(ClipPlanes, ChangeBetweenDraws) {
  glEnable(GL_CLIP_PLANE3);
  glClipPlane(GL_CLIP_PLANE3, doubles({1, 0.3, 0, -0.2}));
  drawQuad();
  glClipPlane(GL_CLIP_PLANE3, doubles({-1, 0.2, 0, -0.2}));
  drawZigzag(GL_POLYGON);
  seePicture();
}

COMPARED(ClipPlanes, NearAndFarPlanesCutToo) {
  glScalef(1, 1, 4);
  seeMeshes();
}

COMPARED(ClipPlanes, TheCutIsAnEdgeOfAnOutline) {
  glPolygonMode(GL_FRONT_AND_BACK, GL_LINE), glEnable(GL_CLIP_PLANE0);
  for (int turn = 0; turn < 12; ++turn) {
    glClipPlane(GL_CLIP_PLANE0, doubles({std::cos(turn), std::sin(turn), 0, 0.13}));
    clear(), drawZigzag(GL_TRIANGLES, 3), seePicture(kOutline);
  }
}

/// Section 6.1.15. Mesa goes on clipping by the plane that was popped.
SPECIFIED(ClipPlanes, APoppedOneCutsNoMore) {
  glEnable(GL_CLIP_PLANE1), glPushAttrib(GL_TRANSFORM_BIT), glClipPlane(GL_CLIP_PLANE1, doubles({1, 0, 0, 0}));
  glRecti(-1, -1, 1, 0), glPopAttrib(), glRecti(-1, 0, 1, 1);
  requirePixel(9, 9, 0), requirePixel(9, 50, 0xffffff);
}

}  // namespace
}  // namespace legacygl::test
