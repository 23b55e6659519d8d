// Display lists: what they capture, inherit and leave behind.
#include <algorithm>
#include <cmath>

#include "harness/queries.hpp"
#include "harness/scene.hpp"
#include "harness/side.hpp"
#include "harness/window.hpp"

namespace legacygl::test {
namespace {

template <class Calls>
void compile(GLuint list, Calls calls) {
  glNewList(list, GL_COMPILE);
  calls();
  glEndList();
}

void emitCorners() { glVertex2f(-0.9F, -0.8F), glVertex2f(0.8F, -0.7F), glVertex2f(0.1F, 0.9F); }

/// Where Mesa's lists lose attributes (against section 5.4), it runs the calls themselves.
template <class Calls>
auto asList(GLuint list, Calls calls) {
  if (onLegacyglSide()) compile(list, calls);
  return [=] { onLegacyglSide() ? glCallList(list) : calls(); };
}

COMPARED(Lists, InheritWhatTheyDoNotSetAndLeaveTheirOwnBehind) {
  const auto call = asList(1, [] {
    glBegin(GL_TRIANGLES);
    glVertex2f(-0.9F, -0.8F), glColor3f(0, 0, 1), glVertex2f(0.8F, -0.7F), glVertex2f(0.1F, 0.9F);
    glNormal3f(0, 1, 0), glTexCoord2f(3, 4);
    glEnd();
    glScalef(0.6F, 0.6F, 1);
  });
  glColor3f(1, 0, 0), call(), glColor3f(0, 1, 0), call(), call();
  seePicture(), seeEveryState();
}

COMPARED(Lists, LargeOnesInheritTheStateOfEachCall) {
  compile(1, [] {
    glBegin(GL_TRIANGLES);
    for (const GLfloat* n = signedNoise(1); n < signedNoise(1) + 3000; n += 2) {
      glVertex2fv(n), glVertex2f(n[0] + 0.1F, n[1]), glVertex2f(n[0], n[1] + 0.1F);
    }
    glEnd();
  });
  const auto look = [](Place place = {}) { clear(), glCallList(1), seePicture(kFilled, place); };
  glColor3f(1, 0.5F, 0), look();
  glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glNormal3f(0, 0.6F, 0.8F), look();
  glEnable(GL_COLOR_MATERIAL), look();
  loadTexture(1), glEnable(GL_TEXTURE_2D), glTexCoord2f(0.3F, 0.6F), look();
  glPolygonMode(GL_FRONT, GL_LINE), clear(), glCallList(1), seePicture(kOutline);
  beginSelection(), glPushName(4), glCallList(1), seeSelection();
}

COMPARED(Lists, CompilingChangesNoState) {
  const std::vector<double> before = snapshot();
  compile(1, [] {
    glColor3f(1, 0, 0), glEnable(GL_FOG), glTranslatef(1, 2, 3), glBindTexture(GL_TEXTURE_2D, 4), glLineWidth(3);
    glMaterialf(GL_FRONT, GL_SHININESS, 9), glPushAttrib(GL_ALL_ATTRIB_BITS), glRasterPos2f(0.1F, 0), drawQuad();
  });
  REQUIRE(snapshot() == before);
  requirePixel(32, 32, 0);
  glCallList(1);
  seeEveryState();
}

COMPARED(Lists, CompileAndExecuteDoesBoth) {
  glNewList(7, GL_COMPILE_AND_EXECUTE);
  glScalef(0.7F, 0.7F, 1), drawZigzag(GL_POLYGON);
  seeState(GL_LIST_INDEX), seeState(GL_LIST_MODE), seeAll(getState(GL_MODELVIEW_MATRIX));
  glEndList();
  glCallList(7);
  seePicture();
}

COMPARED(Lists, SomeCommandsRunAtOnce) {
  compile(1, [] {
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1), glEnableClientState(GL_COLOR_ARRAY), glClientActiveTexture(GL_TEXTURE1);
    glBindBuffer(GL_ARRAY_BUFFER, 3), glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, 8, 8, 0, GL_RGB, GL_UNSIGNED_BYTE, nullptr);
  });
  seeEveryState();
  GLint width = 0;
  glGetTexLevelParameteriv(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
  REQUIRE(width == 8);
}

COMPARED(Lists, CopyArraysAndImagesUnderThePixelStoreOfThatMoment) {
  std::vector<GLfloat> numbers(unitNoise(1), unitNoise(1) + 64);
  std::vector<GLubyte> bytes(noise(1), noise(1) + 2048);
  glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, 0, numbers.data());
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 37), glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3);
  compile(1, [&] {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, bytes.data());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(GL_TEXTURE_2D), drawQuad(), glDisable(GL_TEXTURE_2D);
    glWindowPos2i(3, 3), glDrawPixels(9, 9, GL_RGB, GL_UNSIGNED_BYTE, bytes.data());
    glWindowPos2i(3, 30), glBitmap(20, 9, 0, 0, 0, 0, bytes.data());
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 8);  // Mesa overruns its heap on a stipple that skips part of a byte.
    glPolygonStipple(bytes.data()), glEnable(GL_POLYGON_STIPPLE), glColor4fv(numbers.data());
    glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, ubytes({0, 1, 2, 5, 7, 9}));
    glLightfv(GL_LIGHT1, GL_DIFFUSE, numbers.data()), glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 4, numbers.data());
    glMap1f(GL_MAP1_VERTEX_3, 0, 2, 5, 3, numbers.data()), glLoadMatrixf(numbers.data());
  });
  std::ranges::fill(numbers, 0), std::ranges::fill(bytes, 0);
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 5), glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
  glCallList(1);
  seePicture(), seeEveryState();
}

