// The raster position, bitmaps and X fonts.
#include "harness/queries.hpp"
#include "harness/scene.hpp"
#include "harness/side.hpp"
#include "harness/window.hpp"

namespace legacygl::test {
namespace {

void drawGlyph(unsigned seed = 1) { glBitmap(11, 9, 2, 3, 13, 1, noise(seed)); }

COMPARED(RasterPosition, IsTransformedLitAndTextured) {
  usePerspective();
  glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glNormal3f(0, 0.6F, 0.8F);
  glEnable(GL_TEXTURE_GEN_S), glTexCoord3f(1, 2, 3);
  glMatrixMode(GL_TEXTURE), glScalef(2, 3, 4);
  glDepthRange(0.2, 0.7);
  glRasterPos3f(0.3F, -0.2F, 0.1F);
  seeEveryState();
  glWindowPos3f(-5, 70, 0.5F);
  seeEveryState();
}

COMPARED(RasterPosition, IsInvalidWhenClipped) {
  drawZigzag(GL_TRIANGLES);
  glEnable(GL_CLIP_PLANE0), glClipPlane(GL_CLIP_PLANE0, doubles({1, 0, 0, 0}));
  for (const GLfloat* position : {floats({1.1F, 0, 0}), floats({0.5F, 0, 2}), floats({-0.5F, 0, 0})}) {
    glRasterPos3fv(position);
    seeState(GL_CURRENT_RASTER_POSITION_VALID);
    drawGlyph(), glDrawPixels(8, 8, GL_RGB, GL_UNSIGNED_BYTE, noise(1)), glCopyPixels(0, 0, 30, 30, GL_COLOR);
  }
  seePicture();
}

COMPARED(Bitmaps, AreExactAndKeepTheLatchedColour) {
  for (int row = 0; row < 5; ++row) {
    glColor3ubv(noise(row));
    glWindowPos2d(-4 + row * 0.23, 2 + row * 12.2);
    glColor3f(1, 1, 1);
    for (unsigned glyph = 0; glyph < 6; ++glyph) drawGlyph(glyph);
  }
  seePicture(kExact), seeState(GL_CURRENT_RASTER_POSITION);
}

COMPARED(Bitmaps, EmptyOnesOnlyMove) {
  glRasterPos2i(0, 0);
  glBitmap(0, 0, 0, 0, -35, 7, nullptr);
  drawGlyph();
  seePicture(kExact), seeState(GL_CURRENT_RASTER_POSITION);
}

COMPARED(Bitmaps, KeepTheirPlaceWithinBlankMargins) {
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  using Rows = std::array<GLubyte, 4>;
  for (const int lsbFirst : {GL_FALSE, GL_TRUE}) {
    glPixelStorei(GL_UNPACK_LSB_FIRST, lsbFirst), glWindowPos2i(3, 10 + 20 * lsbFirst);
    for (const Rows& rows : {Rows{0x80}, Rows{0, 0, 0, 1}, Rows{}, Rows{0, 0x18, 0x24, 0}, Rows{0, 0, 0xFF, 0}}) {
      glBitmap(8, 4, 1, 2, 11, 1, rows.data());
    }
  }
  seePicture(kExact), seeState(GL_CURRENT_RASTER_POSITION);
}

COMPARED(Bitmaps, ObeyPixelStorage) {
  glWindowPos2i(3, 20), drawGlyph();
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1), drawGlyph();
  glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE), drawGlyph();
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 30), glPixelStorei(GL_UNPACK_SKIP_PIXELS, 5), drawGlyph();
  glPixelStorei(GL_UNPACK_SKIP_ROWS, 2), drawGlyph();
  seePicture(kExact);
}

COMPARED(Bitmaps, AreDepthTested) {
  glEnable(GL_DEPTH_TEST), drawMesh(kSmallMesh, kImmediate);
  glColor3f(1, 1, 1);
  glRasterPos3f(-0.9F, -0.9F, 0.05F);
  glBitmap(60, 60, 0, 0, 0, 0, noise(2));
  seePicture(), seeDepthAndStencil();
}

/// Section 3.10: fog applies to the fragments of bitmaps and images, by the raster distance.
SPECIFIED(Bitmaps, AndImagesAreFogged) {
  glEnable(GL_FOG), glFogi(GL_FOG_MODE, GL_LINEAR), glFogfv(GL_FOG_COLOR, floats({0, 0, 1, 1}));
  glColor3f(1, 0, 0), glRasterPos3f(0, 0, -0.75F);
  glBitmap(1, 1, 0, 0, 5, 0, ubytes({0x80}));
  glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, ubytes({0, 255, 0}));
  requirePixel(32, 32, 0x4000bf), requirePixel(37, 32, 0x0040bf);
}

COMPARED(Bitmaps, ManyDifferentOnesAndAHugeOne) {
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  glEnable(GL_COLOR_LOGIC_OP), glLogicOp(GL_XOR);
  for (int glyph = 0; glyph < 3000; ++glyph) {
    glWindowPos2i(glyph * 7 % 50 - 10, glyph * 13 % 50 - 10);
    glBitmap(40, 30 + glyph % 9, 0, 0, 0, 0, noise(1) + glyph);
  }
  glWindowPos2i(-5000, 3), glBitmap(6000, 40, 0, 0, 0, 0, noise(2));
  seePicture(kExact);
}

COMPARED(Bitmaps, FromAnXFont) {
  useFixedXFont(1000);
  if (!onLegacyglSide()) glGetError();  // Mesa reports GL_OUT_OF_MEMORY for the empty glyphs.
  glListBase(1000);
  glWindowPos2i(2, 30);
  glCallLists(9, GL_UNSIGNED_BYTE, "Old_jig#7");
  seePicture(kExact), seeState(GL_CURRENT_RASTER_POSITION);
}

/// Section 3.7: a bitmap's fragments have the raster position's texture coordinates. Mesa gives them others.
SPECIFIED(Bitmaps, AreTextured) {
  glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, ubytes({255, 0, 0, 0, 255, 0}));
  glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_LINEAR), glEnable(GL_TEXTURE_1D);
  glTexCoord1f(0.75F), glWindowPos2i(5, 5), glTexCoord1f(0.25F), glBitmap(1, 1, 0, 0, 0, 0, ubytes({0x80}));
  requirePixel(5, 5, 0x00ff00);
}

COMPARED(Bitmaps, MayBeRewrittenInPlace) {
  std::vector<GLubyte> bytes(16);
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1), glWindowPos2i(2, 2);
  for (unsigned seed : {1, 2, 1}) {
    std::copy_n(noise(seed), bytes.size(), bytes.begin());
    glBitmap(8, 16, 0, 0, 10, 0, bytes.data());
  }
  glBitmap(16, 8, 0, 0, 0, 0, bytes.data());
  seePicture(kExact);
}

}  // namespace
}  // namespace legacygl::test
