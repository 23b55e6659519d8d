// What glBindBufferRange asks for, and which of those requests the driver is known to take.
#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>

namespace legacygl {

struct IndexedBinding {
  std::uint32_t index = 0;
  std::int64_t offset = 0;
  std::int64_t size = kWord;

  static constexpr std::int64_t kWord = 4;
};

/// The limits of one target, learnt from the bindings that the driver took, so that a steady frame need not ask it.
class TakenBindings {
 public:
  bool cover(const IndexedBinding& binding) const {
    return binding.index < count_ && binding.offset >= 0 && binding.offset % alignment_ == 0 && binding.size > 0 &&
           binding.size % IndexedBinding::kWord == 0;
  }
  void add(const IndexedBinding& binding) {
    count_ = std::max(count_, binding.index + 1);
    alignment_ = std::gcd(alignment_, binding.offset);
  }

 private:
  std::uint32_t count_ = 0;
  std::int64_t alignment_ = 256;  ///< The most that a driver may demand.
};

}  // namespace legacygl
