/* A cube with a letter on each face, to follow rotations by. Space steps through them. */
#include <GL/glut.h>
#include <stdlib.h>

enum { UNTURNED, ABOUT_Y, ABOUT_X_THEN_Y, ABOUT_X_THEN_Z, TURN_COUNT };

static const struct Face {
  char letter;
  GLfloat angle, axisX, axisY; /* The rotation that takes the front face to this one. */
  GLfloat color[3];
} faces[] = {
    {'A', 0, 0, 1, {1, 0.6f, 0.55f}},  {'B', 90, 0, 1, {0.6f, 0.9f, 0.6f}}, {'C', 180, 0, 1, {0.6f, 0.75f, 1}},
    {'D', 270, 0, 1, {1, 0.9f, 0.5f}}, {'E', -90, 1, 0, {0.85f, 0.7f, 1}},  {'F', 90, 1, 0, {0.55f, 0.9f, 0.9f}},
};

static int turn = UNTURNED;

static void drawFace(const struct Face* face) {
  glPushMatrix();
  glRotatef(face->angle, face->axisX, face->axisY, 0);
  glTranslatef(0, 0, 1);
  glColor3fv(face->color);
  glRectf(-1, -1, 1, 1);

  glColor3f(0, 0, 0);
  glTranslatef(0, 0, 0.01f);
  glScalef(0.012f, 0.012f, 0.012f);
  glTranslatef(-0.5f * glutStrokeWidth(GLUT_STROKE_ROMAN, face->letter), -50, 0);
  glutStrokeCharacter(GLUT_STROKE_ROMAN, face->letter);
  glPopMatrix();
}

/* The rotation that is to act first is called last. */
static void turnCube(void) {
  if (turn == ABOUT_Y) {
    glRotatef(-90, 0, 1, 0);
  } else if (turn == ABOUT_X_THEN_Y) {
    glRotatef(-90, 0, 1, 0);
    glRotatef(90, 1, 0, 0);
  } else if (turn == ABOUT_X_THEN_Z) {
    glRotatef(90, 0, 0, 1);
    glRotatef(-90, 1, 0, 0);
  }
}

static void display(void) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(3, 2.6, 5, 0, 0, 0, 0, 1, 0);
  turnCube();
  for (int i = 0; i < 6; i++) drawFace(&faces[i]);
  glutSwapBuffers();
}

static void reshape(int width, int height) {
  const double aspect = (double)width / height;
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(35, aspect, 1, 20);
  glMatrixMode(GL_MODELVIEW);
}

static void keyboard(unsigned char key, int x, int y) {
  if (key == ' ') turn = (turn + 1) % TURN_COUNT;
  if (key == 27) exit(0);
  glutPostRedisplay();
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
  glutInitWindowSize(640, 480);
  glutCreateWindow("Labelled cube");

  glClearColor(1, 1, 1, 1);
  glEnable(GL_DEPTH_TEST);
  glLineWidth(4);

  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutKeyboardFunc(keyboard);
  glutMainLoop();
  return 0;
}
