/* Draws by the clock and by chance. With "differ" or "crash", it does that when it finds itself on legacygl. */
#include <GL/glut.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static const char* mode = "";

static void display(void) {
  const int onLegacygl = strstr((const char*)glGetString(GL_VERSION), "legacygl") != NULL;
  if (onLegacygl && strcmp(mode, "crash") == 0) abort();
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);

  glClear(GL_COLOR_BUFFER_BIT);
  glColor3ub((GLubyte)rand(), (GLubyte)(glutGet(GLUT_ELAPSED_TIME) * 7), (GLubyte)(now.tv_nsec / 999));
  glRectf(-0.5f, -0.5f, 0.5f, 0.5f);
  glColor3f(1, 1, 1);
  if (onLegacygl && strcmp(mode, "differ") == 0) glRectf(0.6f, 0.6f, 0.8f, 0.8f);
  glutSwapBuffers();
}

static void tick(int unused) {
  glutPostRedisplay();
  glutTimerFunc(30, tick, 0);
}

int main(int argc, char** argv) {
  if (argc > 1) mode = argv[1];
  srand((unsigned)time(NULL) + (unsigned)getpid());
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE);
  glutInitWindowSize(100, 100);
  glutCreateWindow("restless");
  glutDisplayFunc(display);
  glutTimerFunc(30, tick, 0);
  glutMainLoop();
  return 1;
}
