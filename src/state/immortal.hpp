// Storage that outlives exit(): programs call OpenGL from atexit handlers, static destructors and other threads.
#pragma once

namespace legacygl {

template <typename T>
union Immortal {
  Immortal() : value() {}
  Immortal(const Immortal&) = delete;
  Immortal& operator=(const Immortal&) = delete;
  ~Immortal() {}  // NOLINT(modernize-use-equals-default): a defaulted one would be deleted.

  T value;
};

}  // namespace legacygl
