// Bezier curves and surfaces.
#include "harness/queries.hpp"
#include "harness/scene.hpp"
#include "harness/side.hpp"

namespace legacygl::test {
namespace {

void mapPatch() {
  std::vector<GLdouble> points;
  for (double y : {-0.8, 0.0, 0.8}) {
    for (double x : {-0.8, -0.3, 0.3, 0.8}) points.insert(points.end(), {x, y + x * x / 5, x * y - x * x});
  }
  glMap2d(GL_MAP2_VERTEX_3, 0, 1, 3, 4, 2, 4, 12, 3, points.data());
  glEnable(GL_MAP2_VERTEX_3);
  glMapGrid2f(5, 0, 1, 4, 2, 4);
}

COMPARED(Evaluators, CurveWithEveryAttribute) {
  glScalef(0.2F, 0.2F, 0.2F);
  glMapGrid1d(5, -1, 2);
  for (GLenum map : {GL_MAP1_VERTEX_3, GL_MAP1_COLOR_4, GL_MAP1_TEXTURE_COORD_1, GL_MAP1_TEXTURE_COORD_2,
                     GL_MAP1_TEXTURE_COORD_3, GL_MAP1_TEXTURE_COORD_4, GL_MAP1_VERTEX_4, GL_MAP1_INDEX}) {
    during({map});
    glMap1f(map, -1, 2, 5, 3 + static_cast<GLint>(map % 3), unitNoise(map));
    glEnable(map);
    beginFeedback(GL_4D_COLOR_TEXTURE);
    glEvalMesh1(GL_POINT, 1, 4);
    glBegin(GL_LINES), glEvalCoord1f(0.3F), glEvalCoord1dv(doubles({1.7})), glEvalPoint1(5), glEvalCoord1d(0), glEnd();
    seeFeedback();
  }
  if (onLegacyglSide()) requireNear(getState(GL_CURRENT_COLOR), {1, 1, 1, 1}, 0);  // Section 5.1; Mesa changes it.
}

COMPARED(Evaluators, SurfaceInEachMode) {
  mapPatch();
  glMap2f(GL_MAP2_COLOR_4, 0, 1, 4, 2, 2, 4, 8, 2, unitNoise(1)), glEnable(GL_MAP2_COLOR_4);
  glMap2f(GL_MAP2_TEXTURE_COORD_2, 0, 1, 2, 2, 2, 4, 4, 2, unitNoise(2)), glEnable(GL_MAP2_TEXTURE_COORD_2);
  loadTexture(1), glEnable(GL_TEXTURE_2D);
  for (GLenum mode : {GL_FILL, GL_LINE, GL_POINT}) {
    during({mode}), clear(), glEvalMesh2(mode, 0, 5, 1, 4), seePicture(mode == GL_FILL ? kFilled : kOutline);
  }
  clear(), glBegin(GL_TRIANGLES), glEvalCoord2f(0, 2), glEvalCoord2dv(doubles({1, 2.5})), glEvalPoint2(2, 4), glEnd();
  seePicture();
}

COMPARED(Evaluators, MappedAndAutomaticNormals) {
  mapPatch();
  glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_NORMALIZE);
  glMap2f(GL_MAP2_NORMAL, 0, 1, 3, 2, 2, 4, 6, 2, unitNoise(3));
  for (GLenum source : {GL_MAP2_NORMAL, GL_AUTO_NORMAL}) {
    glEnable(source), glEvalMesh2(GL_FILL, 0, 5, 0, 4), seePicture();
  }
  glMap2f(GL_MAP2_VERTEX_4, 0, 1, 4, 2, 2, 4, 8, 2,
          floats({-1, -1, 0, 1.2F, 1, -1, 1, 2, -1, 1, 0, 1.5F, 1, 1, -1, 1.1F}));
  glEnable(GL_MAP2_VERTEX_4), clear(), glEvalMesh2(GL_FILL, 0, 5, 0, 4), seePicture();
  // Section 5.1: evaluation leaves the current values alone. Mesa does not.
  if (onLegacyglSide()) requireNear(getState(GL_CURRENT_NORMAL), {0, 0, 1}, 0);
}

COMPARED(Evaluators, ControlPointsReadBack) {
  mapPatch();
  glMap1d(GL_MAP1_NORMAL, 1, 3, 4, 2, doubles({1.2, 2, 3, 0, 4, 5.7, 6}));
  for (GLenum first : {GL_MAP1_COLOR_4, GL_MAP2_COLOR_4}) {
    for (GLenum map = first; map <= first + 8; ++map) {
      for (GLenum query : {GL_COEFF, GL_ORDER, GL_DOMAIN}) {
        during({map, query});
        std::vector<GLdouble> real(40, 77);
        std::vector<GLint> whole(40, 77);
        glGetMapdv(map, query, real.data()), glGetMapiv(map, query, whole.data());
        seeAll(real), seeAll(whole);
      }
    }
  }
}

}  // namespace
}  // namespace legacygl::test
