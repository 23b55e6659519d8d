// Drawing, reading and copying pixel rectangles.
#include <tuple>

#include "harness/queries.hpp"
#include "harness/scene.hpp"

namespace legacygl::test {
namespace {

constexpr GLenum kColourFormats[] = {GL_RED,  GL_GREEN,    GL_BLUE,      GL_ALPHA,          GL_RGB, GL_BGR, GL_RGBA,
                                     GL_BGRA, GL_ABGR_EXT, GL_LUMINANCE, GL_LUMINANCE_ALPHA};

constexpr std::pair<GLenum, GLenum> kPackedLayouts[] = {
    {GL_RGB, GL_UNSIGNED_BYTE_3_3_2},       {GL_RGB, GL_UNSIGNED_BYTE_2_3_3_REV},
    {GL_RGB, GL_UNSIGNED_SHORT_5_6_5},      {GL_RGB, GL_UNSIGNED_SHORT_5_6_5_REV},
    {GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4},   {GL_BGRA, GL_UNSIGNED_SHORT_4_4_4_4_REV},
    {GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1},   {GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV},
    {GL_ABGR_EXT, GL_UNSIGNED_INT_8_8_8_8}, {GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV},
    {GL_RGBA, GL_UNSIGNED_INT_10_10_10_2},  {GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV}};

void fillWithNoise() {
  glWindowPos2i(0, 0);
  glDrawPixels(kSize, kSize, GL_RGBA, GL_UNSIGNED_BYTE, noise(1));
}

void seeDrawn(GLenum format, GLenum type, Place place = {}) {
  clear();
  glWindowPos2i(5, 7);
  glDrawPixels(13, 9, format, type, type == GL_FLOAT ? static_cast<const void*>(unitNoise(2)) : noise(2));
  seePicture(kExact, place);
}

/// Reads numbers, which may each be off by one step of the window's eight bits.
template <class T>
void seeRead(GLenum format, GLenum type, double largest, Place place = {}) {
  std::vector<T> values(256, 7);
  glReadPixels(9, 11, 5, 3, format, type, values.data());
  std::vector<double> fractions(values.begin(), values.end());
  for (double& fraction : fractions) fraction /= largest;
  seeAll(fractions, 1.01 / 127, place);
}

void seeReadInEveryType(GLenum format) {
  seeRead<GLubyte>(format, GL_UNSIGNED_BYTE, 255), seeRead<GLbyte>(format, GL_BYTE, 127);
  seeRead<GLushort>(format, GL_UNSIGNED_SHORT, 65535), seeRead<GLshort>(format, GL_SHORT, 32767);
  seeRead<GLuint>(format, GL_UNSIGNED_INT, 4294967295), seeRead<GLint>(format, GL_INT, 2147483647);
  seeRead<GLfloat>(format, GL_FLOAT, 1);
}

COMPARED(Pixels, DrawEveryFormatAndType) {
  for (GLenum format : kColourFormats) {
    for (GLenum type : {GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT, GL_INT, GL_FLOAT}) {
      during({format, type}), seeDrawn(format, type);
    }
  }
}

COMPARED(Pixels, ReadEveryFormatAndType) {
  // Dim, because Mesa overflows 32 bits where a luminance sums to 1.
  for (GLenum scale : {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE}) glPixelTransferf(scale, 0.3F);
  fillWithNoise();
  for (GLenum scale : {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE}) glPixelTransferf(scale, 1);
  for (GLenum format : kColourFormats) during({format}), seeReadInEveryType(format);
}

COMPARED(Pixels, PackedTypesGoBothWays) {
  for (GLint swap : {GL_FALSE, GL_TRUE}) {
    glPixelStorei(GL_UNPACK_SWAP_BYTES, swap), glPixelStorei(GL_PACK_SWAP_BYTES, swap);
    for (const auto& [format, type] : kPackedLayouts) {
      during({format, type, static_cast<GLenum>(swap)});
      seeDrawn(format, type);
      // Rounding may change the low bits of a field, so what was read is judged by drawing it.
      void* read = output();
      glReadPixels(5, 7, 13, 9, format, type, read);
      glWindowPos2i(30, 30), glDrawPixels(13, 9, format, type, read);
      seePicture(kExact);
    }
  }
}

COMPARED(Pixels, LuminanceReadsAsTheSumOfRedGreenAndBlue) {
  glClearColor(0.1F, 0.2F, 0.3F, 1), clear();
  GLfloat luminance = 0;
  glReadPixels(0, 0, 1, 1, GL_LUMINANCE, GL_FLOAT, &luminance);
  requireNear({luminance}, {0.6}, 0.01);
}

COMPARED(Pixels, Storage) {
  for (const auto& [unpack, pack, value] : {std::tuple(GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT, 1),
                                            {GL_UNPACK_ROW_LENGTH, GL_PACK_ROW_LENGTH, 19},
                                            {GL_UNPACK_SKIP_ROWS, GL_PACK_SKIP_ROWS, 2},
                                            {GL_UNPACK_SKIP_PIXELS, GL_PACK_SKIP_PIXELS, 3},
                                            {GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT, 8}}) {
    during({static_cast<GLenum>(unpack)});
    glPixelStorei(unpack, value), glPixelStoref(pack, static_cast<float>(value));
    seeDrawn(GL_RGB, GL_UNSIGNED_SHORT), seeDrawn(GL_RGB, GL_UNSIGNED_BYTE);
    glReadPixels(6, 8, 7, 5, GL_RGB, GL_UNSIGNED_BYTE, output()), seeOutputBytes();
  }
  glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 6), glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1);
  glPixelStorei(GL_PACK_IMAGE_HEIGHT, 5), glPixelStorei(GL_PACK_SKIP_IMAGES, 2);
  glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 2, 2, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, noise(3));
  glGetTexImage(GL_TEXTURE_3D, 0, GL_RGB, GL_UNSIGNED_BYTE, output()), seeOutputBytes();
}

