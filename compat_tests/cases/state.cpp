// Every query's default and changed value, and the attribute stacks.
#include "harness/queries.hpp"
#include "harness/scene.hpp"
#include "harness/side.hpp"
#include "harness/window.hpp"

namespace legacygl::test {
namespace {

void changeVertexState() {
  glTranslatef(0.01F, 0.02F, 0), glPushMatrix();
  glMatrixMode(GL_PROJECTION), glScalef(0.5F, 0.4F, 0.3F), glPushMatrix();
  glMatrixMode(GL_TEXTURE), glRotatef(20, 0, 0, 1), glPushMatrix();
  glViewport(1, 2, 30, 40), glDepthRange(0.25, 0.75);
  glColor4f(0.1F, 0.2F, 0.3F, 0.4F), glSecondaryColor3f(0.5F, 0.6F, 0.7F), glIndexf(3), glTexCoord4f(1.6F, 2, 3, 4);
  glNormal3f(0.1F, -0.2F, 0.3F), glFogCoordf(2.7F), glEdgeFlag(GL_FALSE), glRasterPos3f(0.1F, 0.3F, -0.2F);
  glClipPlane(GL_CLIP_PLANE1, doubles({1, 2, 3, 4}));
  glMap1f(GL_MAP1_VERTEX_3, 1, 2, 3, 2, unitNoise(1)), glMapGrid1f(3, 4.2F, 5.7F), glMapGrid2f(6, 7, 8, 9, 10, 11);
}

void changeColouringState() {
  glFogfv(GL_FOG_COLOR, unitNoise(1)), glFogf(GL_FOG_INDEX, 2), glFogf(GL_FOG_DENSITY, 0.7F), glFogi(GL_FOG_START, 3);
  glFogf(GL_FOG_END, 8.6F), glFogi(GL_FOG_MODE, GL_EXP2), glFogiv(GL_FOG_COORD_SRC, ints({GL_FOG_COORD}));
  glShadeModel(GL_FLAT), glColorMaterial(GL_BACK, GL_EMISSION);
  glLightModeliv(GL_LIGHT_MODEL_AMBIENT, ints({1 << 30, 1 << 29, 1 << 28, 0}));
  glLightModelf(GL_LIGHT_MODEL_LOCAL_VIEWER, 1), glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 5);
  glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
  for (GLenum name = GL_AMBIENT; name <= GL_QUADRATIC_ATTENUATION; ++name) {
    // Fractions stay below a half: as integers, Mesa truncates what section 6.1.2 rounds.
    glLightfv(GL_LIGHT1, name, name <= GL_SPECULAR ? unitNoise(name) : floats({1.2F, 2.3F, 3.4F, 1}));
    glLightiv(GL_LIGHT7, name, name <= GL_SPECULAR ? ints({1 << 30, 0, 1 << 27, 1 << 29}) : ints({3, 4, 5, 6}));
  }
  for (GLenum name : {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_SHININESS, GL_COLOR_INDEXES}) {
    glMaterialfv(GL_FRONT, name, unitNoise(name));
  }
  glMaterialiv(GL_BACK, GL_SPECULAR, ints({1 << 30, 0, 1 << 27, 1 << 29})), glMateriali(GL_BACK, GL_SHININESS, 99);
}

void changeTextureState() {
  for (GLenum target : {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE}) {
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glBindTexture(target, target);
  }
  for (const GLint* pair :
       {ints({GL_TEXTURE_MIN_FILTER, GL_NEAREST}), ints({GL_TEXTURE_WRAP_S, GL_CLAMP}),
        ints({GL_TEXTURE_WRAP_T, GL_MIRRORED_REPEAT}), ints({GL_TEXTURE_WRAP_R, GL_CLAMP_TO_EDGE}),
        ints({GL_TEXTURE_MIN_LOD, 2}), ints({GL_TEXTURE_MAX_LOD, 7}), ints({GL_TEXTURE_BASE_LEVEL, 1}),
        ints({GL_TEXTURE_MAX_LEVEL, 5}), ints({GL_TEXTURE_LOD_BIAS, -2}), ints({GL_TEXTURE_PRIORITY, 0}),
        ints({GL_DEPTH_TEXTURE_MODE, GL_ALPHA}), ints({GL_TEXTURE_COMPARE_FUNC, GL_LESS}),
        ints({GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE}), ints({GL_GENERATE_MIPMAP, 1})}) {
    glTexParameteriv(GL_TEXTURE_2D, pair[0], pair + 1),
        glTexParameterf(GL_TEXTURE_3D, pair[0], static_cast<float>(pair[1]));
  }
  glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, unitNoise(1));
  glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE),
      glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, unitNoise(2));
  glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_DOT3_RGB), glTexEnvf(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_SUBTRACT);
  glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 2), glTexEnviv(GL_TEXTURE_ENV, GL_ALPHA_SCALE, ints({4}));
  for (GLenum first : {GL_SRC0_RGB, GL_SRC0_ALPHA, GL_OPERAND0_RGB, GL_OPERAND0_ALPHA}) {
    for (GLenum name = first; name < first + 3; ++name) {
      glTexEnvi(GL_TEXTURE_ENV, name, first < GL_OPERAND0_RGB ? GL_PRIMARY_COLOR : GL_ONE_MINUS_SRC_ALPHA);
    }
  }
  glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 2), glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
  glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP), glTexGenf(GL_Q, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
  glTexGeniv(GL_R, GL_OBJECT_PLANE, ints({1, 2, 3, 4})), glTexGenfv(GL_T, GL_EYE_PLANE, floats({5, 6, 7, 8.4F}));
}

