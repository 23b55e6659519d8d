// Draws all of GLUT's solids; after W their wires, after B its bitmap fonts, after S its stroke fonts.
#include <GL/freeglut.h>

#include <initializer_list>

namespace {

constexpr unsigned char kText[] = "Sphinx of black quartz, 0123!";

unsigned char page = 0;

void nextCell(int& cell) {
  const int row = cell / 3;
  glLoadIdentity();
  glTranslated(cell % 3 * 3 - 3, row * 3 - 3, 0);
  glRotatef(40, 1, 0.7F, 0.2F);
  ++cell;
}

void drawShapes(bool solid) {
  int cell = 0;
  nextCell(cell), (solid ? glutSolidCube : glutWireCube)(1.5);
  nextCell(cell), (solid ? glutSolidSphere : glutWireSphere)(1.2, 16, 12);
  nextCell(cell), (solid ? glutSolidCone : glutWireCone)(1, 1.5, 16, 4);
  nextCell(cell), (solid ? glutSolidTorus : glutWireTorus)(0.3, 0.9, 10, 18);
  nextCell(cell), (solid ? glutSolidTeapot : glutWireTeapot)(0.9);
  nextCell(cell), (solid ? glutSolidTetrahedron : glutWireTetrahedron)();
  nextCell(cell), (solid ? glutSolidOctahedron : glutWireOctahedron)();
  nextCell(cell), (solid ? glutSolidIcosahedron : glutWireIcosahedron)();
  nextCell(cell), glScaled(0.7, 0.7, 0.7), (solid ? glutSolidDodecahedron : glutWireDodecahedron)();
}

void drawBitmapFonts() {
  int line = -3;
  for (void* font : {GLUT_BITMAP_8_BY_13, GLUT_BITMAP_9_BY_15, GLUT_BITMAP_TIMES_ROMAN_10, GLUT_BITMAP_TIMES_ROMAN_24,
                     GLUT_BITMAP_HELVETICA_10, GLUT_BITMAP_HELVETICA_12, GLUT_BITMAP_HELVETICA_18}) {
    glRasterPos2d(-4.4, 0.1 + line++);
    glutBitmapString(font, kText);
  }
}

void drawStrokeFonts() {
  int line = 0;
  for (void* font : {GLUT_STROKE_ROMAN, GLUT_STROKE_MONO_ROMAN}) {
    glLoadIdentity();
    glTranslated(-4.4, 0.1 + line++, 0);
    glScaled(0.005, 0.005, 1);
    glutStrokeString(font, kText);
  }
}

void display() {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  if (page == 'b') {
    drawBitmapFonts();
  } else if (page == 's') {
    drawStrokeFonts();
  } else {
    drawShapes(page != 'w');
  }
  glutSwapBuffers();
}

}  // namespace

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
  glutInitWindowSize(320, 320);
  glutCreateWindow("Shapes");
  for (GLenum capability : {GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_NORMALIZE}) glEnable(capability);
  glMatrixMode(GL_PROJECTION);
  glOrtho(-4.5, 4.5, -4.5, 4.5, -4, 4);
  glMatrixMode(GL_MODELVIEW);
  glutDisplayFunc(display);
  glutKeyboardFunc([](unsigned char key, int, int) { page = key; });
  glutMainLoop();
}
