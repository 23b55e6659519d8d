/* One indexed mesh, drawn by glBegin, by client arrays and from buffer objects. R turns it. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <stddef.h>
#include <stdlib.h>

enum { INDEX_COUNT = 12 };

static const struct Vertex {
  GLfloat position[3], color[3];
} vertices[] = {
    {{1, 1, 1}, {1, 0, 0}}, {{-1, -1, 1}, {0, 0.8f, 0}}, {{-1, 1, -1}, {0, 0, 1}}, {{1, -1, -1}, {1, 0.8f, 0}}};
static const GLubyte indices[INDEX_COUNT] = {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3};

static GLuint vertexBuffer, indexBuffer;
static GLfloat angle = 20;

static void bindBuffers(GLuint forVertices, GLuint forIndices) {
  glBindBuffer(GL_ARRAY_BUFFER, forVertices);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, forIndices);
}

static void makeBuffers(void) {
  glGenBuffers(1, &vertexBuffer);
  glGenBuffers(1, &indexBuffer);
  bindBuffers(vertexBuffer, indexBuffer);
  glBufferData(GL_ARRAY_BUFFER, sizeof vertices, vertices, GL_STATIC_DRAW);
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices, GL_STATIC_DRAW);
  bindBuffers(0, 0);
}

static void drawVertexByVertex(void) {
  glBegin(GL_TRIANGLES);
  for (int i = 0; i < INDEX_COUNT; i++) {
    glColor3fv(vertices[indices[i]].color);
    glVertex3fv(vertices[indices[i]].position);
  }
  glEnd();
}

static void drawFromArrays(void) {
  glVertexPointer(3, GL_FLOAT, sizeof(struct Vertex), vertices[0].position);
  glColorPointer(3, GL_FLOAT, sizeof(struct Vertex), vertices[0].color);
  glDrawElements(GL_TRIANGLES, INDEX_COUNT, GL_UNSIGNED_BYTE, indices);
}

/* With a buffer bound, a pointer is an offset into it. */
static void drawFromBuffers(void) {
  bindBuffers(vertexBuffer, indexBuffer);
  glVertexPointer(3, GL_FLOAT, sizeof(struct Vertex), (void*)offsetof(struct Vertex, position));
  glColorPointer(3, GL_FLOAT, sizeof(struct Vertex), (void*)offsetof(struct Vertex, color));
  glDrawElements(GL_TRIANGLES, INDEX_COUNT, GL_UNSIGNED_BYTE, NULL);
  bindBuffers(0, 0);
}

static void drawAt(GLfloat x, const char* label, void (*draw)(void)) {
  glLoadIdentity();
  glTranslatef(x, 0, 0);
  glColor3f(0, 0, 0);
  glRasterPos2f(-0.8f, -2.2f);
  for (; *label; label++) glutBitmapCharacter(GLUT_BITMAP_HELVETICA_18, *label);
  glRotatef(20, 1, 0, 0);
  glRotatef(angle, 0, 1, 0);
  draw();
}

static void display(void) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  drawAt(-3.4f, "glBegin", drawVertexByVertex);
  drawAt(0, "client arrays", drawFromArrays);
  drawAt(3.4f, "buffer objects", drawFromBuffers);
  glutSwapBuffers();
}

static void reshape(int width, int height) {
  const double aspect = (double)width / height;
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  glOrtho(-4 * aspect, 4 * aspect, -4, 4, -4, 4);
  glMatrixMode(GL_MODELVIEW);
}

static void keyboard(unsigned char key, int x, int y) {
  if (key == 'r') angle += 10;
  if (key == 27) exit(0);
  glutPostRedisplay();
}

int main(int argc, char** argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
  glutInitWindowSize(640, 480);
  glutCreateWindow("Tetrahedron");

  glClearColor(1, 1, 1, 1);
  glEnable(GL_DEPTH_TEST);
  glEnableClientState(GL_VERTEX_ARRAY);
  glEnableClientState(GL_COLOR_ARRAY);
  makeBuffers();

  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutKeyboardFunc(keyboard);
  glutMainLoop();
  return 0;
}
