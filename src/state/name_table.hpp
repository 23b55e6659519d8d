// The program's names for one kind of object. They are ours, not the driver's: old programs make names up.
#pragma once

#include <cstdint>
#include <limits>
#include <map>
#include <memory>
#include <mutex>

#include "gl_types.hpp"

namespace legacygl {

/// Contexts on several threads may share a table. A name that is generated but not yet bound has no object.
template <typename Object>
class NameTable {
 public:
  using Pointer = std::shared_ptr<Object>;

  Pointer find(GLuint name) const {
    const std::lock_guard lock(mutex_);
    const auto found = objects_.find(name);
    return found == objects_.end() ? nullptr : found->second;
  }

  bool inUse(GLuint name) const {
    const std::lock_guard lock(mutex_);
    return objects_.contains(name);
  }

  template <typename... Arguments>
  Pointer findOrCreate(GLuint name, const Arguments&... arguments) {
    const std::lock_guard lock(mutex_);
    Pointer& object = objects_[name];
    if (!object) object = std::make_shared<Object>(name, arguments...);
    return object;
  }

  void assign(GLuint name, Pointer object) {
    const std::lock_guard lock(mutex_);
    objects_[name] = std::move(object);
  }

  /// Takes `count` names in a row and returns the first, or 0 if there is no such run.
  GLuint reserve(GLuint count) {
    const std::lock_guard lock(mutex_);
    const GLuint first = findFreeRun(count);
    for (GLuint i = 0; first != 0 && i < count; ++i) objects_.emplace_hint(objects_.end(), first + i, nullptr);
    return first;
  }

  /// Frees `count` names from `first` on.
  void erase(GLuint first, GLuint count = 1) {
    const std::lock_guard lock(mutex_);
    auto entry = objects_.lower_bound(first);
    while (entry != objects_.end() && entry->first - first < count) entry = objects_.erase(entry);
  }

 private:
  GLuint findFreeRun(GLuint count) {
    // Counting on from the highest name ever handed out keeps a stale name from meaning a new object.
    const GLuint highest = std::max(objects_.empty() ? 0 : objects_.rbegin()->first, lastReserved_);
    if (count <= std::numeric_limits<GLuint>::max() - highest) {
      lastReserved_ = highest + count;
      return highest + 1;
    }
    std::uint64_t candidate = 1;
    for (const auto& entry : objects_) {
      if (entry.first >= candidate + count) break;
      candidate = std::uint64_t{entry.first} + 1;
    }
    return candidate + count - 1 <= std::numeric_limits<GLuint>::max() ? static_cast<GLuint>(candidate) : 0;
  }

  mutable std::mutex mutex_;
  std::map<GLuint, Pointer> objects_;
  GLuint lastReserved_ = 0;
};

}  // namespace legacygl