COMPARED(Pixels, Zoom) {
  for (const GLfloat* zoom :
       {floats({2, 3}), floats({-1, 1}), floats({1, -2}), floats({-2, -1}), floats({0.37F, 1.73F})}) {
    clear();
    glPixelZoom(zoom[0], zoom[1]);
    glWindowPos2i(32, 32);
    glDrawPixels(10, 10, GL_RGB, GL_UNSIGNED_BYTE, noise(4));
    seePicture(kExact);
  }
}

COMPARED(Pixels, ScaleBiasAndMaps) {
  const auto look = [] {
    seeDrawn(GL_RGBA, GL_UNSIGNED_BYTE), seeRead<GLubyte>(GL_RGBA, GL_UNSIGNED_BYTE, 255);
    glWindowPos2i(30, 30), glCopyPixels(3, 3, 20, 20, GL_COLOR), seePicture(kExact);
  };
  glPixelTransferf(GL_RED_SCALE, 0.5F), glPixelTransferf(GL_GREEN_BIAS, 0.2F), glPixelTransferi(GL_ALPHA_SCALE, 2);
  look();
  glPixelTransferf(GL_RED_SCALE, 1), glPixelTransferf(GL_GREEN_BIAS, 0), glPixelTransferi(GL_ALPHA_SCALE, 1);
  for (GLenum map = GL_PIXEL_MAP_R_TO_R; map <= GL_PIXEL_MAP_A_TO_A; ++map) {
    std::vector<GLfloat> falling(256);
    for (int i = 0; i < 256; ++i) falling[i] = 1 - static_cast<float>(i) / static_cast<float>(300 + map % 4 * 100);
    glPixelMapfv(map, 256, falling.data());
  }
  fillWithNoise();
  glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
  seeRead<GLubyte>(GL_RGBA, GL_UNSIGNED_BYTE, 255);
}

/// Section 3.6.5. Mesa looks blue and alpha up in the wrong maps.
SPECIFIED(Pixels, ColourMapsApplyToDrawsAndCopies) {
  glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, floats({0.2F, 0})), glPixelMapfv(GL_PIXEL_MAP_G_TO_G, 2, floats({1, 0.4F}));
  glPixelMapfv(GL_PIXEL_MAP_B_TO_B, 3, floats({0, 0.8F, 0.6F})), glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
  glWindowPos2i(1, 1), glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, ubytes({255, 0, 255}));
  glWindowPos2i(5, 5), glCopyPixels(1, 1, 1, 1, GL_COLOR);
  requirePixel(1, 1, 0x00ff99), requirePixel(5, 5, 0x3366cc);
}

