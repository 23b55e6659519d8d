/* One blade, drawn many times with glRotate. + and - change the number of blades. */
#include <GL/glut.h>
#include <stdlib.h>

enum { FRAME_MS = 16 };

static int blades = 6;
static GLfloat angle = 0;

static void drawTower(void) {
  glColor3f(0.55f, 0.4f, 0.3f);
  glBegin(GL_QUADS);
  glVertex2f(-0.7f, -4);
  glVertex2f(0.7f, -4);
  glVertex2f(0.2f, 1);
  glVertex2f(-0.2f, 1);
  glEnd();
}

static void drawBlade(void) {
  glBegin(GL_TRIANGLES);
  glColor3f(0.1f, 0.2f, 0.6f);
  glVertex2f(0, 0);
  glColor3f(0.4f, 0.7f, 1);
  glVertex2f(2.7f, -0.1f);
  glVertex2f(2.5f, 0.8f);
  glEnd();
}

static void display(void) {
  glClear(GL_COLOR_BUFFER_BIT);
  glLoadIdentity();
  drawTower();
  glTranslatef(0, 1, 0);
  glRotatef(angle, 0, 0, 1);
  for (int i = 0; i < blades; i++) {
    drawBlade();
    glRotatef(360.0f / blades, 0, 0, 1);
  }
  glutSwapBuffers();
  angle = angle < 359 ? angle + 1 : 0;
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
  gluOrtho2D(-4 * aspect, 4 * aspect, -4, 4);
  glMatrixMode(GL_MODELVIEW);
}

static void keyboard(unsigned char key, int x, int y) {
  if (key == '+') blades++;
  if (key == '-' && blades > 1) blades--;
  if (key == 27) exit(0);
  glutPostRedisplay();
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
  glutInitWindowSize(640, 480);
  glutCreateWindow("Windmill");

  glClearColor(1, 1, 1, 1);

  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutKeyboardFunc(keyboard);
  glutTimerFunc(FRAME_MS, requestFrame, 0);
  glutMainLoop();
  return 0;
}
