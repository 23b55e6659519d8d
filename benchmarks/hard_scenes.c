/* The habits of real programs that leave batching little to gain. */
#include "scene.h"

enum { SIDE = 100 };

static GLuint list;

static void makeList(void (*contents)(void)) {
  if (list) return;
  glNewList(list = glGenLists(1), GL_COMPILE), contents(), glEndList();
}

static void hill(int row, int column, int rows) {
  float x = 12.f * column / SIDE - 6, z = 12.f * row / rows - 6;
  glNormal3f(-x * .08f, .9f, z * .08f);
  glVertex3f(x, .04f * (x * x - z * z) - 2, z);
}

static void quads(void) {
  for (int row = 0, rows = SIDE * scale; row < rows; row++) {
    glBegin(GL_QUAD_STRIP);
    for (int k = 0; k < 2 * SIDE; k++) hill(row + k % 2, k / 2, rows);
    glEnd();
  }
}

static void curves(void) {
  for (int row = 0, rows = SIDE / 2 * scale; row < rows; row++) {
    color(row);
    glBegin(GL_LINE_STRIP);
    for (int column = 0; column < SIDE; column++) hill(row, column, rows);
    glEnd();
  }
}

static void dots(void) {
  glBegin(GL_POINTS);
  for (int i = 0; i < 30000 * scale; i++) {
    color(i);
    glVertex3f(12 * noise(3 * i) - 6, 12 * noise(3 * i + 1) - 6, 12 * noise(3 * i + 2) - 6);
  }
  glEnd();
}

static void parts(void) {
  for (int i = 0; i < 3000 * scale; i++) {
    float diffuse[] = {noise(i), noise(i + 1), noise(i + 2), 1};
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, diffuse);
    glPushMatrix(), place(i), cube(), glPopMatrix();
  }
}

static void paintedQuads(void) {
  for (int row = 0, rows = SIDE * scale; row < rows; row++) {
    glBegin(GL_QUAD_STRIP);
    for (int k = 0; k < 2 * SIDE; k++) {
      float diffuse[] = {.5f * k / SIDE, noise(row), .5f, 1};
      glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, diffuse);
      hill(row + k % 2, k / 2, rows);
    }
    glEnd();
  }
}

/* A model from a list, shown as a wireframe. */
static void wireframe(void) {
  makeList(quads), view3d();
  glDisable(GL_CULL_FACE);
  glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  glCallList(list);
}

/* Wide lines from a list. */
static void wideLines(void) {
  makeList(curves), view3d();
  glDisable(GL_LIGHTING);
  glLineWidth(3);
  glCallList(list);
}

/* A point cloud from a list. */
static void pointCloud(void) {
  makeList(dots), view3d();
  glDisable(GL_LIGHTING);
  glCallList(list);
}

/* One list that places and colours thousands of small parts. */
static void smallSteps(void) { makeList(parts), view3d(), glCallList(list); }

/* A list with a material for each vertex. */
static void materials(void) { makeList(paintedQuads), view3d(), glCallList(list); }

/* A large mesh in client arrays. */
static void largeArray(void) {
  static float* vertices;
  static GLuint* indices;
  int rows = 2 * SIDE * scale, count = 6 * (rows - 1) * (SIDE - 1);
  if (!vertices) {
    vertices = calloc((size_t)rows * SIDE, 6 * sizeof *vertices);
    indices = calloc(count, sizeof *indices);
    for (int i = 0; i < rows * SIDE; i++) {
      int row = i / SIDE;
      float x = 12.f * (i % SIDE) / SIDE - 6, z = 12.f * row / rows - 6;
      const float vertex[] = {-x * .08f, .9f, z * .08f, x, .04f * (x * x - z * z) - 2, z};
      memcpy(&vertices[(size_t)6 * i], vertex, sizeof vertex);
    }
    const int corners[] = {0, SIDE, 1, 1, SIDE, SIDE + 1};
    for (int i = 0; i < count; i++) indices[i] = i / 6 / (SIDE - 1) * SIDE + i / 6 % (SIDE - 1) + corners[i % 6];
  }
  view3d();
  glInterleavedArrays(GL_N3F_V3F, 0, vertices);
  glDrawElements(GL_TRIANGLES, count, GL_UNSIGNED_INT, indices);
}

/* State that really changes with each object, so that each is a draw. */
static void stateChanges(void) {
  view3d();
  glEnable(GL_COLOR_MATERIAL);
  for (int i = 0; i < 2000 * scale; i++) {
    glDepthMask(i % 2);
    glPushMatrix(), place(i), color(i), cube(), glPopMatrix();
  }
}

static void makeNothing(void) {}

int main(int argc, char** argv) {
  const struct Scene scenes[] = {{"wireframe", wireframe},        {"wide-lines", wideLines},
                                 {"point-cloud", pointCloud},     {"small-steps", smallSteps},
                                 {"materials", materials},        {"large-array", largeArray},
                                 {"state-changes", stateChanges}, {NULL, NULL}};
  return showScene(argc, argv, scenes, makeNothing);
}
