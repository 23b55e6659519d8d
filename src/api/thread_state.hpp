// What is current on this thread.
#pragma once

#include <atomic>

#include "api/registry.hpp"
#include "commands/context.hpp"

namespace legacygl::api {

struct ThreadState {
  Context* context = nullptr;
  /// Set while the current context is none of ours.
  ProcAddress (*foreignLoader)(const char* name) = nullptr;

  /// Looking a function up by name is slow, so the latest are remembered.
  struct Found {
    CommandId id = 0;
    ProcAddress function = nullptr;
  };
  std::array<Found, 251> foreignFunctions{};
};

inline constinit thread_local ThreadState thisThread;

inline std::atomic<void (*)()> withoutContextHandler = nullptr;

}  // namespace legacygl::api
