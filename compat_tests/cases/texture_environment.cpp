// How texels combine with colours, and where texture coordinates come from.
#include "harness/queries.hpp"
#include "harness/scene.hpp"

namespace legacygl::test {
namespace {

void enableUnit(GLenum unit, GLint format = GL_RGBA) {
  glActiveTexture(unit);
  glBindTexture(GL_TEXTURE_2D, unit);
  loadTexture(unit, format);
  glEnable(GL_TEXTURE_2D);
  glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, floats({0.8F, 0.3F, 0.6F, 0.4F}));
}

void setEnvironment(GLenum name, GLenum value) { glTexEnvi(GL_TEXTURE_ENV, name, static_cast<GLint>(value)); }

/// Scaling by 4 also scales the rounding of the texels.
constexpr Match kCombined{.channel = 8, .share = 0.01};

void seeCombinedQuad(Place place = {}) {
  clear();
  drawQuad();
  seePicture(kCombined, place);
}

COMPARED(TextureEnvironment, EachModeWithEachFormat) {
  for (GLenum mode : {GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD}) {
    for (GLint format : {GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_RGB, GL_RGBA}) {
      if (mode == GL_DECAL && format != GL_RGB && format != GL_RGBA) continue;  // Undefined: table 3.22.
      during({mode, static_cast<GLenum>(format)});
      enableUnit(GL_TEXTURE0, format);
      setEnvironment(GL_TEXTURE_ENV_MODE, mode);
      clear(), drawQuad(), seePicture();
    }
  }
}

COMPARED(TextureEnvironment, CombineFunctions) {
  enableUnit(GL_TEXTURE0);
  setEnvironment(GL_TEXTURE_ENV_MODE, GL_COMBINE);
  for (GLenum function : {GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT}) {
    during({function});
    setEnvironment(GL_COMBINE_RGB, function), setEnvironment(GL_COMBINE_ALPHA, function), seeCombinedQuad();
  }
  setEnvironment(GL_RGB_SCALE, 2), setEnvironment(GL_ALPHA_SCALE, 4), seeCombinedQuad();
  setEnvironment(GL_RGB_SCALE, 1);
  for (GLenum function : {GL_DOT3_RGB, GL_DOT3_RGBA, GL_DOT3_RGB_EXT, GL_DOT3_RGBA_EXT}) {
    during({function});
    setEnvironment(GL_COMBINE_RGB, function), seeCombinedQuad();
  }
}

COMPARED(TextureEnvironment, CombineSourcesAndOperands) {
  enableUnit(GL_TEXTURE0, GL_ALPHA), enableUnit(GL_TEXTURE1, GL_LUMINANCE_ALPHA), enableUnit(GL_TEXTURE2);
  glActiveTexture(GL_TEXTURE1);
  setEnvironment(GL_TEXTURE_ENV_MODE, GL_COMBINE);
  setEnvironment(GL_COMBINE_RGB, GL_INTERPOLATE);
  GLenum turn = 0;
  for (GLenum source : {GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS, GL_TEXTURE0, GL_TEXTURE2}) {
    for (GLenum operand : {GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_SRC_COLOR}) {
      during({source, operand});
      ++turn;
      setEnvironment(GL_SRC0_RGB + turn % 3, source), setEnvironment(GL_OPERAND0_RGB + turn % 3, operand);
      setEnvironment(GL_SRC0_ALPHA + turn % 2, source);
      setEnvironment(GL_OPERAND0_ALPHA + turn % 2, turn % 3 ? GL_SRC_ALPHA : GL_ONE_MINUS_SRC_ALPHA);
      seeCombinedQuad();
    }
  }
}

COMPARED(TextureEnvironment, EightUnitsWithGaps) {
  for (GLenum unit = GL_TEXTURE0; unit <= GL_TEXTURE7; ++unit) {
    enableUnit(unit);
    setEnvironment(GL_TEXTURE_ENV_MODE, unit % 2 ? GL_DECAL : GL_BLEND);
  }
  seeCombinedQuad();
  glActiveTexture(GL_TEXTURE0), glDisable(GL_TEXTURE_2D);
  glActiveTexture(GL_TEXTURE6), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  seeCombinedQuad();
}

COMPARED(TextureCoordinates, Generated) {
  usePerspective();
  enableUnit(GL_TEXTURE1);
  glEnable(GL_TEXTURE_GEN_S), glEnable(GL_TEXTURE_GEN_T);
  glTexGenfv(GL_S, GL_OBJECT_PLANE, floats({0.5F, 0.2F, 0.1F, 0.3F}));
  glTexGendv(GL_T, GL_EYE_PLANE, doubles({0.1, 0.6, 0.4, 0.2}));
  glRotatef(15, 0, 1, 1);
  for (GLint mode : {GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP, GL_REFLECTION_MAP, GL_NORMAL_MAP}) {
    during({static_cast<GLenum>(mode)});
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, mode), glTexGend(GL_T, GL_TEXTURE_GEN_MODE, mode);
    seeMeshes();
  }
}

COMPARED(TextureCoordinates, PartlyGeneratedThenTransformedThenDividedByQ) {
  usePerspective();
  enableUnit(GL_TEXTURE0);
  glEnable(GL_TEXTURE_GEN_Q);
  glTexGenfv(GL_Q, GL_EYE_PLANE, floats({0.4F, 0.3F, 0, 1.2F}));
  glMatrixMode(GL_TEXTURE), glRotatef(30, 0, 0, 1), glTranslatef(0.3F, 0, 0);
  seeMeshes();
}

COMPARED(TextureCoordinates, QDividesForEachFragment) {
  enableUnit(GL_TEXTURE0);
  glBegin(GL_TRIANGLES);
  glTexCoord4f(0, 0, 0, 1), glVertex2f(-0.9F, -0.9F);
  glTexCoord4f(3, 0, 0, 3), glVertex2f(0.9F, -0.8F);
  glTexCoord4f(0.2F, 0.4F, 0, 0.4F), glVertex2f(0, 0.9F);
  glEnd();
  seePicture();
}

COMPARED(TextureEnvironment, CombinesConstantsAlone) {
  loadTexture(1), glEnable(GL_TEXTURE_2D);
  glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
  glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, floats({0.2F, 0.6F, 0.9F, 0.4F}));
  for (GLenum source : {GL_SRC0_RGB, GL_SRC0_ALPHA, GL_SRC1_RGB, GL_SRC1_ALPHA}) {
    glTexEnvi(GL_TEXTURE_ENV, source, GL_CONSTANT);
    drawQuad(), seePicture();
  }
}

/// Section 2.11.2: each unit has its own matrix. Mesa forgets one when another changes.
SPECIFIED(TextureCoordinates, OneUnitsMatrixOutlivesAChangeOfAnother) {
  glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, ubytes({255, 0, 0, 0, 255, 0}));
  glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_LINEAR), glEnable(GL_TEXTURE_1D);
  glMatrixMode(GL_TEXTURE), glTranslatef(0.75F, 0, 0), glRecti(0, 0, 1, 1);
  glActiveTexture(GL_TEXTURE2), glRotatef(30, 0, 0, 1), glRecti(-1, -1, 0, 0);
  requirePixel(9, 9, 0x00ff00);
}

}  // namespace
}  // namespace legacygl::test
