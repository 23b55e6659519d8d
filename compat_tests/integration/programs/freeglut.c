/* The scene through freeglut. With -DWITH_GLEW, every function after OpenGL 1.1 comes from GLEW. */
#ifdef WITH_GLEW
#include <GL/glew.h>
#endif
#include <GL/glut.h>
#include <stdlib.h>

#include "scene.h"

static void display(void) {
  drawScene();
  glutSwapBuffers();
  exit(0);
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
  glutInitWindowSize(SIZE, SIZE);
  glutCreateWindow("scene");
#ifdef WITH_GLEW
  if (glewInit() != GLEW_OK || !GLEW_VERSION_1_5 || !GLEW_ARB_transpose_matrix) return 1;
  /* The scene comes out right only if GLEW's function undoes the translation. */
  GLfloat back[16] = {1, 0, 0, -5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
  glTranslatef(5, 0, 0);
  glMultTransposeMatrixfARB(back);
#endif
  glutDisplayFunc(display);
  glutMainLoop();
  return 1;
}