COMPARED(Pixels, MapsReadBackInEveryType) {
  for (GLenum map = GL_PIXEL_MAP_I_TO_I; map <= GL_PIXEL_MAP_A_TO_A; ++map) {
    const auto look = [&](Place place = {}) {
      std::vector<GLfloat> real(4);
      std::vector<GLuint> wide(4);
      std::vector<GLushort> narrow(4);
      glGetPixelMapfv(map, real.data()), glGetPixelMapusv(map, narrow.data());
      seeAll(real, 1e-4, place), seeAll(narrow, 1e-3, place);
      if (map > GL_PIXEL_MAP_S_TO_S) glGetPixelMapuiv(map, wide.data()), seeAll(wide, 1e-3, place);
    };
    during({map}), look();
    glPixelMapfv(map, 2, floats({1, 3})), look();
    glPixelMapusv(map, 4, keep<GLushort>({9000, 0, 65535, 30000})), look();
    glPixelMapuiv(map, 2, uints({0, 60000})), look();
  }
}

COMPARED(Pixels, ColourIndices) {
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);  // Mesa ignores the padding of rows of indices.
  for (GLenum map = GL_PIXEL_MAP_I_TO_R; map <= GL_PIXEL_MAP_I_TO_A; ++map) glPixelMapfv(map, 16, unitNoise(map));
  for (GLenum type : {GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT}) during({type}), seeDrawn(GL_COLOR_INDEX, type);
}

COMPARED(Pixels, Depth) {
  glEnable(GL_DEPTH_TEST), drawQuad();
  glColor3f(1, 0, 0), glWindowPos2i(2, 2);
  glDrawPixels(20, 20, GL_DEPTH_COMPONENT, GL_FLOAT, unitNoise(1));
  glPixelTransferf(GL_DEPTH_SCALE, 0.5F), glPixelTransferf(GL_DEPTH_BIAS, 0.1F);
  glWindowPos2i(30, 2), glDrawPixels(20, 20, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, noise(1));
  seeReadInEveryType(GL_DEPTH_COMPONENT);
  seePicture(kExact), seeDepthAndStencil(kExact);
}

/// Section 4.3.3: a copy is a read and a draw. Mesa moves the depths as they are, and makes no fragments.
SPECIFIED(Pixels, CopiedDepthsAreFragments) {
  glEnable(GL_DEPTH_TEST), glRecti(-1, -1, 0, 0);
  glPixelTransferf(GL_DEPTH_SCALE, 0.5F), glColor3f(1, 0, 0), glWindowPos2i(40, 40), glCopyPixels(4, 4, 2, 2, GL_DEPTH);
  glPixelTransferf(GL_DEPTH_SCALE, 1);
  GLfloat depth = 0;
  glReadPixels(41, 41, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
  requireNear({depth}, {0.25}, 1e-4), requirePixel(41, 41, 0xff0000);
}

/// Sections 3.6.4 and 3.6.5. Mesa gets both padding and shifting wrong.
SPECIFIED(Pixels, ColourIndicesArePaddedAndShifted) {
  glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 2, floats({0.2F, 1}));
  glWindowPos2i(0, 0), glDrawPixels(2, 2, GL_COLOR_INDEX, GL_BITMAP, ubytes({0x80, 0, 0, 0, 0x40}));
  requirePixel(0, 0, 0x00ff00), requirePixel(0, 1, 0x003300), requirePixel(1, 1, 0x00ff00);
  glPixelTransferi(GL_INDEX_SHIFT, -1), glPixelTransferi(GL_INDEX_OFFSET, 3);
  glDrawPixels(2, 1, GL_COLOR_INDEX, GL_UNSIGNED_SHORT, keep<GLushort>({0x102, 0x205}));
  requirePixel(0, 0, 0x003300), requirePixel(1, 0, 0x00ff00);
}

