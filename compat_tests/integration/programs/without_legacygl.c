/* Linked with a GLFW sample in the library's place, this lets it run on the driver's compatibility profile. */
#include <GLFW/glfw3.h>
#include <legacygl/legacygl.h>

void __real_glfwWindowHint(int hint, int value);

void __wrap_glfwWindowHint(int hint, int value) {
  if (hint == GLFW_OPENGL_PROFILE) value = GLFW_OPENGL_COMPAT_PROFILE;
  if (hint != GLFW_OPENGL_FORWARD_COMPAT) __real_glfwWindowHint(hint, value);
}

LegacyglContext* legacyglAttach(LegacyglLoader loader, LegacyglContext* shareWith) {
  static char handle;
  return (LegacyglContext*)&handle;
}

void legacyglEndFrame(void) {}

void legacyglDetach(LegacyglContext* context) {}