void changeFragmentState() {
  glPointSize(2.6F), glPointParameterf(GL_POINT_SIZE_MIN, 2), glPointParameteri(GL_POINT_FADE_THRESHOLD_SIZE, 3);
  glPointParameteriv(GL_POINT_DISTANCE_ATTENUATION, ints({2, 3, 4})), glLineWidth(3.4F), glLineStipple(300, 0x1234);
  glCullFace(GL_FRONT), glFrontFace(GL_CW), glPolygonMode(GL_FRONT, GL_LINE), glPolygonMode(GL_BACK, GL_POINT);
  glPolygonOffset(1.6F, -2), glSampleCoverage(0.3F, GL_TRUE), glScissor(-1, 2, 3, 4), glAlphaFunc(GL_LESS, 0.3F);
  glStencilFunc(GL_GREATER, 7, 0x3c), glStencilOp(GL_INCR, GL_DECR_WRAP, GL_INVERT), glDepthFunc(GL_GEQUAL);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_DST_COLOR, GL_CONSTANT_COLOR, GL_ONE), glBlendColor(0.1F, 0.2F, 0.3F, 0.4F);
  glBlendEquationSeparateEXT(GL_MIN, GL_FUNC_SUBTRACT), glLogicOp(GL_NAND), glDrawBuffer(GL_FRONT), glIndexMask(9);
  glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE), glDepthMask(GL_FALSE), glStencilMask(0x55), glClearIndex(4);
  glClearColor(0.4F, 0.3F, 0.2F, 0.1F), glClearDepth(0.3), glClearStencil(6), glClearAccum(-0.5F, 0.5F, 0.25F, 3);
  for (GLenum hint : {GL_PERSPECTIVE_CORRECTION_HINT, GL_POINT_SMOOTH_HINT, GL_LINE_SMOOTH_HINT, GL_POLYGON_SMOOTH_HINT,
                      GL_FOG_HINT, GL_GENERATE_MIPMAP_HINT, GL_TEXTURE_COMPRESSION_HINT}) {
    glHint(hint, hint % 2 ? GL_NICEST : GL_FASTEST);
  }
  for (GLenum name :
       {GL_MAP_COLOR, GL_MAP_STENCIL, GL_INDEX_SHIFT, GL_INDEX_OFFSET, GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE,
        GL_ALPHA_SCALE, GL_DEPTH_SCALE, GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_DEPTH_BIAS}) {
    glPixelTransferf(name, static_cast<float>(2 + name % 16));
  }
  glPixelZoom(2.2F, -3), glReadBuffer(GL_FRONT), glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 4, unitNoise(1)), glListBase(12);
}

void changeClientState() {
  for (GLenum first : {GL_UNPACK_SWAP_BYTES, GL_PACK_SWAP_BYTES}) {
    for (GLenum name = first; name < first + 6; ++name) glPixelStorei(name, static_cast<GLint>(name % 16 + 3));
  }
  for (GLenum name = GL_PACK_SKIP_IMAGES; name <= GL_UNPACK_IMAGE_HEIGHT; ++name) {
    glPixelStorei(name, static_cast<GLint>(name % 16));
  }
  glBindBuffer(GL_ARRAY_BUFFER, 1), glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
  glBindBuffer(GL_PIXEL_PACK_BUFFER, 3), glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 4);
  glClientActiveTexture(GL_TEXTURE2);
  glVertexPointer(2, GL_SHORT, 4, nullptr), glNormalPointer(GL_BYTE, 8, nullptr),
      glColorPointer(3, GL_INT, 12, nullptr);
  glIndexPointer(GL_SHORT, 16, nullptr), glTexCoordPointer(1, GL_DOUBLE, 24, nullptr), glEdgeFlagPointer(5, nullptr);
  glFogCoordPointer(GL_DOUBLE, 32, nullptr), glSecondaryColorPointer(3, GL_UNSIGNED_BYTE, 7, nullptr);
  for (GLenum array : everyArray()) glEnableClientState(array);
}

