// Linked into a GLUT program, with --wrap: types the keys of the runner's request, and reports the frame after each.
#include <dlfcn.h>
#include <link.h>
#include <unistd.h>

#include <string>
#include <utility>

#include "harness/report.hpp"
#include "harness/side.hpp"

// After the prototypes that side.hpp asks for.
#include <GL/freeglut.h>

namespace {

using namespace legacygl::test;

/// Timers fire once a frame, so that animation does not depend on the clock.
constexpr int kFramesForEachKey = 3;

void (*onKey)(unsigned char, int, int) = nullptr;
void (*onTimer)(int) = nullptr;
Picture lastFrame;

/// GLUT unloads the driver at exit, and LeakSanitizer could then no longer tell whose the driver's leaks are.
void keepLibrariesLoaded() {
  std::vector<std::string> names;
  const auto note = [](dl_phdr_info* library, std::size_t /*size*/, void* list) {
    static_cast<std::vector<std::string>*>(list)->emplace_back(library->dlpi_name);
    return 0;
  };
  dl_iterate_phdr(note, &names);
  for (const std::string& name : names) dlopen(name.c_str(), RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}

void drawFrames() {
  for (int frame = 0; frame < kFramesForEachKey; ++frame) {
    if (onTimer) std::exchange(onTimer, nullptr)(0);
    if (frame > 0 && !onTimer) return;
    glutPostRedisplay();
    for (lastFrame = {}; lastFrame.rgba.empty();) glutMainLoopEvent();
  }
}

}  // namespace

// NOLINTBEGIN(*-reserved-identifier, *-identifier-naming): the linker chooses these names.
extern "C" {

void __real_glutSwapBuffers();

void __wrap_glutKeyboardFunc(void (*callback)(unsigned char, int, int)) { onKey = callback; }

void __wrap_glutTimerFunc(unsigned /*milliseconds*/, void (*callback)(int), int /*value*/) { onTimer = callback; }

void __wrap_glutSwapBuffers() {
  const int width = glutGet(GLUT_WINDOW_WIDTH);
  const int height = glutGet(GLUT_WINDOW_HEIGHT);
  lastFrame = {width, height, std::vector<std::uint8_t>(static_cast<std::size_t>(width) * height * 4)};
  glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, lastFrame.rgba.data());
  __real_glutSwapBuffers();
}

void __wrap_glutMainLoop() {
  requireRightSide();
  keepLibrariesLoaded();
  if (onLegacyglSide()) glutPositionWindow(0, 512);  // GLUT does not draw a window that the other side's covers.
  const std::string keys = receiveMessage(STDIN_FILENO, -1).value_or("");
  Report report;
  for (std::size_t typed = 0; typed <= keys.size(); ++typed) {
    if (typed > 0) onKey(keys[typed - 1], 0, 0);
    drawFrames();
    report.observations.push_back({"after the keys '" + keys.substr(0, typed) + "'", {}, 0, lastFrame, kOutline});
  }
  if (glGetError() != GL_NO_ERROR) report.failures.emplace_back("the program caused a GL error");
  sendMessage(kReportDescriptor, encode(report));
}
}
// NOLINTEND(*-reserved-identifier, *-identifier-naming)
