// Tells whether small fields differ from what they were at the last draw, so that state set and reset costs nothing.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>

namespace legacygl {

class ChangeLog {
 public:
  bool empty() const { return count_ == 0; }
  void clear() { count_ = 0; }

  /// Call before `field` becomes `value`. False if the log cannot hold the change.
  template <typename T>
  bool note(const T& field, const T& value) {
    if constexpr (sizeof(T) <= sizeof(std::uint32_t)) return note(&field, bitsOf(field), bitsOf(value));
    return false;
  }

 private:
  struct Entry {
    const void* field;
    std::uint32_t original;
  };

  template <typename T>
  static std::uint32_t bitsOf(const T& value) {
    std::uint32_t bits = 0;
    std::memcpy(&bits, &value, sizeof value);
    return bits;
  }

  bool note(const void* field, std::uint32_t before, std::uint32_t after) {
    for (std::size_t i = 0; i < count_; ++i) {
      if (entries_[i].field != field) continue;
      if (entries_[i].original == after) entries_[i] = entries_[--count_];
      return true;
    }
    if (count_ == entries_.size()) return false;
    entries_[count_++] = {field, before};
    return true;
  }

  std::array<Entry, 12> entries_{};
  std::size_t count_ = 0;
};

}  // namespace legacygl
