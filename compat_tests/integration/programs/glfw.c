/* The scene through GLFW, by GLX or with the argument "egl" by EGL. -DWITH_GLAD and -DWITH_EPOXY add a loader. */
#if defined(WITH_GLAD)
#define GLAD_GL_IMPLEMENTATION
#include <glad/gl.h>
#elif defined(WITH_EPOXY)
#include <epoxy/gl.h>
#endif
#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#if !defined(WITH_GLAD) && !defined(WITH_EPOXY)
#include <GL/gl.h>
#endif

#include "scene.h"

int main(int argc, char** argv) {
  if (!glfwInit()) return 1;
  if (argc > 1) glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
  GLFWwindow* window = glfwCreateWindow(SIZE, SIZE, "scene", NULL, NULL);
  if (!window) return 1;
  glfwMakeContextCurrent(window);
#ifdef WITH_GLAD
  if (!gladLoadGL(glfwGetProcAddress) || !GLAD_GL_VERSION_1_5) return 1;
#endif
  drawScene();
  glfwSwapBuffers(window);
  glfwTerminate();
  return 0;
}
