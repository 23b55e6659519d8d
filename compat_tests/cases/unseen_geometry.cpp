// Primitives that cannot show may be kept from the driver. No pixel and no count may tell.
#include <cmath>
#include <vector>

#include "harness/queries.hpp"
#include "harness/scene.hpp"

namespace legacygl::test {
namespace {

template <class Draw>
double countOf(GLenum target, Draw draw) {
  GLuint query = 0;
  GLuint count = 0;
  glGenQueries(1, &query), glBeginQuery(target, query), draw(), glEndQuery(target);
  glGetQueryObjectuiv(query, GL_QUERY_RESULT, &count);
  return count;
}

/// Many thin pieces round a rim that leaves the view. It is longer than any part that is worked on at once.
void drawRim(GLenum mode, Path path) {
  constexpr int kCount = 5003;
  std::vector<GLfloat> places;
  for (int i = 0; i < kCount; ++i) {
    const bool isFan = mode == GL_TRIANGLE_FAN || mode == GL_POLYGON;
    const bool inner = !isFan && (mode == GL_QUADS ? (i + 1) / 2 : i) % 2 == 0;
    const double radius = inner ? 0.5 : 1.2;
    places.insert(places.end(), {GLfloat(radius * std::cos(i * 0.00125)), GLfloat(radius * std::sin(i * 0.00125))});
  }
  glVertexPointer(2, GL_FLOAT, 0, places.data()), glEnableClientState(GL_VERTEX_ARRAY);
  if (path == kList) glNewList(1, GL_COMPILE);
  glDrawArrays(mode, 0, kCount);
  if (path == kList) glEndList(), glCallList(1);
}

COMPARED(UnseenGeometry, ThinPiecesOfEveryPrimitiveLeaveNoGap) {
  for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; ++mode) {
    for (Path path : {kArrays, kList}) {
      during({mode, path}), clear(), drawRim(mode, path);
      seePicture(mode < GL_TRIANGLES ? kOutline : kFilled);
    }
  }
}

COMPARED(UnseenGeometry, MeshesFinerThanPixelsKeepTheirShape) {
  usePerspective(), glEnable(GL_CULL_FACE), glRotatef(35, 1, 0, 0);
  for (GLenum culled : {GL_BACK, GL_FRONT}) {
    for (Path path : kEveryPath) {
      during({culled, path}), clear(), glCullFace(culled), glFrontFace(culled == GL_BACK ? GL_CCW : GL_CW);
      drawMesh(90, path), seePicture();
    }
  }
}

COMPARED(UnseenGeometry, AListBeyondTheFarPlaneShowsWhenDepthIsClamped) {
  if (!offers("GL_ARB_depth_clamp")) skip("the driver cannot clamp depth");
  glTranslatef(0, 0, 5), drawMesh(kLargeMesh, kList), requirePixel(kSize / 2, kSize / 2, 0);
  glEnable(GL_DEPTH_CLAMP), drawMesh(kLargeMesh, kList), seePicture();
}

COMPARED(UnseenGeometry, AQueryCountsPrimitivesThatDoNotShow) {
  skipBefore("3.0");
  const std::string renderer = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
  if (renderer == "softpipe") skip("softpipe answers this query with 0, on its own legacy path too");
  glTranslatef(5, 0, 0);
  for (Path path : kEveryPath) {
    const double count = countOf(GL_PRIMITIVES_GENERATED, [&] { drawMesh(kLargeMesh, path, GL_TRIANGLES); });
    during({path}), requireNear({count}, {4.0 * kLargeMesh * kLargeMesh / 3}, 0);
  }
}

}  // namespace
}  // namespace legacygl::test
