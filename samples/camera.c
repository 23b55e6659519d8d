/* A camera on a tripod. A and D pan, W and S tilt, Q and E roll; 1, 2 and 3 choose the projection. */
#include <GL/glut.h>
#include <math.h>
#include <stdlib.h>

enum { ORTHO, FRUSTUM, PERSPECTIVE };

static const double STEP = 0.05; /* Radians. */

static int projection = PERSPECTIVE;
static double aspect = 1, pan = 0, tilt = -0.35, roll = 0;

static void chooseLens(void) {
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  if (projection == ORTHO) glOrtho(-5 * aspect, 5 * aspect, -5, 5, 1, 40);
  if (projection == FRUSTUM) glFrustum(-0.75 * aspect, 0.75 * aspect, -0.75, 0.75, 1, 40);
  if (projection == PERSPECTIVE) gluPerspective(40, aspect, 1, 40);
  glMatrixMode(GL_MODELVIEW);
}

static void aimCamera(void) {
  const double eye[] = {0, 4, 10};
  const double ahead[] = {sin(pan) * cos(tilt), sin(tilt), -cos(pan) * cos(tilt)};
  const double up[] = {sin(roll) * cos(pan), cos(roll), sin(roll) * sin(pan)};
  glLoadIdentity();
  gluLookAt(eye[0], eye[1], eye[2], eye[0] + ahead[0], eye[1] + ahead[1], eye[2] + ahead[2], up[0], up[1], up[2]);
}

static void drawGround(void) {
  glColor3f(0.6f, 0.6f, 0.6f);
  glBegin(GL_LINES);
  for (int i = -5; i <= 5; i++) {
    glVertex3i(i, 0, -5);
    glVertex3i(i, 0, 5);
    glVertex3i(-5, 0, i);
    glVertex3i(5, 0, i);
  }
  glEnd();
}

static void drawSolids(void) {
  glEnable(GL_LIGHTING);
  glTranslatef(-3, 1, 0);
  glColor3f(0.9f, 0.25f, 0.2f);
  glutSolidSphere(1, 24, 16);
  glTranslatef(3, 0, 0);
  glColor3f(0.2f, 0.4f, 0.95f);
  glutSolidTeapot(1.1);
  glTranslatef(3, -1, 0);
  glRotatef(-90, 1, 0, 0);
  glColor3f(0.2f, 0.75f, 0.3f);
  glutSolidCone(1, 2.2, 24, 4);
  glDisable(GL_LIGHTING);
}

static void display(void) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  chooseLens();
  aimCamera();
  drawGround();
  drawSolids();
  glutSwapBuffers();
}

static void reshape(int width, int height) {
  aspect = (double)width / height;
  glViewport(0, 0, width, height);
}

static void keyboard(unsigned char key, int x, int y) {
  if (key == 'a') pan -= STEP;
  if (key == 'd') pan += STEP;
  if (key == 'w' && tilt < 1.4) tilt += STEP;
  if (key == 's' && tilt > -1.4) tilt -= STEP;
  if (key == 'q') roll -= STEP;
  if (key == 'e') roll += STEP;
  if (key >= '1' && key <= '3') projection = key - '1';
  if (key == 27) exit(0);
  glutPostRedisplay();
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
  glutInitWindowSize(640, 480);
  glutCreateWindow("Camera");

  glClearColor(1, 1, 1, 1);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_LIGHT0);
  glEnable(GL_COLOR_MATERIAL);

  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutKeyboardFunc(keyboard);
  glutMainLoop();
  return 0;
}
