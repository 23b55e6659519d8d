// The matrices that courses on transformation and viewing print.
#include "harness/queries.hpp"
#include "harness/scene.hpp"

namespace legacygl::test {
namespace {

void requireRows(const std::vector<double>& rows, Place place = {}) {
  requireNear(getState(GL_TRANSPOSE_MODELVIEW_MATRIX), rows, 1e-4, place);
  glLoadIdentity();
}

COMPARED(LectureFigures, Frustum) {
  glFrustum(-4, 4, -3, 3, 5, 80);
  requireRows({1.25, 0, 0, 0, 0, 1.6667, 0, 0, 0, 0, -1.1333, -10.6667, 0, 0, -1, 0});
}

COMPARED(LectureFigures, FrustumEqualsPerspective) {
  const std::vector<double> rows{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -3, -4, 0, 0, -1, 0};
  glFrustum(-1, 1, -1, 1, 1, 2);
  requireRows(rows);
  gluPerspective(90, 1, 1, 2);
  requireRows(rows);
}

COMPARED(LectureFigures, LookingDownTheAxisIsATranslation) {
  const std::vector<double> rows{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -14, 0, 0, 0, 1};
  gluLookAt(0, 0, 14, 0, 0, 0, 0, 1, 0);
  requireRows(rows);
  glTranslatef(0, 0, -14);
  requireRows(rows);
}

COMPARED(LectureFigures, LookAt) {
  gluLookAt(4, 4, 4, 0, 1, 4, 0, 1, 0);
  requireRows({0, 0, -1, 4, -0.6, 0.8, 0, -0.8, 0.8, 0.6, 0, -5.6, 0, 0, 0, 1});
}

COMPARED(LectureFigures, Rotation) {
  glRotatef(30, 1, 1, 1);
  requireRows({0.9107, -0.2440, 0.3333, 0, 0.3333, 0.9107, -0.2440, 0, -0.2440, 0.3333, 0.9107, 0, 0, 0, 0, 1});
}

COMPARED(LectureFigures, CallsMultiplyOnTheRight) {
  glFrustum(-4, 4, -3, 3, 5, 80);
  glTranslatef(0, 0, -14);
  glRotatef(30, 1, 1, 1);
  requireRows({1.1384, -0.3050, 0.4167, 0, 0.5556, 1.5178, -0.4067, 0, 0.2766, -0.3778, -1.0321, 5.2, 0.2440, -0.3333,
               -0.9107, 14});
}

}  // namespace
}  // namespace legacygl::test
