/* The order of transformations matters, and scaling bends normals. R turns further, N switches GL_NORMALIZE. */
#include <GL/glut.h>
#include <stdlib.h>

static GLfloat angle = 45;
static int normalize = 1;

static void label(const char* text) {
  glColor3f(0, 0, 0);
  glRasterPos2f(-0.5f, -1);
  for (; *text; text++) glutBitmapCharacter(GLUT_BITMAP_HELVETICA_12, *text);
}

static void drawAxes(void) {
  glColor3f(0.6f, 0.6f, 0.6f);
  glBegin(GL_LINES);
  glVertex2f(-0.5f, 0);
  glVertex2f(3.5f, 0);
  glVertex2f(0, -0.5f);
  glVertex2f(0, 3);
  glEnd();
}

static void drawHouse(void) {
  glBegin(GL_POLYGON);
  glVertex2f(-0.5f, -0.5f);
  glVertex2f(0.5f, -0.5f);
  glVertex2f(0.5f, 0.3f);
  glVertex2f(0, 0.8f);
  glVertex2f(-0.5f, 0.3f);
  glEnd();
}

/* The last call is the first to act on the house. */
static void drawRotatedThenTranslated(void) {
  drawAxes();
  label("rotate, then translate");
  glTranslatef(2.5f, 0, 0);
  glRotatef(angle, 0, 0, 1);
  glColor3f(0.85f, 0.2f, 0.1f);
  drawHouse();
}

static void drawTranslatedThenRotated(void) {
  drawAxes();
  label("translate, then rotate");
  glRotatef(angle, 0, 0, 1);
  glTranslatef(2.5f, 0, 0);
  glColor3f(0.1f, 0.4f, 0.85f);
  drawHouse();
}

static void drawSquashedBall(void) {
  glEnable(GL_LIGHTING);
  if (normalize) glEnable(GL_NORMALIZE);
  glColor3f(0.2f, 0.75f, 0.3f);
  glScalef(3, 1, 2);
  glutSolidSphere(1, 32, 24);
  glDisable(GL_NORMALIZE);
  glDisable(GL_LIGHTING);
}

static void drawAt(GLfloat x, GLfloat y, void (*draw)(void)) {
  glPushMatrix();
  glTranslatef(x, y, 0);
  draw();
  glPopMatrix();
}

static void display(void) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  drawAt(-4.2f, 0.5f, drawRotatedThenTranslated);
  drawAt(1.2f, 0.5f, drawTranslatedThenRotated);
  drawAt(0, -2.4f, drawSquashedBall);
  glutSwapBuffers();
}

static void reshape(int width, int height) {
  const double aspect = (double)width / height;
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  glOrtho(-4 * aspect, 4 * aspect, -4, 4, -5, 5);
  glMatrixMode(GL_MODELVIEW);
}

static void keyboard(unsigned char key, int x, int y) {
  if (key == 'r') angle += 15;
  if (key == 'n') normalize = !normalize;
  if (key == 27) exit(0);
  glutPostRedisplay();
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
  glutInitWindowSize(640, 480);
  glutCreateWindow("The order of transformations");

  glClearColor(1, 1, 1, 1);
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(GL_LEQUAL);
  glEnable(GL_LIGHT0);
  glEnable(GL_COLOR_MATERIAL);

  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutKeyboardFunc(keyboard);
  glutMainLoop();
  return 0;
}
