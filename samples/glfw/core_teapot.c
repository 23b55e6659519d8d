/* The teapot in its wire cube, drawn with glBegin, lighting and the matrix stack in a core 3.3 window. */
#include "teapot.h"
#include "window.h"

static void setUp(void) {
  const GLfloat lightDirection[] = {1, 2, 3, 0};
  glLightfv(GL_LIGHT0, GL_POSITION, lightDirection);
  glEnable(GL_LIGHT0);
  glEnable(GL_COLOR_MATERIAL);
  glEnable(GL_NORMALIZE);
}

static void draw(void) {
  glColor3f(1, 0, 0);
  drawWireCube(6);

  glEnable(GL_LIGHTING);
  glColor3f(0, 0, 1);
  drawTeapot(2);
  glDisable(GL_LIGHTING);
}

int main(void) { return runWindow("Teapot in a core window", setUp, draw); }
