// Wrong calls set the specification's error and change nothing.
#include "harness/queries.hpp"
#include "harness/scene.hpp"

namespace legacygl::test {
namespace {

COMPARED(Errors, BadValuesOfState) {
  REJECTS(GL_INVALID_VALUE, glFrustum(-1, 1, -1, 1, 0, 1));
  REJECTS(GL_INVALID_VALUE, glFrustum(1, 1, -1, 1, 1, 2));
  REJECTS(GL_INVALID_VALUE, glOrtho(-1, 1, -1, 1, 2, 2));
  REJECTS(GL_INVALID_VALUE, glLineWidth(0));
  REJECTS(GL_INVALID_VALUE, glPointSize(-1));
  REJECTS(GL_INVALID_VALUE, glPointParameterf(GL_POINT_SIZE_MIN, -1));
  REJECTS(GL_INVALID_VALUE, glFogf(GL_FOG_DENSITY, -1));
  REJECTS(GL_INVALID_VALUE, glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91));
  REJECTS(GL_INVALID_VALUE, glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 129));
  REJECTS(GL_INVALID_VALUE, glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, -1));
  REJECTS(GL_INVALID_VALUE, glMaterialf(GL_FRONT, GL_SHININESS, 129));
  REJECTS(GL_INVALID_VALUE, glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 3));
  REJECTS(GL_INVALID_VALUE, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, -1));
  REJECTS(GL_INVALID_VALUE, glPixelStorei(GL_PACK_ALIGNMENT, 3));
  REJECTS(GL_INVALID_VALUE, glPixelStorei(GL_UNPACK_SKIP_ROWS, -1));
  REJECTS(GL_INVALID_VALUE, glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 3, unitNoise(1)));
  REJECTS(GL_INVALID_VALUE, glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 257, unitNoise(1)));
  REJECTS(GL_INVALID_VALUE, glMap1f(GL_MAP1_VERTEX_3, 0, 1, 2, 2, unitNoise(1)));
  REJECTS(GL_INVALID_VALUE, glMap1f(GL_MAP1_VERTEX_3, 1, 1, 3, 2, unitNoise(1)));
  REJECTS(GL_INVALID_VALUE, glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 31, 0, 1, 3, 2, unitNoise(1)));
  REJECTS(GL_INVALID_VALUE, glMapGrid1f(0, 0, 1));
  REJECTS(GL_INVALID_VALUE, glClear(1));
  REJECTS(GL_INVALID_VALUE, glNewList(0, GL_COMPILE));
}

COMPARED(Errors, BadValuesOfArraysAndImages) {
  REJECTS(GL_INVALID_VALUE, glVertexPointer(1, GL_FLOAT, 0, nullptr));
  REJECTS(GL_INVALID_VALUE, glColorPointer(2, GL_FLOAT, 0, nullptr));
  REJECTS(GL_INVALID_VALUE, glTexCoordPointer(5, GL_FLOAT, 0, nullptr));
  REJECTS(GL_INVALID_VALUE, glInterleavedArrays(GL_V2F, -1, nullptr));
  REJECTS(GL_INVALID_VALUE, glDrawArrays(GL_POINTS, 0, -1));
  REJECTS(GL_INVALID_VALUE, glDrawElements(GL_POINTS, -1, GL_UNSIGNED_BYTE, noise(1)));
  REJECTS(GL_INVALID_VALUE, glDrawRangeElements(GL_POINTS, 2, 1, 1, GL_UNSIGNED_BYTE, noise(1)));
  REJECTS(GL_INVALID_VALUE, glMultiDrawArrays(GL_POINTS, ints({0}), ints({-1}), 1));
  REJECTS(GL_INVALID_VALUE, glCallLists(-1, GL_BYTE, noise(1)));
  REJECTS(GL_INVALID_VALUE, glDrawPixels(-1, 1, GL_RGB, GL_BYTE, noise(1)));
  REJECTS(GL_INVALID_VALUE, glReadPixels(0, 0, 1, -1, GL_RGB, GL_BYTE, output()));
  REJECTS(GL_INVALID_VALUE, glCopyPixels(0, 0, -1, 1, GL_COLOR));
  REJECTS(GL_INVALID_VALUE, glFeedbackBuffer(-1, GL_2D, static_cast<GLfloat*>(output())));
  REJECTS(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_2D, -1, GL_RGB, 1, 1, 0, GL_RGB, GL_BYTE, nullptr));
  REJECTS(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_2D, 0, 5, 1, 1, 0, GL_RGB, GL_BYTE, nullptr));
  REJECTS(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 8, 8, 2, GL_RGB, GL_BYTE, nullptr));
  REJECTS(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_RGB, 2, 4, 0, GL_RGB, GL_BYTE, nullptr));
  REJECTS(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_RECTANGLE, 1, GL_RGB, 2, 2, 0, GL_RGB, GL_BYTE, nullptr));
  REJECTS(GL_INVALID_VALUE, glGetTexImage(GL_TEXTURE_2D, 99, GL_RGB, GL_BYTE, output()));
  loadTexture(1), glBindBuffer(GL_ARRAY_BUFFER, 1);
  REJECTS(GL_INVALID_VALUE, glTexSubImage2D(GL_TEXTURE_2D, 0, 3, 0, 2, 1, GL_RGB, GL_BYTE, noise(1)));
  REJECTS(GL_INVALID_VALUE, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, -1, 0, 0, 0, 1, 1));
  REJECTS(GL_INVALID_VALUE, glBufferData(GL_ARRAY_BUFFER, -1, nullptr, GL_STATIC_DRAW));
}

