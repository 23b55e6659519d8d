/* A mesh blended between two poses every frame, as 1990s games animated their models. W shows the wires. */
#include <GL/glut.h>
#include <math.h>
#include <stdlib.h>

enum { RINGS = 24, SIDES = 32, FRAME_MS = 16 };

struct Vertex {
  GLfloat normal[3], position[3];
};

static const float PI = 3.14159265f;

static struct Vertex vase[RINGS + 1][SIDES + 1], barrel[RINGS + 1][SIDES + 1];
static float phase = 0;
static int wires = 0;

/* A surface of revolution whose radius is 0.8 + bulge * sin(waves * t), for t from 0 at the foot to 1 at the top. */
static void makePose(struct Vertex pose[][SIDES + 1], float bulge, float waves) {
  const float height = 3;
  for (int ring = 0; ring <= RINGS; ring++) {
    const float t = (float)ring / RINGS;
    const float radius = 0.8f + bulge * sinf(waves * t);
    const float slope = bulge * waves * cosf(waves * t) / height;
    for (int side = 0; side <= SIDES; side++) {
      const float x = cosf(2 * PI * side / SIDES), z = sinf(2 * PI * side / SIDES);
      pose[ring][side] = (struct Vertex){{x, -slope, z}, {radius * x, height * (t - 0.5f), radius * z}};
    }
  }
}

static void emitBlended(int ring, int side, float weight) {
  const struct Vertex *from = &vase[ring][side], *to = &barrel[ring][side];
  struct Vertex blended;
  for (int i = 0; i < 3; i++) {
    blended.normal[i] = from->normal[i] + weight * (to->normal[i] - from->normal[i]);
    blended.position[i] = from->position[i] + weight * (to->position[i] - from->position[i]);
  }
  glNormal3fv(blended.normal);
  glVertex3fv(blended.position);
}

static void display(void) {
  const float weight = 0.5f - 0.5f * cosf(phase);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(0, 2.5, 6, 0, 0, 0, 0, 1, 0);
  glPolygonMode(GL_FRONT_AND_BACK, wires ? GL_LINE : GL_FILL);
  glColor3f(0.9f, 0.5f, 0.25f);
  for (int ring = 0; ring < RINGS; ring++) {
    glBegin(GL_QUAD_STRIP);
    for (int side = 0; side <= SIDES; side++) {
      emitBlended(ring, side, weight);
      emitBlended(ring + 1, side, weight);
    }
    glEnd();
  }
  glutSwapBuffers();
  phase = fmodf(phase + 0.04f, 2 * PI);
}

static void requestFrame(int unused) {
  glutPostRedisplay();
  glutTimerFunc(FRAME_MS, requestFrame, 0);
}

static void reshape(int width, int height) {
  const double aspect = (double)width / height;
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(40, aspect, 1, 20);
  glMatrixMode(GL_MODELVIEW);
}

static void keyboard(unsigned char key, int x, int y) {
  if (key == 'w') wires = !wires;
  if (key == 27) exit(0);
  glutPostRedisplay();
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
  glutInitWindowSize(640, 480);
  glutCreateWindow("Key frames");

  glClearColor(1, 1, 1, 1);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glEnable(GL_COLOR_MATERIAL);
  glEnable(GL_NORMALIZE);
  glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
  makePose(vase, 0.4f, 2 * PI);
  makePose(barrel, 0.6f, PI);

  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutKeyboardFunc(keyboard);
  glutTimerFunc(FRAME_MS, requestFrame, 0);
  glutMainLoop();
  return 0;
}
