/* A body and four instances of one wheel, from a display list. W and S drive, A and D steer. */
#include <GL/glut.h>
#include <stdlib.h>

static const GLfloat DEGREES_A_UNIT = 95.5f; /* How far a wheel of radius 0.6 turns as it rolls. */

static GLuint wheel;
static GLfloat distance = 0, steering = 20;

static void drawBox(GLfloat x, GLfloat y, GLfloat length, GLfloat height, GLfloat width) {
  glPushMatrix();
  glTranslatef(x, y, 0);
  glScalef(length, height, width);
  glutSolidCube(1);
  glPopMatrix();
}

static void makeWheel(void) {
  wheel = glGenLists(1);
  glNewList(wheel, GL_COMPILE);
  glColor3f(0.2f, 0.2f, 0.2f);
  glutSolidTorus(0.18, 0.42, 12, 24);
  glColor3f(0.85f, 0.85f, 0.85f);
  for (int spoke = 0; spoke < 3; spoke++) {
    glRotatef(60, 0, 0, 1);
    drawBox(0, 0, 0.7f, 0.08f, 0.1f);
  }
  glEndList();
}

static void drawWheel(GLfloat x, GLfloat z, GLfloat turn) {
  glPushMatrix();
  glTranslatef(x, 0.6f, z);
  glRotatef(turn, 0, 1, 0);
  glRotatef(-distance * DEGREES_A_UNIT, 0, 0, 1);
  glCallList(wheel);
  glPopMatrix();
}

static void display(void) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(5, 3.5, 8, 0, 0.8, 0, 0, 1, 0);
  glTranslatef(distance, 0, 0);

  glColor3f(0.9f, 0.15f, 0.1f);
  drawBox(0, 1, 5, 0.8f, 2);
  glColor3f(0.55f, 0.75f, 0.9f);
  drawBox(-0.4f, 1.75f, 2.4f, 0.7f, 1.8f);
  for (int side = -1; side <= 1; side += 2) {
    drawWheel(1.6f, 1.25f * side, steering);
    drawWheel(-1.6f, 1.25f * side, 0);
  }
  glutSwapBuffers();
}

static void reshape(int width, int height) {
  const double aspect = (double)width / height;
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(35, aspect, 1, 40);
  glMatrixMode(GL_MODELVIEW);
}

static void keyboard(unsigned char key, int x, int y) {
  if (key == 'w') distance += 0.2f;
  if (key == 's') distance -= 0.2f;
  if (key == 'a' && steering < 30) steering += 10;
  if (key == 'd' && steering > -30) steering -= 10;
  if (key == 27) exit(0);
  glutPostRedisplay();
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
  glutInitWindowSize(640, 480);
  glutCreateWindow("Car");

  glClearColor(1, 1, 1, 1);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glEnable(GL_COLOR_MATERIAL);
  glEnable(GL_NORMALIZE);
  makeWheel();

  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutKeyboardFunc(keyboard);
  glutMainLoop();
  return 0;
}