COMPARED(Lists, MayHoldPartOfABlock) {
  const auto start = asList(1, [] { glBegin(GL_TRIANGLES), glColor3f(1, 0, 0); });
  const auto middle = asList(2, emitCorners);
  const auto finish =
      asList(3, [] { glColor3f(0, 1, 0), glVertex2f(-0.9F, 0.9F), glVertex2f(0, 0), glVertex2f(0.9F, 0.8F), glEnd(); });
  start(), middle(), finish();
  seePicture();
}

COMPARED(Lists, CallListsThatAreDefinedLaterOrNever) {
  compile(1, [] { glCallList(2), glCallList(99); });
  compile(2, [] { drawQuad(); });
  glCallList(1);
  compile(2, [] { drawZigzag(GL_TRIANGLES); });
  glCallList(1);
  glDeleteLists(2, 1);
  glCallList(1);
  seePicture();
}

COMPARED(Lists, ThatCallThemselvesStopAfter64Levels) {
  compile(1, [] { glTranslatef(1, 0, 0), glCallList(1); });
  glCallList(1);
  REQUIRE(getState(GL_MODELVIEW_MATRIX)[12] == 64);
}

/// Mesa tries to make all 2^64 calls.
SPECIFIED(Lists, ThatCallThemselvesTwiceComeToAnEnd) {
  compile(1, [] { glPushName(1), glCallList(1), glCallList(1), glPopName(); });
  compile(2, [] { glTranslatef(1, 0, 0), glCallList(2); });
  beginSelection();
  glInitNames(), glCallList(1);
  REQUIRE(getInteger(GL_NAME_STACK_DEPTH) == 0);
  glRenderMode(GL_RENDER), glCallList(2);
  REQUIRE(getState(GL_MODELVIEW_MATRIX)[12] == 64);
}

COMPARED(Lists, KeepTheirOldContentUntilTheNewIsComplete) {
  compile(1, [] { glTranslatef(1, 0, 0); });
  glNewList(1, GL_COMPILE_AND_EXECUTE), glCallList(1), glEndList();
  seeAll(getState(GL_MODELVIEW_MATRIX));
}

