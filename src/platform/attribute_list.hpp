// The terminated lists of names and values that GLX and EGL take.
#pragma once

#include <map>
#include <vector>

namespace legacygl::platform {

class AttributeList {
 public:
  /// `list` may be null. Where a name comes twice, the later value counts.
  AttributeList(const int* list, int terminator) : terminator_(terminator) {
    for (; list && *list != terminator; list += 2) values_[list[0]] = list[1];
  }

  [[nodiscard]] int get(int name, int fallback = 0) const {
    const auto found = values_.find(name);
    return found == values_.end() ? fallback : found->second;
  }

  void set(int name, int value) { values_[name] = value; }
  void erase(int name) { values_.erase(name); }

  [[nodiscard]] std::vector<int> terminated() const {
    std::vector<int> list;
    for (const auto& [name, value] : values_) list.insert(list.end(), {name, value});
    list.push_back(terminator_);
    return list;
  }

 private:
  std::map<int, int> values_;
  int terminator_;
};

}  // namespace legacygl::platform
