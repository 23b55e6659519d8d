// Guards against a comparison of Mesa with itself, or of legacygl with itself.
#pragma once

#include <cstdlib>
#include <stdexcept>
#include <string>

#include "harness/gl.hpp"

namespace legacygl::test {

/// The runner cuts the driver down to the core profile on legacygl's side alone.
inline bool onLegacyglSide() { return std::getenv("MESA_GL_VERSION_OVERRIDE") != nullptr; }

/// Throws unless the current context belongs to the side that the runner meant.
inline void requireRightSide() {
  const GLubyte* bytes = glGetString(GL_VERSION);
  const std::string version = bytes ? reinterpret_cast<const char*>(bytes) : "none";
  if ((version.find("legacygl") != std::string::npos) != onLegacyglSide()) {
    throw std::runtime_error("this side runs on the wrong OpenGL: " + version);
  }
}

}  // namespace legacygl::test