COMPARED(Lists, ErrorsAriseWhenTheyRun) {
  compile(1, [] { glEnable(kBadEnum), glLineWidth(2); });
  compile(2, [] { glLightfv(GL_LIGHT0, kBadEnum, floats({1, 1, 1, 1})); });
  compile(3, [] { glPopMatrix(); });
  requireError(GL_NO_ERROR, "compiling");
  for (GLuint list : {1, 2, 3}) glCallList(list), seeError();
  seeState(GL_LINE_WIDTH);
}

COMPARED(Lists, CallListsTakesEveryTypeAndTheBase) {
  for (GLuint list : {9, 11, 12, 268}) compile(list, [&] { glTranslated(list, 0, 0), glScalef(0.5F, 1, 1); });
  glListBase(10);
  glCallLists(2, GL_BYTE, keep<GLbyte>({-1, 2})), glCallLists(2, GL_UNSIGNED_BYTE, ubytes({2, 1}));
  glCallLists(2, GL_SHORT, keep<GLshort>({-1, 258})), glCallLists(1, GL_UNSIGNED_SHORT, keep<GLushort>({258}));
  seeAll(getState(GL_MODELVIEW_MATRIX)), glLoadIdentity();
  glCallLists(1, GL_INT, ints({-1})), glCallLists(1, GL_UNSIGNED_INT, uints({1})),
      glCallLists(1, GL_FLOAT, floats({2}));
  glCallLists(1, GL_2_BYTES, ubytes({1, 2})), glCallLists(1, GL_3_BYTES, ubytes({0, 1, 2}));
  compile(1, [] { glCallLists(2, GL_4_BYTES, ubytes({0, 0, 1, 2, 0, 0, 0, 2})); });
  glCallList(1), glListBase(9), glCallList(1);
  seeAll(getState(GL_MODELVIEW_MATRIX));
}

COMPARED(Lists, Names) {
  compile(2, [] {});
  const GLuint first = glGenLists(3);
  REQUIRE(first > 2 && glIsList(2) && glIsList(first) && glIsList(first + 2) && !glIsList(first + 3) && !glIsList(0));
  glDeleteLists(first + 1, 100);
  REQUIRE(glIsList(first) && !glIsList(first + 1) && glGenLists(0) == 0);
}

/// A long strip that winds out of the view in many colours.
void drawSpiral() {
  glBegin(GL_LINE_STRIP);
  for (int i = 0; i < 600; ++i) {
    const float turn = 0.04F * static_cast<float>(i);
    glColor3f(0.6F + 0.4F * std::sin(turn), 0.6F + 0.4F * std::cos(0.3F * turn), 1);
    glVertex2f(0.06F * turn * std::cos(turn), 0.06F * turn * std::sin(turn));
  }
  glEnd();
}

COMPARED(Lists, WideLines) {
  usePerspective(), compile(1, drawSpiral);
  for (const int width : {2, 3, 5}) {
    during({static_cast<GLenum>(width)});
    glLineWidth(static_cast<float>(width)), clear(), glCallList(1), seePicture(kOutline);
  }
  glLineWidth(3), glViewport(6, 4, 52, 56), clear(), glCallList(1), seePicture(kOutline);
  compile(2, [] { drawSpiral(), glBegin(GL_LINES), glVertex3f(0.3F, 0.3F, 0.2F), glVertex3f(-3, -2, 5), glEnd(); });
  during("with an end behind the eye");
  glViewport(0, 0, kSize, kSize), clear(), glCallList(2), seePicture(kOutline);
}

SPECIFIED(Lists, WideLinesLookAsTheyDoFromABlock) {
  usePerspective(), compile(1, drawSpiral);
  glLineWidth(3), glDisable(GL_DEPTH_TEST), glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  for (const bool smooth : {false, true}) {
    (smooth ? glEnable : glDisable)(GL_LINE_SMOOTH);
    clear(), drawSpiral();
    const Picture fromBlock = readPicture();
    clear(), glCallList(1);
    const Picture fromList = readPicture();
    int drawn = 0;
    int different = 0;
    for (std::size_t i = 0; i < fromBlock.rgba.size(); ++i) {
      drawn += fromBlock.rgba[i] != 0 ? 1 : 0;
      different += std::abs(fromBlock.rgba[i] - fromList.rgba[i]) > 8 ? 1 : 0;
    }
    REQUIRE(drawn > 1000 && different * 100 < drawn);
  }
}