COMPARED(Errors, EnumsThatBelongElsewhere) {
  REJECTS(GL_INVALID_ENUM, glEnable(GL_LIGHT0 + 8));
  REJECTS(GL_INVALID_ENUM, glEnableClientState(GL_LIGHTING));
  REJECTS(GL_INVALID_ENUM, glClipPlane(GL_CLIP_PLANE0 + 8, doubles({1, 0, 0, 0})));
  REJECTS(GL_INVALID_ENUM, glLightfv(GL_LIGHT0, GL_EMISSION, unitNoise(1)));
  REJECTS(GL_INVALID_ENUM, glMaterialfv(GL_FRONT, GL_POSITION, unitNoise(1)));
  REJECTS(GL_INVALID_ENUM, glGetMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, static_cast<GLfloat*>(output())));
  REJECTS(GL_INVALID_ENUM, glColorMaterial(GL_FRONT, GL_SHININESS));
  REJECTS(GL_INVALID_ENUM, glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, kBadEnum));
  REJECTS(GL_INVALID_ENUM, glFogi(GL_FOG_MODE, GL_NEAREST));
  REJECTS(GL_INVALID_ENUM, glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP));
  REJECTS(GL_INVALID_ENUM, glTexGeni(GL_Q, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP));
  REJECTS(GL_INVALID_ENUM, glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_LINEAR));
  REJECTS(GL_INVALID_ENUM, glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_DOT3_RGB));
  REJECTS(GL_INVALID_ENUM, glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_ALPHA, GL_SRC_COLOR));
  REJECTS(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR));
  REJECTS(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_S, GL_REPEAT));
  REJECTS(GL_INVALID_ENUM, glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, 1));
  REJECTS(GL_INVALID_ENUM, glTexImage2D(GL_TEXTURE_CUBE_MAP, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_BYTE, nullptr));
  REJECTS(GL_INVALID_ENUM, glVertexPointer(2, GL_UNSIGNED_BYTE, 0, nullptr));
  REJECTS(GL_INVALID_ENUM, glDrawElements(GL_POINTS, 1, GL_SHORT, noise(1)));
  REJECTS(GL_INVALID_ENUM, glDrawPixels(1, 1, GL_RGB, GL_BITMAP, noise(1)));
  REJECTS(GL_INVALID_ENUM, glPolygonMode(GL_FRONT, GL_LINES));
  REJECTS(GL_INVALID_ENUM, glStencilOp(GL_INCR, GL_INCR, kBadEnum));
  REJECTS(GL_INVALID_ENUM, glBlendFunc(GL_SRC_ALPHA, kBadEnum));
  REJECTS(GL_INVALID_ENUM, glHint(GL_FOG_HINT, kBadEnum));
}

