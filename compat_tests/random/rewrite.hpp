// Changes to a program that must not change what it draws, and the search for a small failing part of it.
#pragma once

#include <functional>

#include "random/grammar.hpp"

namespace legacygl::test {

/// With the statement after every line that is outside a glBegin block.
Program interleaved(const Program& program, const std::string& statement);
Program flushedEverywhere(const Program& program);

/// With every stretch that a display list can hold compiled into one, and called.
Program throughLists(const Program& program);

/// With each call of a display list replaced by the calls in that list.
Program withListsInlined(const Program& program);

/// Removes lines for as long as `fails` still holds. Brackets, such as glBegin and glEnd, go in pairs.
Program shrink(Program program, const std::function<bool(const Program&)>& fails);

}  // namespace legacygl::test
