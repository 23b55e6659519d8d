// Ways to hold the library to bounds on memory.
#pragma once

#include <sys/resource.h>

#include <cstddef>

namespace legacygl::test {

/// While it lives, the process may take only this much more memory. It does nothing under a sanitizer.
class MemoryCap {
 public:
  explicit MemoryCap(std::size_t extraBytes);
  MemoryCap(const MemoryCap&) = delete;
  MemoryCap& operator=(const MemoryCap&) = delete;
  ~MemoryCap();

 private:
  rlimit before_{};
};

/// Zeros that end where an inaccessible page begins.
class GuardedBytes {
 public:
  explicit GuardedBytes(std::size_t size);
  GuardedBytes(const GuardedBytes&) = delete;
  GuardedBytes& operator=(const GuardedBytes&) = delete;
  ~GuardedBytes();

  template <class T>
  T* as() const {
    return static_cast<T*>(first_);
  }

 private:
  void* pages_;
  void* first_;
};

std::size_t heapInUse();

}  // namespace legacygl::test