COMPARED(Errors, CallsAtTheWrongTime) {
  REJECTS(GL_INVALID_OPERATION, glEnd());
  REJECTS(GL_INVALID_OPERATION, glEndList());
  REJECTS(GL_INVALID_OPERATION, glEndQuery(GL_SAMPLES_PASSED));
  REJECTS(GL_INVALID_OPERATION, glUnlockArraysEXT());
  REJECTS(GL_INVALID_OPERATION, glDrawBuffer(GL_RIGHT));
  REJECTS(GL_INVALID_OPERATION, glBufferData(GL_ARRAY_BUFFER, 4, nullptr, GL_STATIC_DRAW));
  REJECTS(GL_INVALID_OPERATION, glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, noise(1)));
  REJECTS(GL_INVALID_OPERATION, glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGB, GL_BYTE, noise(1)));
  REJECTS(GL_INVALID_OPERATION, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, nullptr));
  glBindTexture(GL_TEXTURE_1D, 1);
  REJECTS(GL_INVALID_OPERATION, glBindTexture(GL_TEXTURE_2D, 1));
  glActiveTexture(GL_TEXTURE1);
  REJECTS(GL_INVALID_OPERATION, glMap1f(GL_MAP1_TEXTURE_COORD_2, 0, 1, 2, 2, unitNoise(1)));
  glNewList(1, GL_COMPILE);
  REJECTS(GL_INVALID_OPERATION, glNewList(2, GL_COMPILE));
  glEndList();
  beginSelection();
  REJECTS(GL_INVALID_OPERATION, glLoadName(1));
  REJECTS(GL_INVALID_OPERATION, glSelectBuffer(4, static_cast<GLuint*>(output())));
}

/// Sections 5.2 and 5.3. Mesa sets the error but enters the mode.
SPECIFIED(Errors, RenderModesNeedABuffer) {
  REJECTS(GL_INVALID_OPERATION, glRenderMode(GL_SELECT));
  REJECTS(GL_INVALID_OPERATION, glRenderMode(GL_FEEDBACK));
}

/// Section 2.13.2 gives the scalar forms single-valued parameters only. Mesa pads them with zeros.
SPECIFIED(Errors, ScalarFormsRefuseVectorParameters) {
  REJECTS(GL_INVALID_ENUM, glLightf(GL_LIGHT0, GL_DIFFUSE, 1));
  REJECTS(GL_INVALID_ENUM, glMaterialf(GL_FRONT, GL_DIFFUSE, 1));
  REJECTS(GL_INVALID_ENUM, glLightModelf(GL_LIGHT_MODEL_AMBIENT, 1));
  REJECTS(GL_INVALID_ENUM, glFogf(GL_FOG_COLOR, 1));
  REJECTS(GL_INVALID_ENUM, glTexGenf(GL_S, GL_EYE_PLANE, 1));
}

/// Section 2.5: a command that sets an error has no other effect. Mesa keeps this stride.
SPECIFIED(Errors, ANegativeStrideIsNotKept) { REJECTS(GL_INVALID_VALUE, glNormalPointer(GL_FLOAT, -1, nullptr)); }

template <class Push, class Pop>
void requireStackOf(GLint room, Push push, Pop pop) {
  REJECTS(GL_STACK_UNDERFLOW, pop());
  for (GLint i = 0; i < room; ++i) push();
  requireError(GL_NO_ERROR, "filling the stack");
  REJECTS(GL_STACK_OVERFLOW, push());
  for (GLint i = 0; i < room; ++i) pop();
  requireError(GL_NO_ERROR, "emptying the stack");
}

COMPARED(Errors, StacksOverflowAndUnderflow) {
  requireStackOf(getInteger(GL_MAX_MODELVIEW_STACK_DEPTH) - 1, glPushMatrix, glPopMatrix);
  glMatrixMode(GL_PROJECTION), requireStackOf(getInteger(GL_MAX_PROJECTION_STACK_DEPTH) - 1, glPushMatrix, glPopMatrix);
  glMatrixMode(GL_TEXTURE), requireStackOf(getInteger(GL_MAX_TEXTURE_STACK_DEPTH) - 1, glPushMatrix, glPopMatrix);
  requireStackOf(
      getInteger(GL_MAX_ATTRIB_STACK_DEPTH), [] { glPushAttrib(GL_ALL_ATTRIB_BITS); }, glPopAttrib);
  requireStackOf(
      getInteger(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH), [] { glPushClientAttrib(~0U); }, glPopClientAttrib);
  beginSelection(), requireStackOf(
                        getInteger(GL_MAX_NAME_STACK_DEPTH), [] { glPushName(1); }, glPopName);
  glRenderMode(GL_RENDER), drawQuad(), seePicture();
}

COMPARED(Errors, TheFirstIsKeptUntilItIsRead) {
  glLineWidth(-1), glEnable(kBadEnum);
  requireError(GL_INVALID_VALUE, "the first wrong call");
  requireError(GL_NO_ERROR, "reading it");
}

COMPARED(Errors, AWrongCallLeavesItsBlockWhole) {
  glBegin(GL_TRIANGLES);
  glVertex2f(-0.9F, -0.8F), glBegin(GL_LINES), glVertex2f(0.8F, -0.7F), glScalef(2, 2, 2), glVertex2f(0.1F, 0.9F);
  glEnd();
  seeError(), seePicture();
}

}  // namespace
}  // namespace legacygl::test
