/* late_stencil draw|pixels|clear|buffer: writes a stencil value in that way, for the first time in the process, and
 * prints what is left of it after the depth is cleared. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <stdio.h>
#include <string.h>

static void writeStencil(const char* way) {
  const GLint value = 5;
  if (strcmp(way, "draw") == 0) {
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, value, ~0U);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glRectf(-1, -1, 1, 1);
    glDisable(GL_STENCIL_TEST);
  } else if (strcmp(way, "pixels") == 0) {
    glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_INT, &value);
  } else if (strcmp(way, "clear") == 0) {
    glClearStencil(value);
    glClear(GL_STENCIL_BUFFER_BIT);
  } else {
    glClearBufferiv(GL_STENCIL, 0, &value);
  }
}

int main(int argc, char** argv) {
  GLint left = 0;
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL);
  glutCreateWindow("late stencil");
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  writeStencil(argv[1]);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_INT, &left);
  printf("%d\n", left);
  return 0;
}
