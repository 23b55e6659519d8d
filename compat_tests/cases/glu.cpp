// Our six GLU functions against the system's, and the rest of the system's GLU on top of legacygl.
#include <array>
#include <cmath>
#include <memory>

#include "harness/queries.hpp"
#include "harness/scene.hpp"

namespace legacygl::test {
namespace {

void seeModelview(Place place = {}) {
  seeAll(getState(GL_MODELVIEW_MATRIX), 1e-5, place);
  glLoadIdentity();
}

COMPARED(Glu, ViewingMatrices) {
  std::array<GLint, 4> viewport{3, 5, 640, 480};
  for (const GLfloat* n = signedNoise(1); n < signedNoise(1) + 180; n += 9) {
    glScalef(1, 2, 3);
    gluLookAt(n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8]), seeModelview();
    gluPerspective(90 + 80 * n[0], 1.5 + n[1], 1.1 + n[2], 50 + 40 * n[3]), seeModelview();
    gluOrtho2D(n[0] - 2, n[1] + 2, n[2] + 2, n[3] - 2), seeModelview();
    gluPickMatrix(300 * n[0], 200 * n[1], 5 + n[2], 4 + n[3], viewport.data()), seeModelview();
  }
}

COMPARED(Glu, DegenerateViews) {
  std::array<GLint, 4> viewport{0, 0, 64, 64};
  gluLookAt(1, 2, 3, 1, 2, 3, 0, 1, 0), seeModelview();
  gluLookAt(0, 5, 0, 0, 0, 0, 0, 1, 0), seeModelview();
  gluLookAt(1, 2, 3, 0, 0, 0, 0, 0, 0), seeModelview();
  gluPerspective(0, 1, 1, 2), seeModelview();
  gluPerspective(60, 0, 1, 2), seeModelview();
  gluPerspective(60, 1, 2, 2), seeModelview();
  gluPerspective(60, 1, 0, 2), seeModelview();
  gluPickMatrix(1, 1, 0, 5, viewport.data()), seeModelview();
  gluOrtho2D(1, 1, 0, 1), seeError(), seeModelview();
}

COMPARED(Glu, ProjectAndUnProject) {
  usePerspective();
  const std::vector<double> projection = getState(GL_PROJECTION_MATRIX);
  const GLint* viewport = ints({3, 5, 640, 480});
  for (const auto& modelview : {getState(GL_MODELVIEW_MATRIX), std::vector<double>(16)}) {
    for (const GLfloat* n = unitNoise(2); n < unitNoise(2) + 30; n += 3) {
      for (auto* convert : {gluProject, gluUnProject}) {
        std::array<double, 3> result{};
        see(convert(n[0], n[1], n[2], modelview.data(), projection.data(), viewport, &result[0], &result[1],
                    &result[2]));
        seeAll(result, 1e-4);
      }
    }
  }
}

void useLitPerspective() {
  usePerspective();
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
}

COMPARED(Glu, Quadrics) {
  useLitPerspective();
  loadTexture(3);
  glEnable(GL_TEXTURE_2D);
  const std::unique_ptr<GLUquadric, void (*)(GLUquadric*)> quadric(gluNewQuadric(), gluDeleteQuadric);
  gluQuadricTexture(quadric.get(), GL_TRUE);
  for (GLenum style : {GLU_FILL, GLU_LINE, GLU_SILHOUETTE, GLU_POINT}) {
    during({style});
    const Match match = style == GLU_FILL ? kFilled : kOutline;
    gluQuadricDrawStyle(quadric.get(), style);
    clear(), gluSphere(quadric.get(), 0.9, 10, 7), seePicture(match);
    clear(), gluCylinder(quadric.get(), 0.8, 0.3, 0.9, 9, 2), seePicture(match);
    clear(), gluPartialDisk(quadric.get(), 0.3, 1, 8, 2, 20, 250), seePicture(match);
  }
}

COMPARED(Glu, TessellatorFillsAPolygonWithAHole) {
  using Callback = void (*)();
  const std::unique_ptr<GLUtesselator, void (*)(GLUtesselator*)> tessellator(gluNewTess(), gluDeleteTess);
  gluTessCallback(tessellator.get(), GLU_TESS_BEGIN, reinterpret_cast<Callback>(glBegin));
  gluTessCallback(tessellator.get(), GLU_TESS_EDGE_FLAG, reinterpret_cast<Callback>(glEdgeFlag));
  gluTessCallback(tessellator.get(), GLU_TESS_VERTEX, reinterpret_cast<Callback>(glVertex3dv));
  gluTessCallback(tessellator.get(), GLU_TESS_END, glEnd);
  std::vector<std::vector<std::array<double, 3>>> contours{
      {{-0.9, -0.8}, {0.1, -0.5}, {0.9, -0.9}, {0.6, 0.9}, {-0.7, 0.7}}, {{-0.3, -0.2}, {0.4, 0}, {0, 0.5}}};
  for (GLenum mode : {GL_FILL, GL_LINE}) {
    clear();
    glPolygonMode(GL_FRONT_AND_BACK, mode);
    gluTessBeginPolygon(tessellator.get(), nullptr);
    for (auto& contour : contours) {
      gluTessBeginContour(tessellator.get());
      for (auto& point : contour) gluTessVertex(tessellator.get(), point.data(), point.data());
      gluTessEndContour(tessellator.get());
    }
    gluTessEndPolygon(tessellator.get());
    seePicture(mode == GL_FILL ? kFilled : kOutline);
  }
}

COMPARED(Glu, NurbsSurfaceAndCurve) {
  useLitPerspective();
  glEnable(GL_AUTO_NORMAL);
  std::array<GLfloat, 8> knots{0, 0, 0, 0, 1, 1, 1, 1};
  std::vector<GLfloat> points;
  for (float x : {-0.9F, -0.3F, 0.3F, 0.9F}) {
    for (float y : {-0.9F, -0.3F, 0.3F, 0.9F}) points.insert(points.end(), {x, y, std::cos(3 * x) * std::sin(2 * y)});
  }
  const std::unique_ptr<GLUnurbs, void (*)(GLUnurbs*)> nurbs(gluNewNurbsRenderer(), gluDeleteNurbsRenderer);
  gluNurbsProperty(nurbs.get(), GLU_SAMPLING_TOLERANCE, 8);
  gluBeginSurface(nurbs.get());
  gluNurbsSurface(nurbs.get(), 8, knots.data(), 8, knots.data(), 12, 3, points.data(), 4, 4, GL_MAP2_VERTEX_3);
  gluEndSurface(nurbs.get());
  seePicture();
  clear(), glNormal3f(0, 0, 1);
  gluBeginCurve(nurbs.get());
  gluNurbsCurve(nurbs.get(), 8, knots.data(), 3, points.data(), 4, GL_MAP1_VERTEX_3);
  gluEndCurve(nurbs.get());
  seePicture(kOutline);
}

COMPARED(Glu, MipmapBuilder) {
  REQUIRE(gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 100, 60, GL_RGB, GL_UNSIGNED_BYTE, noise(4)) == 0);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR), glEnable(GL_TEXTURE_2D);
  drawQuad(0, 2);
  seePicture();
  glGetTexImage(GL_TEXTURE_2D, 3, GL_RGBA, GL_UNSIGNED_BYTE, output());
  seeOutputBytes();
}

}  // namespace
}  // namespace legacygl::test