COMPARED(Lists, OutlinesKeepTheirHiddenEdges) {
  compile(1, [] {
    glBegin(GL_QUADS);
    for (int cell = 0; cell < 144; ++cell) {
      for (const int corner : {0, 1, 3, 2}) {
        glEdgeFlag((cell + corner) % 3 != 0);
        glVertex2i(2 + 5 * (cell % 12) + 3 * (corner % 2), 2 + 5 * (cell / 12) + 3 * (corner / 2));
      }
    }
    glEnd();
  });
  usePixelCoordinates(), glTranslatef(0.4F, 0.4F, 0), glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  for (const float width : {1.0F, 2.0F}) glLineWidth(width), clear(), glCallList(1), seePicture(kOutline);
}

COMPARED(Lists, AreSharedBetweenContexts) {
  {
    const WindowContext other(&caseContext());
    compile(1, [] { drawMesh(kLargeMesh, kImmediate); });
    compile(2, [] { drawZigzag(GL_TRIANGLES); });
    glCallList(1), glFinish();
  }
  caseContext().makeCurrent();
  clear(), glCallList(1), glCallList(2);
  seePicture();
}

COMPARED(Lists, AnEmptyArrayDrawInOneIsAnErrorInsideABlock) {
  glNewList(1, GL_COMPILE), glDrawArrays(GL_POINTS, 0, 0), glEndList();
  glBegin(GL_POINTS), glCallList(1), glEnd();
  seeError();
}

COMPARED(Lists, ACallInsideOneMayChangeTheColour) {
  compile(1, [] { glColor3f(0, 1, 0); });
  compile(2, [] { glColor3f(1, 0, 0), glRectf(-1, -1, 0, 0), glCallList(1), glRectf(0, 0, 1, 1); });
  glCallList(2);
  seePicture();
}

/// Bands that call glMaterial in every place of a block: first, in the middle, last, and for another part.
void drawPaintedBands() {
  const auto paint = [](int number, GLenum part = GL_AMBIENT_AND_DIFFUSE) {
    glMaterialfv(GL_FRONT_AND_BACK, part, unitNoise(1) + std::ptrdiff_t{4} * number);
  };
  for (int band = 0; band < 8; ++band) {
    if (band % 3 == 1) paint(band);
    glBegin(GL_QUAD_STRIP);
    for (int i = 0; i < 40; ++i) {
      if (band != 3 && (i >= 6 || band % 2 == 0)) paint(band * 40 + i / 2);
      if (band == 6 && i == 20) paint(i, GL_EMISSION);
      glColor3ubv(noise(band) + i / 2), glNormal3d(0, i % 2 * 0.6, 0.8);
      glVertex2d((i - i % 2) / 19.0 - 1, (band + 1 - i % 2) / 4.0 - 1);
    }
    if (band == 2) paint(999);
    glEnd();
  }
}

COMPARED(Lists, MaterialsInsideBlocksGiveThePictureOfTheCalls) {
  glNewList(1, GL_COMPILE), drawPaintedBands(), glEndList();
  glEnable(GL_LIGHT0);
  for (GLenum tracked : {GL_NONE, GL_AMBIENT_AND_DIFFUSE, GL_DIFFUSE}) {
    for (bool lit : {true, false}) {
      during({tracked, lit}), clear(), (lit ? glEnable : glDisable)(GL_LIGHTING);
      if (tracked != GL_NONE) glColorMaterial(GL_FRONT_AND_BACK, tracked), glEnable(GL_COLOR_MATERIAL);
      onLegacyglSide() ? glCallList(1) : drawPaintedBands();  // Mesa's lists can lose materials.
      glRectf(-0.2F, -0.2F, 0.2F, 0.2F), seePicture();
      seeState(GL_COLOR_MATERIAL), seeState(GL_COLOR_MATERIAL_PARAMETER);
    }
  }
}

}  // namespace
}  // namespace legacygl::test
