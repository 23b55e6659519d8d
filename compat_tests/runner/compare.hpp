// Decides whether two reports agree.
#pragma once

#include <string>
#include <vector>

#include "harness/report.hpp"

namespace legacygl::test {

struct Difference {
  std::string message;
  /// Empty unless pictures differ. The third marks the pixels that have no match.
  Picture expected{}, actual{}, marked{};
};

/// The failures of either side, and each observation of `actual` that is not like that of `expected`.
std::vector<Difference> compare(const Report& expected, const Report& actual);

bool isBlank(const Picture& picture);

}  // namespace legacygl::test
