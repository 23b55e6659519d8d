// What is current on this thread.
#pragma once

#include <atomic>

#include "commands/context.hpp"

namespace legacygl::api {

struct ThreadState {
  Context* context = nullptr;
  /// Set while the current context is none of ours.
  ProcAddress (*foreignLoader)(const char* name) = nullptr;
};

[[gnu::tls_model("initial-exec")]] inline constinit thread_local ThreadState thisThread;

inline std::atomic<void (*)()> withoutContextHandler = nullptr;

}  // namespace legacygl::api