COMPARED(Pixels, Stencil) {
  glWindowPos2i(2, 2), glDrawPixels(20, 20, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, noise(1));
  glWindowPos2i(30, 30), glCopyPixels(0, 0, 16, 16, GL_STENCIL);
  glStencilMask(0x3f);
  glPixelZoom(2, 1), glWindowPos2i(30, 2), glDrawPixels(10, 10, GL_STENCIL_INDEX, GL_UNSIGNED_SHORT, noise(3));
  glPixelTransferi(GL_INDEX_SHIFT, 1), glPixelTransferi(GL_INDEX_OFFSET, 5);
  glPixelMapfv(GL_PIXEL_MAP_S_TO_S, 4, floats({9, 200, 33, 4})), glPixelTransferi(GL_MAP_STENCIL, GL_TRUE);
  seeRead<GLushort>(GL_STENCIL_INDEX, GL_UNSIGNED_SHORT, 1), seeRead<GLfloat>(GL_STENCIL_INDEX, GL_FLOAT, 1);
  seeDepthAndStencil(kExact);
  requirePixel(5, 5, 0);
}

COMPARED(Pixels, PackedDepthAndStencil) {
  glEnable(GL_DEPTH_TEST), glDepthFunc(GL_ALWAYS);
  glWindowPos2i(2, 2), glDrawPixels(20, 20, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, noise(1));
  seeDepthAndStencil(kExact);
  seeRead<GLuint>(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 4294967295);
}

COMPARED(Pixels, CopiesMayOverlapAndZoom) {
  fillWithNoise();
  glWindowPos2i(12, 14), glCopyPixels(5, 5, 30, 30, GL_COLOR);
  glPixelZoom(2, -1), glWindowPos2i(3, 60), glCopyPixels(0, 40, 20, 20, GL_COLOR);
  seePicture(kExact);
}

COMPARED(Pixels, AreFragmentsLikeAnyOther) {
  glEnable(GL_DEPTH_TEST), drawMesh(kSmallMesh, kImmediate);
  glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE), glEnable(GL_ALPHA_TEST), glAlphaFunc(GL_GREATER, 0.301F);
  loadTexture(1), glEnable(GL_TEXTURE_2D), glTexCoord2f(0.4F, 0.6F);
  // None of these applies to pixel rectangles.
  glEnable(GL_CULL_FACE), glCullFace(GL_FRONT_AND_BACK), glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  glEnable(GL_POLYGON_STIPPLE), glPolygonStipple(noise(1)), glViewport(20, 20, 4, 4);
  glWindowPos3f(-6, 10, 0.52F), glDrawPixels(60, 60, GL_RGBA, GL_UNSIGNED_BYTE, noise(5));
  seePicture();
}

COMPARED(Pixels, ReadingBeyondTheWindowLeavesThosePixelsAlone) {
  fillWithNoise();
  glReadPixels(-3, 60, 10, 10, GL_RGBA, GL_UNSIGNED_BYTE, output());
  seeOutputBytes();
}

/// Section 3.6.4 allows GL_BITMAP for stencil indices, on which Mesa hangs. It also shifts drawn indices wrongly.
SPECIFIED(Pixels, StencilFromABitmap) {
  glPixelTransferi(GL_INDEX_SHIFT, 2), glPixelTransferi(GL_INDEX_OFFSET, 5);
  glWindowPos2i(2, 2), glDrawPixels(4, 1, GL_STENCIL_INDEX, GL_BITMAP, ubytes({0b1011'0000}));
  glPixelTransferi(GL_INDEX_SHIFT, 0), glPixelTransferi(GL_INDEX_OFFSET, 0);
  std::vector<GLubyte> stencil(4);
  glReadPixels(2, 2, 4, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, stencil.data());
  requireNear({stencil.begin(), stencil.end()}, {9, 5, 9, 9}, 0);
}

/// Section 4.3.3: copied pixels are fragments. Mesa's plain copy ignores both of these.
SPECIFIED(Pixels, CopiesObeyTheColourMaskAndTheStencilTest) {
  glRecti(0, 0, 1, 1), glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
  glWindowPos2i(0, 0), glCopyPixels(40, 40, 8, 8, GL_COLOR);
  requirePixel(3, 3, 0xff00ff);
  glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE), glEnable(GL_STENCIL_TEST), glStencilFunc(GL_NEVER, 0, 0);
  glCopyPixels(40, 40, 8, 8, GL_COLOR);
  requirePixel(3, 3, 0xff00ff);
}

}  // namespace
}  // namespace legacygl::test