void changeEverything() {
  changeVertexState(), changeColouringState(), changeTextureState(), changeFragmentState(), changeClientState();
  for (GLenum capability : everyCapability()) (glIsEnabled(capability) ? glDisable : glEnable)(capability);
}

COMPARED(State, Defaults) { seeEveryStateInEveryType(); }

COMPARED(State, Changed) {
  changeEverything();
  seeEveryStateInEveryType();
  during("on another unit");
  glActiveTexture(GL_TEXTURE4), seeEveryState();
}

COMPARED(State, EachCapabilityIsItsOwn) {
  for (GLenum capability : everyCapability()) {
    during({capability});
    (glIsEnabled(capability) ? glDisable : glEnable)(capability);
    std::vector<double> enabled;
    for (GLenum other : everyCapability()) enabled.push_back(glIsEnabled(other));
    seeAll(enabled);
  }
}

COMPARED(State, FramebufferAndLimits) {
  for (GLenum name : {GL_RED_BITS,
                      GL_GREEN_BITS,
                      GL_BLUE_BITS,
                      GL_ALPHA_BITS,
                      GL_INDEX_BITS,
                      GL_DEPTH_BITS,
                      GL_STENCIL_BITS,
                      GL_ACCUM_RED_BITS,
                      GL_ACCUM_GREEN_BITS,
                      GL_ACCUM_BLUE_BITS,
                      GL_ACCUM_ALPHA_BITS,
                      GL_RGBA_MODE,
                      GL_INDEX_MODE,
                      GL_DOUBLEBUFFER,
                      GL_STEREO,
                      GL_AUX_BUFFERS,
                      GL_SAMPLE_BUFFERS,
                      GL_SAMPLES,
                      GL_SUBPIXEL_BITS,
                      GL_MAX_LIGHTS,
                      GL_MAX_CLIP_PLANES,
                      GL_MAX_TEXTURE_UNITS,
                      GL_MAX_MODELVIEW_STACK_DEPTH,
                      GL_MAX_PROJECTION_STACK_DEPTH,
                      GL_MAX_TEXTURE_STACK_DEPTH,
                      GL_MAX_ATTRIB_STACK_DEPTH,
                      GL_MAX_CLIENT_ATTRIB_STACK_DEPTH,
                      GL_MAX_NAME_STACK_DEPTH,
                      GL_MAX_LIST_NESTING,
                      GL_MAX_EVAL_ORDER,
                      GL_MAX_PIXEL_MAP_TABLE,
                      GL_MAX_VIEWPORT_DIMS,
                      GL_MAX_TEXTURE_SIZE,
                      GL_MAX_3D_TEXTURE_SIZE,
                      GL_MAX_CUBE_MAP_TEXTURE_SIZE,
                      GL_MAX_RECTANGLE_TEXTURE_SIZE,
                      GL_MAX_RENDERBUFFER_SIZE,
                      GL_MAX_TEXTURE_LOD_BIAS}) {
    seeState(name);
  }
  for (GLenum range :
       {GL_POINT_SIZE_RANGE, GL_LINE_WIDTH_RANGE, GL_ALIASED_POINT_SIZE_RANGE, GL_ALIASED_LINE_WIDTH_RANGE}) {
    const std::vector<double> ends = getState(range);
    REQUIRE(ends.size() == 2 && ends[0] <= 1 && ends[1] >= 10);
  }
  for (GLenum name : {GL_POINT_SIZE_GRANULARITY, GL_LINE_WIDTH_GRANULARITY, GL_MAX_ELEMENTS_VERTICES,
                      GL_MAX_ELEMENTS_INDICES, GL_POINT_SIZE_MAX, GL_MAX_COLOR_ATTACHMENTS}) {
    REQUIRE(getState(name).at(0) > 0);
  }
}

/// Mesa leaves out some of what the state tables put in these groups.
void finishMesasPop(GLbitfield groups) {
  if (onLegacyglSide()) return;
  if (groups & (GL_FOG_BIT | GL_ENABLE_BIT)) glDisable(GL_COLOR_SUM);
  if (groups & GL_FOG_BIT) glFogi(GL_FOG_COORD_SRC, GL_FRAGMENT_DEPTH);
  if (groups & GL_HINT_BIT) glHint(GL_GENERATE_MIPMAP_HINT, GL_DONT_CARE);
  if (groups == GL_ENABLE_BIT) glDisable(GL_LIGHT0), glDisable(GL_LIGHT1), glDisable(GL_LIGHT7);
}

