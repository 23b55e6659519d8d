/* A robot arm made of one cube. B, L and U turn the base, lower arm and upper arm; with Shift, the other way. */
#include <GL/glut.h>
#include <stdlib.h>

static GLfloat baseAngle = 30, lowerAngle = 25, upperAngle = -80;

/* A box that stands on the origin. */
static void drawPart(GLfloat width, GLfloat height) {
  glPushMatrix();
  glScalef(width, height, width);
  glTranslatef(0, 0.5f, 0);
  glutSolidCube(1);
  glPopMatrix();
}

static void display(void) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(0, 6, 11, 0, 2.5, 0, 0, 1, 0);

  glRotatef(baseAngle, 0, 1, 0);
  glColor3f(0.5f, 0.5f, 0.55f);
  drawPart(3, 1);

  glTranslatef(0, 1, 0);
  glRotatef(lowerAngle, 0, 0, 1);
  glColor3f(1, 0.55f, 0.1f);
  drawPart(0.7f, 3.2f);

  glTranslatef(0, 3.2f, 0);
  glRotatef(upperAngle, 0, 0, 1);
  glColor3f(0.2f, 0.5f, 0.95f);
  drawPart(0.5f, 3);

  glutSwapBuffers();
}

static void reshape(int width, int height) {
  const double aspect = (double)width / height;
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(40, aspect, 1, 40);
  glMatrixMode(GL_MODELVIEW);
}

static void keyboard(unsigned char key, int x, int y) {
  if (key == 'b') baseAngle += 5;
  if (key == 'B') baseAngle -= 5;
  if (key == 'l') lowerAngle += 5;
  if (key == 'L') lowerAngle -= 5;
  if (key == 'u') upperAngle += 5;
  if (key == 'U') upperAngle -= 5;
  if (key == 27) exit(0);
  glutPostRedisplay();
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
  glutInitWindowSize(640, 480);
  glutCreateWindow("Robot arm");

  glClearColor(1, 1, 1, 1);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glEnable(GL_COLOR_MATERIAL);
  glEnable(GL_NORMALIZE);

  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutKeyboardFunc(keyboard);
  glutMainLoop();
  return 0;
}
