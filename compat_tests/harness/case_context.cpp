// The context of the running case, on whichever window system the harness is built for.
#include <optional>

#include "harness/gl.hpp"
#include "harness/window.hpp"

namespace legacygl::test {
namespace {

std::optional<WindowContext> contextOfCase;

}  // namespace

const WindowContext& caseContext() { return contextOfCase.value(); }

void renewCaseContext() {
  contextOfCase.emplace();
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

void destroyCaseContext() { contextOfCase.reset(); }

}  // namespace legacygl::test
