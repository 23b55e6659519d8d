/* Shows ten frames. The first has the lectures' figure under a push, a list and a loop; the second has 30 objects. */
#include <GL/glut.h>
#include <stdlib.h>

static void corner(void) {
  glBegin(GL_POINTS);
  glVertex3f(1, 0, 0);
  glEnd();
}

static void figure(void) {
  glNewList(1, GL_COMPILE);
  glRotatef(30, 1, 1, 1);
  corner();
  glEndList();

  glMatrixMode(GL_PROJECTION);
  glFrustum(-4, 4, -3, 3, 5, 80);
  glMatrixMode(GL_MODELVIEW);
  glTranslatef(0, 0, -14);
  glPushMatrix();
  glCallList(1);
  glPopMatrix();
  for (int i = 0; i < 3; i++) corner();
}

static void display(void) {
  figure();
  glutSwapBuffers();
  for (int i = 0; i < 30; i++) {
    glTranslatef(0.125f, 0, 0);
    corner();
  }
  glutSwapBuffers();
  for (int frame = 3; frame <= 10; frame++) {
    for (int i = 0; i < 9; i++) {
      glRectf(0, 0, 1, 1);
      corner();
    }
    glutSwapBuffers();
  }
  exit(0);
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE);
  glutInitWindowSize(80, 60);
  glutCreateWindow("hierarchy");
  glutDisplayFunc(display);
  glutMainLoop();
  return 1;
}
