/* Draws with a shader on OpenGL ES 2, and prints the version and a pixel. */
#define GLFW_INCLUDE_ES2
#include <GLFW/glfw3.h>
#include <stdio.h>

static void addShader(GLuint program, GLenum stage, const char* source) {
  const GLuint shader = glCreateShader(stage);
  glShaderSource(shader, 1, &source, NULL);
  glCompileShader(shader);
  glAttachShader(program, shader);
}

int main(int argc, char** argv) {
  if (!glfwInit()) return 1;
  glfwWindowHint(GLFW_CLIENT_API, GLFW_OPENGL_ES_API);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 2);
  if (argc > 1) glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
  GLFWwindow* window = glfwCreateWindow(64, 64, "es", NULL, NULL);
  if (!window) return 1;
  glfwMakeContextCurrent(window);

  const GLuint program = glCreateProgram();
  addShader(program, GL_VERTEX_SHADER, "attribute vec4 place; void main() { gl_Position = place; }");
  addShader(program, GL_FRAGMENT_SHADER, "void main() { gl_FragColor = vec4(0.0, 0.0, 1.0, 1.0); }");
  glLinkProgram(program);
  glUseProgram(program);
  const GLfloat corners[] = {-1, -1, 3, -1, -1, 3};
  glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, corners);
  glEnableVertexAttribArray(0);
  glDrawArrays(GL_TRIANGLES, 0, 3);

  GLubyte pixel[4] = {0};
  glReadPixels(32, 32, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
  printf("%s, blue %d, error %d\n", glGetString(GL_VERSION), pixel[2], glGetError());
  glfwTerminate();
  return 0;
}
