// A window with a pop-up menu that sets the colour of a square. It handles events when the runner asks.
#include <unistd.h>

#include "harness/report.hpp"
#include "harness/side.hpp"

// After the prototypes that side.hpp asks for.
#include <GL/freeglut.h>
#include <GL/glx.h>

namespace {

int chosen = 1;

void display() {
  glClear(GL_COLOR_BUFFER_BIT);
  glColor3f(chosen == 1 ? 1 : 0, chosen == 2 ? 1 : 0, chosen == 3 ? 1 : 0);
  glRectf(-0.5F, -0.5F, 0.5F, 0.5F);
  glutSwapBuffers();
}

void choose(int entry) {
  chosen = entry;
  glutPostRedisplay();
}

/// A click maps a window, which is exposed and then drawn: each step takes a round trip to the server.
void settle(Display* connection) {
  for (int round = 0; round < 8; ++round) {
    XSync(connection, False);
    glutMainLoopEvent();
  }
  XSync(connection, False);
}

}  // namespace

int main(int argc, char** argv) {
  using namespace legacygl::test;
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
  glutInitWindowPosition(0, 0);
  glutInitWindowSize(320, 240);
  glutCreateWindow("Menu");
  requireRightSide();
  Display* connection = glXGetCurrentDisplay();
  glutDisplayFunc(display);
  glutCreateMenu(choose);
  glutAddMenuEntry("Red", 1);
  glutAddMenuEntry("Green", 2);
  glutAddMenuEntry("Blue", 3);
  glutAttachMenu(GLUT_RIGHT_BUTTON);
  while (receiveMessage(STDIN_FILENO, -1)) {
    settle(connection);
    sendMessage(kReportDescriptor, "settled");
  }
}
