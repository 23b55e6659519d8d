// Extreme input neither crashes, hangs, exhausts memory nor spoils later drawing.
#include <climits>
#include <cmath>

#include "harness/memory.hpp"
#include "harness/queries.hpp"
#include "harness/scene.hpp"
#include "harness/window.hpp"

namespace legacygl::test {
namespace {

constexpr std::size_t kMegabyte = 1 << 20;

void requireDrawingStillWorks(Place place = {}) {
  glPopAttrib();
  glLoadIdentity(), clear(), glColor3f(0, 1, 0), glRecti(0, 0, 1, 1);
  requirePixel(48, 48, 0x00ff00, place), requirePixel(16, 16, 0, place);
}

void drawWildly(float wild) {
  for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; ++mode) {
    glBegin(mode);
    glVertex2f(0, 0), glVertex2f(wild, 0.5F), glVertex3f(0.5F, -wild, 0), glVertex4f(1, 1, 0, wild);
    glColor3f(wild, 0, 1), glNormal3f(wild, 0, 0), glTexCoord2f(wild, 0), glVertex3f(0, 1, wild),
        glVertex4f(0, 0, 0, 0);
    glEnd();
  }
  glRasterPos2f(wild, 0), glBitmap(8, 8, 0, 0, 0, 0, noise(1));
  glWindowPos2f(wild, 3), glBitmap(8, 8, wild, 0, wild, 0, noise(1)), glCopyPixels(0, 0, 4, 4, GL_COLOR);
  glWindowPos2f(3, 3), glPixelZoom(wild, 1), glDrawPixels(4, 4, GL_RGB, GL_UNSIGNED_BYTE, noise(1));
  glDrawPixels(4, 4, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, noise(1));
}

SPECIFIED(Limits, WildCoordinates) {
  const MemoryCap cap(512 * kMegabyte);
  for (float wild : {NAN, INFINITY, -INFINITY, 3e38F, 1e9F, 1e-40F}) {
    during(std::to_string(wild));
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    drawWildly(wild);
    glLineWidth(5), glEnable(GL_LINE_STIPPLE), glLineStipple(1, 0x5555), glEnable(GL_LIGHTING), glEnable(GL_LIGHT0);
    glPolygonMode(GL_FRONT, GL_LINE), drawWildly(wild);
    beginSelection(), drawWildly(wild), beginFeedback(GL_3D), drawWildly(wild), glRenderMode(GL_RENDER);
    glLineWidth(std::abs(wild)), glPointSize(std::abs(wild)), glGetError(), drawZigzag(GL_LINES), drawZigzag(GL_POINTS);
    glRotatef(wild, 1, wild, 0), glScalef(wild, 1, 1), drawMesh(kLargeMesh, kList), getInteger(GL_CURRENT_INDEX);
    glGetIntegerv(GL_MODELVIEW_MATRIX, static_cast<GLint*>(output()));
    requireDrawingStillWorks();
  }
}

SPECIFIED(Limits, WildParameters) {
  glPushAttrib(GL_ALL_ATTRIB_BITS);
  for (float wild : {NAN, INFINITY, -3e38F}) {
    glFogf(GL_FOG_MODE, wild), glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, wild),
        glPixelStoref(GL_PACK_ALIGNMENT, wild);
    requireError(GL_INVALID_ENUM, "a wild enum");
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, wild), glPixelTransferf(GL_INDEX_SHIFT, wild), glGetError();
    glPixelTransferf(GL_RED_SCALE, wild), glPixelTransferi(GL_MAP_COLOR, GL_TRUE), glAccum(GL_LOAD, wild);
    for (GLenum format : {GL_COLOR_INDEX, GL_STENCIL_INDEX, GL_RED}) glDrawPixels(1, 1, format, GL_FLOAT, &wild);
    glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, output()), glCallLists(1, GL_FLOAT, &wild);
  }
  glViewport(INT_MAX, INT_MIN, INT_MAX, INT_MAX), glScissor(INT_MAX, INT_MIN, INT_MAX, INT_MAX),
      glEnable(GL_SCISSOR_TEST);
  drawQuad(), glAccum(GL_ACCUM, 1), glClear(GL_ACCUM_BUFFER_BIT), glDrawPixels(1, 1, GL_RGB, GL_BYTE, noise(1));
  glReadPixels(INT_MAX, INT_MIN, 4, 4, GL_RGB, GL_BYTE, output()), glCopyPixels(INT_MAX, INT_MIN, 4, 4, GL_COLOR);
  glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, INT_MAX, INT_MIN, 4, 4, 0);
  glEvalMesh1(GL_POINT, INT_MAX - 1, INT_MAX), glEvalMesh2(GL_FILL, INT_MAX - 1, INT_MAX, INT_MAX - 1, INT_MAX);
  requireDrawingStillWorks();
}

