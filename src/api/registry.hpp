// What is known of each command of Khronos's registry. The table is generated.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "state/surface.hpp"

namespace legacygl::api {

/// A place in `registry()`.
using CommandId = std::uint16_t;

struct CommandInfo {
  const char* name;
  ProcAddress function;
  bool hasHandler;
  bool listed;  ///< Display lists take it.
  /// If a core profile has the command, perhaps without its suffix, the name that it has there.
  const char* coreName;
};

/// Sorted by name.
std::span<const CommandInfo> registry();

}  // namespace legacygl::api
