// Runs OpenGL calls written as C++ source, so that a random program is also its own test case.
#pragma once

#include <string_view>

namespace legacygl::test {

/// Runs statements such as `glLightfv(GL_LIGHT0, GL_DIFFUSE, floats({1, 0, 0, 1}));`.
/// It knows numbers, enums, `|`, the commands, and the helpers that interpreter.cpp lists. Throws on anything else.
void interpret(std::string_view source);

}  // namespace legacygl::test