SPECIFIED(Limits, NamesNearTheEndOfTheirRange) {
  const MemoryCap cap(256 * kMegabyte);
  glBindTexture(GL_TEXTURE_2D, UINT_MAX), glBindBuffer(GL_ARRAY_BUFFER, UINT_MAX);
  glNewList(UINT_MAX, GL_COMPILE), glTranslatef(1, 0, 0), glEndList();
  glListBase(UINT_MAX - 1), glCallLists(1, GL_BYTE, ubytes({1}));
  REQUIRE(glIsTexture(UINT_MAX) && glIsBuffer(UINT_MAX) && getState(GL_MODELVIEW_MATRIX)[12] == 1);
  GLuint texture = 0;
  glGenTextures(1, &texture);
  const GLuint list = glGenLists(2);
  REQUIRE(texture != 0 && texture != UINT_MAX && list != 0 && list < UINT_MAX - 1);
  glDeleteLists(UINT_MAX - 5, INT_MAX);
  REQUIRE(!glIsList(UINT_MAX) && glIsList(list));
  glDeleteLists(1, INT_MAX);
  REQUIRE(!glIsList(list));
}

template <class Call>
void requireRefusal(Call call, Place place = {}) {
  call();
  const GLenum error = glGetError();
  require(error == GL_INVALID_VALUE || error == GL_OUT_OF_MEMORY, "refused, but error " + std::to_string(error), place);
}

SPECIFIED(Limits, RequestsBeyondALimitAreRefused) {
  const MemoryCap cap(256 * kMegabyte);
  constexpr GLsizei kHuge = 1 << 30;
  glPushAttrib(GL_ALL_ATTRIB_BITS), loadTexture(1), glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
  requireRefusal([] { glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, kHuge, 0, GL_RGBA, GL_FLOAT, noise(1)); });
  requireRefusal([] { glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, kHuge, kHuge, 0, GL_RGBA, GL_FLOAT, noise(1)); });
  requireRefusal([] { glTexImage2D(GL_TEXTURE_2D, INT_MAX, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, noise(1)); });
  requireRefusal(
      [] { glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, INT_MAX, INT_MAX, INT_MAX, 1, GL_RGBA, GL_FLOAT, nullptr); });
  requireRefusal([] { glTexSubImage2D(GL_TEXTURE_2D, 0, INT_MAX, 0, 2, 1, GL_RGBA, GL_FLOAT, noise(1)); });
  requireRefusal([] { glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, kHuge, 1, 0); });
  requireRefusal([] { glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, kHuge, 1); });
  glNewList(1, GL_COMPILE),
      glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, kHuge, kHuge, kHuge, 0, GL_RGBA, GL_FLOAT, noise(1));
  requireRefusal([] { glEndList(), glCallList(1); });
  glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 1), glBufferData(GL_PIXEL_UNPACK_BUFFER, 64, noise(1), GL_STATIC_DRAW);
  requireRefusal([] { glBufferSubData(GL_PIXEL_UNPACK_BUFFER, PTRDIFF_MAX, 2, noise(1)); });
  glPixelStorei(GL_UNPACK_ROW_LENGTH, INT_MAX), glPixelStorei(GL_UNPACK_SKIP_ROWS, INT_MAX);
  REJECTS(GL_INVALID_OPERATION, glDrawPixels(2, 2, GL_RGBA, GL_FLOAT, nullptr));
  requireDrawingStillWorks();
}

#ifndef __SANITIZE_ADDRESS__  // AddressSanitizer ends the program when `new` fails.
SPECIFIED(Limits, RequestsBeyondTheMemoryAreRefused) {
  const MemoryCap cap(256 * kMegabyte);
  glPushAttrib(GL_ALL_ATTRIB_BITS), glBindBuffer(GL_ARRAY_BUFFER, 1), glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
  requireRefusal([] { glBufferData(GL_ARRAY_BUFFER, PTRDIFF_MAX, nullptr, GL_STATIC_DRAW); });
  requireRefusal([] { glBufferData(GL_ARRAY_BUFFER, 1 << 30, nullptr, GL_STATIC_DRAW); });
  requireRefusal([] { glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA16, 2048, 2048, 2048, 0, GL_RGBA, GL_FLOAT, nullptr); });
  requireRefusal([] { glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 16384, 8192, 0, GL_RGBA, GL_FLOAT, nullptr); });
  const GLuint first = glGenLists(INT_MAX);
  REQUIRE(first == 0 ? glGetError() == GL_OUT_OF_MEMORY : glIsList(first + INT_MAX - 1));
  requireDrawingStillWorks();
}
#endif

SPECIFIED(Limits, IndicesBeyondABufferAreHarmless) {
  const MemoryCap cap(256 * kMegabyte);
  glPushAttrib(GL_ALL_ATTRIB_BITS), glEnableClientState(GL_VERTEX_ARRAY);
  glBindBuffer(GL_ARRAY_BUFFER, 1), glBufferData(GL_ARRAY_BUFFER, 24, signedNoise(1), GL_STATIC_DRAW);
  glVertexPointer(2, GL_FLOAT, 0, nullptr);
  glDrawArrays(GL_TRIANGLES, 0, 6), glDrawArrays(GL_TRIANGLES, INT_MAX - 1, 6000);
  glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, uints({0, 1, UINT_MAX}));
  glBegin(GL_POINTS), glArrayElement(INT_MAX), glEnd();
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 1), glDrawElements(GL_TRIANGLES, 6000, GL_UNSIGNED_INT, offset(8));
  glGetError();  // The specification leaves the result open.
  requireDrawingStillWorks();
}

