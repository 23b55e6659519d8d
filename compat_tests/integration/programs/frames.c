/* frames COUNT exit|wait [single]: shows frames whose red is their number, and then ends or waits for ever. */
#include <GL/glut.h>
#include <stdlib.h>
#include <string.h>

static int frame, count, thenExit;

static void display(void) {
  if (frame < count) frame++;
  glColor3ub((GLubyte)frame, 0, 0);
  glRectf(-1, -1, 1, 1);
  glColor3ub(0, 0, 255);
  glRectf(-1, 0.5f, 1, 1);
  glutSwapBuffers();
  glFlush();
  if (frame < count) {
    glutPostRedisplay();
  } else if (thenExit) {
    exit(7);
  }
}

int main(int argc, char** argv) {
  count = atoi(argv[1]);
  thenExit = strcmp(argv[2], "exit") == 0;
  glutInit(&argc, argv);
  glutInitDisplayMode(argc > 3 ? GLUT_SINGLE : GLUT_DOUBLE);
  glutInitWindowSize(50, 40);
  glutCreateWindow("frames");
  glutDisplayFunc(display);
  glutMainLoop();
  return 1;
}
