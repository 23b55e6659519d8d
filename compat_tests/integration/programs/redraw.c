/* Linked with --wrap=glutSwapBuffers, this makes a still program draw its picture again and again. */
#include <GL/glut.h>

void __real_glutSwapBuffers(void);

void __wrap_glutSwapBuffers(void) {
  __real_glutSwapBuffers();
  glutPostRedisplay();
}