SPECIFIED(Limits, ThirtyMillionVerticesInOneBlock) {
  drawQuad(), clear(), glFinish();
  const MemoryCap cap(192 * kMegabyte);
  glColor3f(0, 1, 0);
  glBegin(GL_TRIANGLES);
  for (int i = 0; i < 30'000'000; ++i) glVertex2f(5, 5);
  glVertex2f(-1, -1), glVertex2f(1, -1), glVertex2f(0, 1);
  glEnd();
  requirePixel(32, 32, 0x00ff00);
}

COMPARED(Limits, LongBlocksSurviveBeingSplit) {
  glShadeModel(GL_FLAT), glEnable(GL_CULL_FACE);
  for (GLenum mode : {GL_LINE_LOOP, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN, GL_QUAD_STRIP, GL_POLYGON}) {
    during({mode}), clear();
    const bool strip = mode == GL_TRIANGLE_STRIP || mode == GL_QUAD_STRIP;
    constexpr int kCount = 200'001;
    glBegin(mode);
    for (int i = 0; i < kCount; ++i) {
      // Most vertices repeat the one before, so that the primitives that show are large.
      const int step = i / 4001;
      glColor3ubv(noise(1) + step);
      strip ? glVertex2d(step / 28.0 - 0.9, i % 2 ? -0.8 : 0.8)
            : glVertex2d(0.9 * std::cos(step / 9.0), 0.9 * std::sin(step / 9.0));
    }
    glEnd();
    seePicture(mode == GL_LINE_LOOP ? kOutline : kFilled);
  }
}

SPECIFIED(Limits, ListsThatCallEachOther) {
  glNewList(1, GL_COMPILE), glTranslatef(1, 0, 0), glCallLists(1, GL_UNSIGNED_BYTE, ubytes({2})), glEndList();
  glNewList(2, GL_COMPILE), glCallList(1), glEndList();
  glCallList(1);
  REQUIRE(getState(GL_MODELVIEW_MATRIX)[12] == 32);
}

SPECIFIED(Limits, NoByteIsReadOrWrittenBeyondWhatACallNames) {
  // Two rows of three RGB pixels: the last row has no padding.
  const GuardedBytes image(12 + 9), bitmap(4 + 2), colours(5 + 3), points(sizeof(GLfloat) * (7 + 3)), exponent(4);
  glPushAttrib(GL_ALL_ATTRIB_BITS);
  const auto use = [&] {
    glDrawPixels(3, 2, GL_RGB, GL_UNSIGNED_BYTE, image.as<void>()), glBitmap(9, 2, 0, 0, 0, 0, bitmap.as<GLubyte>());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 3, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, image.as<void>());
    glMap1f(GL_MAP1_VERTEX_3, 0, 1, 7, 2, points.as<GLfloat>()), glDrawArrays(GL_LINES, 0, 2);
    glLightfv(GL_LIGHT0, GL_SPOT_EXPONENT, exponent.as<GLfloat>()),
        glMaterialfv(GL_FRONT, GL_SHININESS, exponent.as<GLfloat>());
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, points.as<GLfloat>() + 7), glFogfv(GL_FOG_START, exponent.as<GLfloat>());
  };
  glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(3, GL_FLOAT, 28, points.as<void>());
  glEnableClientState(GL_COLOR_ARRAY), glColorPointer(3, GL_UNSIGNED_BYTE, 5, colours.as<void>());
  use(), glNewList(1, GL_COMPILE_AND_EXECUTE), use(), glEndList();
  glReadPixels(0, 0, 3, 2, GL_RGB, GL_UNSIGNED_BYTE, image.as<void>());
  glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_BYTE, image.as<void>());
  requireDrawingStillWorks();
}

SPECIFIED(Contexts, AThousandLeakNothing) {
  const auto makeAndUse = [](int count) {
    for (int i = 0; i < count; ++i) {
      const WindowContext context(i % 2 ? &caseContext() : nullptr);
      glBindTexture(GL_TEXTURE_2D, 1), loadTexture(1), glNewList(1, GL_COMPILE), drawZigzag(GL_QUADS), glEndList();
      // Drawing compiles a shader, which is slow in every new context.
      if (i % 25 == 0) glCallList(1), glAccum(GL_LOAD, 1), drawMesh(kLargeMesh, kList);
      forgetKeptData();
    }
  };
  makeAndUse(50);
  const std::size_t before = heapInUse();
  makeAndUse(1000);
  const std::size_t after = heapInUse();
  require(after < before + kMegabyte,
          "the heap stays at " + std::to_string(before) + ", but is " + std::to_string(after));
  caseContext().makeCurrent();
}

}  // namespace
}  // namespace legacygl::test
