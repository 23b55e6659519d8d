// What the exported functions of every window system do alike. Trouble leaves as a line of output, never an exception.
#pragma once

#include <exception>
#include <string>
#include <type_traits>

#include "api/host.hpp"
#include "diagnostics/output.hpp"

namespace legacygl::platform {

inline std::string unfitDriverMessage(const std::string& found) {
  return "needs OpenGL 3.3 with the core profile or OpenGL ES 3.0, but found " + found;
}

inline void reportUnfitDriver(const std::string& found) { report(unfitDriverMessage(found)); }

/// Runs the body of an exported function. If it throws, the result is zero: null or false, as GLX and EGL fail.
template <typename Body>
std::invoke_result_t<Body> guarded(const Body& body) {
  try {
    return body();
  } catch (const std::exception& error) {
    report(error.what());
    return std::invoke_result_t<Body>();
  }
}

/// Fails, with zero, if the function is of an extension that the driver lacks.
template <typename Function, typename... Arguments>
auto callIfPresent(Function function, Arguments... arguments) {
  return function ? function(arguments...) : std::invoke_result_t<Function, Arguments...>();
}

/// The same, once all that is waiting has been drawn.
template <typename Function, typename... Arguments>
auto flushThen(Function function, Arguments... arguments) {
  host::flush(FlushCause::Requested);
  return callIfPresent(function, arguments...);
}

}  // namespace legacygl::platform
