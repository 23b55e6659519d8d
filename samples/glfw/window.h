/* What the GLFW samples share: a core 3.3 window with legacygl attached, its camera and its loop. */
#pragma once

#define GL_GLEXT_PROTOTYPES
#define GLFW_INCLUDE_GLEXT
#include <GLFW/glfw3.h>
#include <legacygl/legacygl.h>
#include <stdio.h>

static void placeCamera(GLFWwindow* window) {
  int width = 0;
  int height = 0;
  glfwGetFramebufferSize(window, &width, &height);
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  glFrustum(-4, 4, -3, 3, 5, 80);
  glMatrixMode(GL_MODELVIEW);
  glLoadIdentity();
  glTranslatef(0, 0, -14);
}

static void printError(int code, const char* description) { fprintf(stderr, "GLFW error %d: %s\n", code, description); }

/* Draws until the window is closed or Esc is pressed, and returns the program's exit status. */
static int runWindow(const char* title, void (*setUp)(void), void (*draw)(void)) {
  glfwSetErrorCallback(printError);
  if (!glfwInit()) return 1;
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
  GLFWwindow* window = glfwCreateWindow(640, 480, title, NULL, NULL);
  if (!window) return 1;
  glfwMakeContextCurrent(window);

  LegacyglContext* legacy = legacyglAttach(glfwGetProcAddress, NULL);
  if (!legacy) return 1;
  glClearColor(1, 1, 1, 1);
  glEnable(GL_DEPTH_TEST);
  setUp();

  while (!glfwWindowShouldClose(window) && glfwGetKey(window, GLFW_KEY_ESCAPE) != GLFW_PRESS) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    placeCamera(window);
    draw();
    legacyglEndFrame();
    glfwSwapBuffers(window);
    glfwPollEvents();
  }

  legacyglDetach(legacy);
  glfwTerminate();
  return 0;
}
