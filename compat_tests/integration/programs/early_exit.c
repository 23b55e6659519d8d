/* early_exit POINT: leaves with status 7 at an awkward point, with OpenGL calls before main and after it. */
#include <GL/glut.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

static const char* point;

static void leaveAt(const char* here) {
  if (strcmp(here, point) == 0) exit(7);
}

static void* leave(void* unused) { exit(7); }

__attribute__((constructor, destructor)) static void drawOutOfTurn(void) {
  glRectf(0, 0, 1, 1);
  glDeleteLists(1, 1);
  glFlush();
}

int main(int argc, char** argv) {
  point = argv[1];
  glutInit(&argc, argv);
  const int window = glutCreateWindow("exit");
  atexit(drawOutOfTurn);
  leaveAt("fresh");
  glNewList(1, GL_COMPILE);
  leaveAt("list");
  glEndList();
  glBegin(GL_POINTS);
  glVertex2f(0, 0);
  leaveAt("block");
  glEnd();
  leaveAt("batch");
  if (strcmp(point, "thread") == 0) {
    pthread_t thread;
    pthread_create(&thread, NULL, leave, NULL);
    pthread_join(thread, NULL);
  }
  glutDestroyWindow(window);
  leaveAt("destroyed");
  return 1;
}
