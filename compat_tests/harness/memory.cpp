// Caps, guards and measures memory on Linux.
#include "harness/memory.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <fstream>

// NOLINTNEXTLINE(*-reserved-identifier, *-identifier-naming): only the sanitizers' runtimes define it.
extern "C" [[gnu::weak]] std::size_t __sanitizer_get_current_allocated_bytes();

namespace legacygl::test {
namespace {

const std::size_t kPageSize = sysconf(_SC_PAGESIZE);

bool sanitized() { return __sanitizer_get_current_allocated_bytes != nullptr; }

}  // namespace

MemoryCap::MemoryCap(std::size_t extraBytes) {
  malloc_trim(0);
  getrlimit(RLIMIT_AS, &before_);
  std::size_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  const rlimit capped{pages * kPageSize + extraBytes, before_.rlim_max};
  if (!sanitized()) setrlimit(RLIMIT_AS, &capped);
}

MemoryCap::~MemoryCap() { setrlimit(RLIMIT_AS, &before_); }

GuardedBytes::GuardedBytes(std::size_t size)
    : pages_(mmap(nullptr, 2 * kPageSize, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)),
      first_(static_cast<char*>(pages_) + kPageSize - size) {
  mprotect(static_cast<char*>(pages_) + kPageSize, kPageSize, PROT_NONE);
}

GuardedBytes::~GuardedBytes() { munmap(pages_, 2 * kPageSize); }

std::size_t heapInUse() {
  if (sanitized()) return __sanitizer_get_current_allocated_bytes();
  const struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}

}  // namespace legacygl::test
