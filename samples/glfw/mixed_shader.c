/* Half way to modern OpenGL: a teapot drawn with glBegin stands in water drawn by a shader.
 * The shader takes its matrices from the stack, and both share the depth buffer and blending. */
#include "teapot.h"
#include "window.h"

static const char kVertexShader[] =
    "#version 330 core\n"
    "uniform mat4 modelview, projection;\n"
    "layout(location = 0) in vec2 corner;\n"
    "out vec2 place;\n"
    "void main() {\n"
    "  place = corner;\n"
    "  gl_Position = projection * modelview * vec4(corner.x, 0, corner.y, 1);\n"
    "}\n";

static const char kFragmentShader[] =
    "#version 330 core\n"
    "uniform float time;\n"
    "in vec2 place;\n"
    "out vec4 colour;\n"
    "void main() {\n"
    "  float ripple = 0.5 + 0.5 * sin(30 * length(place) - 3 * time);\n"
    "  colour = vec4(0, 0.6 + 0.3 * ripple, 0.3, 0.7);\n"
    "}\n";

static GLuint waterProgram;
static GLuint waterCorners;

static void addShader(GLuint program, GLenum stage, const char* source) {
  const GLuint shader = glCreateShader(stage);
  glShaderSource(shader, 1, &source, NULL);
  glCompileShader(shader);
  glAttachShader(program, shader);
  glDeleteShader(shader);
}

static void setUp(void) {
  waterProgram = glCreateProgram();
  addShader(waterProgram, GL_VERTEX_SHADER, kVertexShader);
  addShader(waterProgram, GL_FRAGMENT_SHADER, kFragmentShader);
  glLinkProgram(waterProgram);

  const GLfloat corners[] = {-1, -1, 1, -1, -1, 1, 1, 1};
  GLuint buffer = 0;
  glGenVertexArrays(1, &waterCorners);
  glBindVertexArray(waterCorners);
  glGenBuffers(1, &buffer);
  glBindBuffer(GL_ARRAY_BUFFER, buffer);
  glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
  glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
  glEnableVertexAttribArray(0);

  glEnable(GL_LIGHT0);
  glEnable(GL_COLOR_MATERIAL);
  glEnable(GL_NORMALIZE);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

static void passMatrix(GLenum matrix, const char* uniform) {
  GLfloat values[16];
  glGetFloatv(matrix, values);
  glUniformMatrix4fv(glGetUniformLocation(waterProgram, uniform), 1, GL_FALSE, values);
}

static void drawWater(void) {
  glUseProgram(waterProgram);
  passMatrix(GL_MODELVIEW_MATRIX, "modelview");
  passMatrix(GL_PROJECTION_MATRIX, "projection");
  glUniform1f(glGetUniformLocation(waterProgram, "time"), (float)glfwGetTime());
  glBindVertexArray(waterCorners);
  glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
  glUseProgram(0);
}

static void draw(void) {
  glRotatef(25, 1, 0, 0);
  glRotatef(20 * (float)glfwGetTime(), 0, 1, 0);

  glColor3f(1, 0, 0);
  drawWireCube(8);
  glEnable(GL_LIGHTING);
  glColor3f(0, 0, 1);
  drawTeapot(2.5f);
  glDisable(GL_LIGHTING);

  glTranslatef(0, -0.5f, 0);
  glScalef(4, 1, 4);
  glEnable(GL_BLEND);
  drawWater();
  glDisable(GL_BLEND);
}

int main(void) { return runWindow("Legacy drawing and a shader", setUp, draw); }
