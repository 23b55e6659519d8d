/* A teapot in a wire cube, seen in eight ways. Space steps through the views, L switches the light, Esc quits. */
#include <GL/glut.h>
#include <stdlib.h>

enum { FRONT, ABOVE, BELOW, OFF_CENTRE, ROLLED, ISOMETRIC, SIDE, TURNED_TEAPOT, VIEW_COUNT };

static int view = FRONT;
static int lit = 0;

static void placeCamera(void) {
  switch (view) {
    case ABOVE: gluLookAt(1, 2.5, 11, 0, 0, 0, 0, 1, 0); break;
    case BELOW: gluLookAt(-2.5, -11, 1, 0, 0, 0, 0, 1, 0); break;
    case OFF_CENTRE: gluLookAt(0, 0, 14, 2, -3, 0, 0, 1, 0); break;
    case ROLLED: gluLookAt(0, 0, 14, 0, 0, 0, 1, 1, 0); break;
    case ISOMETRIC: gluLookAt(8, 8, 8, 0, 0, 0, 0, 1, 0); break;
    case SIDE:
      glTranslatef(0, 0, -14);
      glRotatef(90, 0, 1, 0);
      break;
    default: gluLookAt(0, 0, 14, 0, 0, 0, 0, 1, 0); break;
  }
}

static void display(void) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  placeCamera();

  glColor3f(1, 0, 0);
  glutWireCube(6);

  if (lit) glEnable(GL_LIGHTING);
  if (view == TURNED_TEAPOT) glRotatef(30, 1, 1, 1);
  glColor3f(0, 0, 1);
  glutSolidTeapot(2);
  glDisable(GL_LIGHTING);

  glutSwapBuffers();
}

static void reshape(int width, int height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  glFrustum(-4, 4, -3, 3, 5, 80);
  glMatrixMode(GL_MODELVIEW);
}

static void keyboard(unsigned char key, int x, int y) {
  if (key == ' ') view = (view + 1) % VIEW_COUNT;
  if (key == 'l') lit = !lit;
  if (key == 27) exit(0);
  glutPostRedisplay();
}

int main(int argc, char** argv) {
  const GLfloat lightDirection[] = {1, 2, 3, 0};

  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
  glutInitWindowSize(640, 480);
  glutCreateWindow("Teapot and cube");

  glClearColor(1, 1, 1, 1);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_COLOR_MATERIAL);
  glEnable(GL_LIGHT0);
  glLightfv(GL_LIGHT0, GL_POSITION, lightDirection);

  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutKeyboardFunc(keyboard);
  glutMainLoop();
  return 0;
}
