// How many draws each kind of scene costs, and that batching never changes depth.
#include <legacygl/legacygl.h>

#include "harness/queries.hpp"
#include "harness/scene.hpp"
#include "harness/shaders.hpp"

namespace legacygl::test {
namespace {

std::uint64_t drawsSoFar() {
  legacyglFlush();
  LegacyglCounters counters{};
  legacyglGetCounters(&counters);
  return counters.draws;
}

/// Calls `drawOne` 500 times, each at a place of its own, and counts the driver's draws in the second such frame.
template <class Draw>
void requireAtMost(std::uint64_t most, Draw drawOne, Place place = {}) {
  std::uint64_t draws = 0;
  for (int frame = 0; frame < 2; ++frame) {
    const std::uint64_t before = drawsSoFar();
    for (unsigned i = 0; i < 500; ++i) {
      glPushMatrix();
      glTranslatef(signedNoise(1)[i], signedNoise(2)[i], 0), glRotated(i, 0, 0, 1), glScalef(0.1F, 0.1F, 0.1F);
      glColor3ubv(noise(3) + i);
      drawOne(i);
      glPopMatrix();
    }
    draws = drawsSoFar() - before;
  }
  require(draws >= 1 && draws <= most, "1 to " + std::to_string(most) + " draws, but " + std::to_string(draws), place);
}

void drawSquare(unsigned /*index*/ = 0) { glRecti(-1, -1, 1, 1); }

SPECIFIED(Batching, ColoursAndMatricesEndNoBatch) { requireAtMost(1, drawSquare); }

SPECIFIED(Batching, MaterialsEndNoBatch) {
  glEnable(GL_LIGHTING), glEnable(GL_LIGHT0);
  requireAtMost(1, [](unsigned i) { glMaterialfv(GL_FRONT, GL_DIFFUSE, unitNoise(1) + i), drawSquare(); });
}

SPECIFIED(Batching, BlocksThatWaitComeBeforeWhateverFollows) {
  const auto cover = [](GLubyte red) { glColor3ub(red, 0, 0), drawSquare(); };
  glNewList(1, GL_COMPILE), cover(50), glEndList();
  glVertexPointer(2, GL_FLOAT, 0, floats({-1, -1, 3, -1, -1, 3})), glEnableClientState(GL_VERTEX_ARRAY);
  cover(1), cover(2), cover(3), requirePixel(8, 8, 0x030000);
  cover(1), cover(2), glCallList(1), requirePixel(8, 8, 0x320000);
  cover(1), cover(2), glColor3ub(60, 0, 0), glDrawArrays(GL_TRIANGLES, 0, 3), requirePixel(8, 8, 0x3C0000);
  cover(1), cover(2), glTranslatef(5, 0, 0), cover(3), requirePixel(8, 8, 0x020000), glLoadIdentity();
  // A block that outgrows the room beside those that wait.
  cover(1), cover(2), glBegin(GL_QUADS);
  for (int i = 0; i < 600; ++i) glColor3ub(i / 4, 0, 0), glVertex2i((i + 1) % 4 / 2 * 2 - 1, i % 4 / 2 * 2 - 1);
  glEnd(), requirePixel(8, 8, 0x950000);
  glEnable(GL_LIGHTING), glLightModelfv(GL_LIGHT_MODEL_AMBIENT, floats({1, 1, 1, 1}));
  glMaterialfv(GL_FRONT, GL_AMBIENT, floats({0, 1, 0, 1})), cover(1), cover(2);
  glMaterialfv(GL_FRONT, GL_AMBIENT, floats({0, 0, 1, 1})), requirePixel(8, 8, 0x00FF00);
}

SPECIFIED(Batching, BlocksArraysAndListsShareABatch) {
  glNewList(1, GL_COMPILE), drawZigzag(GL_QUAD_STRIP), glEndList();
  requireAtMost(1, [](unsigned i) { i % 3 ? drawMesh(1, i % 3 == 1 ? kImmediate : kArrays) : glCallList(1); });
}

SPECIFIED(Batching, StateThatIsSetAndResetEndsNoBatch) {
  requireAtMost(1, [](unsigned) {
    glEnable(GL_BLEND), glDisable(GL_BLEND), glShadeModel(GL_SMOOTH);
    glPushAttrib(GL_ALL_ATTRIB_BITS), drawSquare(), glDepthFunc(GL_EQUAL), glPopAttrib();
  });
}

SPECIFIED(Batching, QueriesEndNoBatch) {
  requireAtMost(1, [](unsigned) { drawSquare(), glGetError(), getState(GL_MODELVIEW_MATRIX), glIsEnabled(GL_FOG); });
}

SPECIFIED(Batching, AFewTexturesShareABatch) {
  glEnable(GL_TEXTURE_2D);
  for (GLuint name = 1; name <= 4; ++name) glBindTexture(GL_TEXTURE_2D, name), loadTexture(name);
  requireAtMost(1, [](unsigned i) { glBindTexture(GL_TEXTURE_2D, 1 + i % 4), drawQuad(); });
}

SPECIFIED(Batching, Text) {
  requireAtMost(1, [](unsigned i) {
    glRasterPos2i(0, 0), glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT), glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glBitmap(8, 8, 0, 0, 8, 0, noise(1) + i % 50), glPopClientAttrib();
  });
}

SPECIFIED(Batching, EmulatedFeaturesCostNoDrawForEachPrimitive) {
  glLineWidth(3), glEnable(GL_LINE_STIPPLE), glPointSize(4), glEnable(GL_POINT_SMOOTH), glShadeModel(GL_FLAT);
  glEnable(GL_FOG), glEnable(GL_ALPHA_TEST), glEnable(GL_CLIP_PLANE0), glEnable(GL_POLYGON_STIPPLE);
  for (GLenum mode : {GL_POINTS, GL_LINE_STRIP, GL_POLYGON}) requireAtMost(1, [&](unsigned) { drawZigzag(mode, 4); });
  glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  requireAtMost(1, drawSquare);
}

SPECIFIED(Batching, ALargeListIsOneDraw) {
  glNewList(1, GL_COMPILE), drawMesh(kLargeMesh, kImmediate), drawMesh(kLargeMesh, kArrays), glEndList();
  requireAtMost(1, [](unsigned i) { glCallList(i == 0 ? 1 : 2); });
}

SPECIFIED(Batching, AFragmentShaderEndsNoBatch) {
  useStages(kFixedVertices, kTexturedFragments);
  requireAtMost(1, drawSquare);
}

SPECIFIED(Batching, BlocksUnderAVertexShaderAreOneDrawUntilAUniformChanges) {
  useStages(kLitVertices, kShadedFragments);
  for (const unsigned tints : {1, 4}) {
    const std::uint64_t before = drawsSoFar();
    for (unsigned i = 0; i < 100; ++i) {
      useTinted(kLitVertices, kShadedFragments, unitNoise(1) + i * tints / 100);
      glColor3ubv(noise(3) + i), drawZigzag(i % 2 ? GL_POLYGON : GL_QUAD_STRIP, 4);
    }
    requireNear({static_cast<double>(drawsSoFar() - before)}, {static_cast<double>(tints)}, 0);
  }
}

SPECIFIED(Batching, MatricesThatAShaderIgnoresEndNoBatch) {
  useShaders("void main() { gl_Position = gl_Vertex / 9.0; gl_FrontColor = gl_Color; }", "");
  requireAtMost(1, drawSquare);
}

SPECIFIED(Batching, LaterStateThatIsSetAndResetEndsNoBatch) {
  skipBefore("3.2");
  requireAtMost(1, [](unsigned) {
    glBindVertexArray(nthVertexArray(1)), glBindVertexArray(0), glEnable(GL_DEPTH_CLAMP), glDisable(GL_DEPTH_CLAMP);
    glBindBuffer(GL_ARRAY_BUFFER, 1), glBlendEquationSeparate(GL_FUNC_ADD, GL_FUNC_ADD), drawSquare();
  });
}

SPECIFIED(Batching, SelectionNeverReachesTheDriver) {
  const std::uint64_t before = drawsSoFar();
  beginSelection(), drawMesh(kLargeMesh, kList), drawQuad();
  REQUIRE(glRenderMode(GL_RENDER) == 1 && drawsSoFar() == before);
}

/// A second pass with GL_EQUAL must cover exactly what the first drew.
template <class First, class Second>
void requireSameDepths(First first, Second second, Place place = {}) {
  clear(), glDepthFunc(GL_LESS), first();
  const Picture once = readPicture();
  glClear(GL_COLOR_BUFFER_BIT), glDepthFunc(GL_EQUAL), second();
  const Picture twice = readPicture();
  int covered = 0;
  int missed = 0;
  for (std::size_t alpha = 3; alpha < once.rgba.size(); alpha += 4) {
    covered += once.rgba[alpha] > 0;
    missed += (once.rgba[alpha] > 0) != (twice.rgba[alpha] > 0);
  }
  require(covered > 500 && missed == 0, "equal depths, but " + std::to_string(missed) + " pixels differ", place);
}

SPECIFIED(Batching, EveryPathGivesTheSameDepth) {
  usePerspective();
  for (int cells : {kSmallMesh, kLargeMesh}) {
    for (Path first : kEveryPath) {
      for (Path second : kEveryPath) {
        during({static_cast<GLenum>(cells), first, second});
        glRotatef(7, 0.3F, 0.2F, 1);
        requireSameDepths([&] { drawMesh(cells, first); }, [&] { drawMesh(cells, second); });
      }
    }
  }
}

SPECIFIED(Batching, ShadingDoesNotChangeDepth) {
  usePerspective(), loadTexture(1, GL_RGB), glClipPlane(GL_CLIP_PLANE0, doubles({0, 0, 1, 9}));
  for (GLenum feature : {GL_LIGHTING, GL_TEXTURE_2D, GL_FOG, GL_CLIP_PLANE0, GL_POLYGON_STIPPLE}) {
    for (Path path : kEveryPath) {
      during({feature, path});
      requireSameDepths([] { drawMesh(kLargeMesh, kList); },
                        [&] { glEnable(feature), drawMesh(kLargeMesh, path), glDisable(feature); });
    }
  }
}

SPECIFIED(Batching, FtransformAndAFragmentShaderGiveTheFixedStagesDepth) {
  usePerspective();
  for (int cells : {kSmallMesh, kLargeMesh}) {
    for (Path path : kEveryPath) {
      for (VertexStage vertex : {kFixedVertices, kPlainVertices}) {
        during({static_cast<GLenum>(cells), path, vertex});
        glRotatef(7, 0.3F, 0.2F, 1);
        requireSameDepths([&] { glUseProgram(0), drawMesh(cells, kImmediate); },
                          [&] { useStages(vertex, kPlainFragments), drawMesh(cells, path); });
      }
    }
  }
}

SPECIFIED(Batching, MatricesInsideAListGiveTheSameDepth) {
  usePerspective();
  const auto draw = [] {
    glPushMatrix(), glRotatef(33, 1, 2, 3), glTranslatef(0.1F, 0.07F, 0.3F), drawMesh(kLargeMesh, kImmediate),
        glPopMatrix();
  };
  glNewList(1, GL_COMPILE), draw(), glEndList();
  requireSameDepths(draw, [] { glCallList(1); });
}

}  // namespace
}  // namespace legacygl::test
