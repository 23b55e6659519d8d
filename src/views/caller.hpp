// Where in the program a call came from. Only the platform can tell, and the static library has none that does.
#pragma once

#include <string>

namespace legacygl::views {

/// An address in the program's code, or null if it is not known.
using Caller = const void*;

struct CallerFinder {
  Caller (*find)() = []() -> Caller { return nullptr; };
  /// The file, line and function, as far as they are known. Much slower than `find`.
  std::string (*describe)(Caller caller) = nullptr;
};

/// Set before the program starts.
inline constinit CallerFinder callerFinder;

inline Caller currentCaller() { return callerFinder.find(); }

}  // namespace legacygl::views