COMPARED(AttributeStacks, EachGroupRestoresItsOwnStateAndNoOther) {
  for (GLbitfield group :
       {GL_CURRENT_BIT,        GL_POINT_BIT,    GL_LINE_BIT,      GL_POLYGON_BIT,      GL_POLYGON_STIPPLE_BIT,
        GL_PIXEL_MODE_BIT,     GL_LIGHTING_BIT, GL_FOG_BIT,       GL_DEPTH_BUFFER_BIT, GL_ACCUM_BUFFER_BIT,
        GL_STENCIL_BUFFER_BIT, GL_VIEWPORT_BIT, GL_TRANSFORM_BIT, GL_ENABLE_BIT,       GL_COLOR_BUFFER_BIT,
        GL_HINT_BIT,           GL_EVAL_BIT,     GL_LIST_BIT,      GL_TEXTURE_BIT,      GL_SCISSOR_BIT,
        GL_MULTISAMPLE_BIT}) {
    during("group " + std::to_string(group));
    const WindowContext fresh;
    glPushAttrib(group), changeEverything(), glDisable(GL_COLOR_MATERIAL), glPopAttrib();
    finishMesasPop(group);
    seeEveryState();
  }
}

COMPARED(AttributeStacks, EachClientGroupRestoresItsOwnStateAndNoOther) {
  for (GLbitfield group : {GL_CLIENT_PIXEL_STORE_BIT, GL_CLIENT_VERTEX_ARRAY_BIT}) {
    during("group " + std::to_string(group));
    const WindowContext fresh;
    glPushClientAttrib(group), changeEverything(), glPopClientAttrib();
    seeEveryState();
  }
}

COMPARED(AttributeStacks, RestoredStateIsWhatDraws) {
  loadTexture(1), glEnable(GL_TEXTURE_2D), glEnable(GL_LIGHTING), glEnable(GL_LIGHT0);
  drawZigzag(GL_POLYGON);
  glPushAttrib(GL_ALL_ATTRIB_BITS), glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
  glPolygonStipple(noise(1)), changeEverything();
  glPopClientAttrib(), glPopAttrib(), finishMesasPop(GL_ALL_ATTRIB_BITS);
  glEnable(GL_POLYGON_STIPPLE), drawMesh(kSmallMesh, kImmediate);
  seePicture(), seeEveryState();
}

COMPARED(AttributeStacks, ATextureDeletedMeanwhileStaysDeleted) {
  glBindTexture(GL_TEXTURE_2D, 3), loadTexture(1), glEnable(GL_TEXTURE_2D);
  glPushAttrib(GL_TEXTURE_BIT), glDeleteTextures(1, uints({3})), glPopAttrib();
  drawQuad();
  seePicture();
}

/// Section 6.1.15. After the inner pop, Mesa forgets that the stencil group has changed.
SPECIFIED(AttributeStacks, AnOuterPushRestoresWhatAnInnerOneDoesNot) {
  glPushAttrib(GL_STENCIL_BUFFER_BIT), glPushAttrib(GL_COLOR_BUFFER_BIT), glEnable(GL_STENCIL_TEST), glPopAttrib();
  REQUIRE(glIsEnabled(GL_STENCIL_TEST));
  glPopAttrib();
  REQUIRE(!glIsEnabled(GL_STENCIL_TEST));
}

COMPARED(State, ManyChangesAndResetsBetweenDrawsLeaveTheLast) {
  const std::vector<GLenum> harmless{GL_DITHER,       GL_FOG,          GL_LIGHTING,     GL_CULL_FACE,    GL_DEPTH_TEST,
                                     GL_NORMALIZE,    GL_ALPHA_TEST,   GL_LINE_SMOOTH,  GL_POINT_SMOOTH, GL_COLOR_SUM,
                                     GL_STENCIL_TEST, GL_SCISSOR_TEST, GL_LINE_STIPPLE, GL_AUTO_NORMAL};
  glDisable(GL_DITHER), glBlendFunc(GL_ONE, GL_ONE), glColor3f(0.1F, 0.2F, 0.3F), glRecti(0, 0, 1, 1);
  for (std::size_t count = 0; count <= harmless.size(); ++count) {
    for (std::size_t i = 0; i < count; ++i) glEnable(harmless[i]);
    (count % 2 == 0 ? glEnable : glDisable)(GL_BLEND);
    for (std::size_t i = 0; i < count; ++i) glDisable(harmless[i]);
    glRecti(0, 0, 1, 1), seePicture();
  }
}

}  // namespace
}  // namespace legacygl::test
