// glGet, glGetString and glGetError. All answer from our own state.
#pragma once

#include "commands/arguments.hpp"

namespace legacygl::commands {

/// Nothing if there is no such state.
std::optional<Values> query(Context& context, GLenum name);
void get(Context& context, GLenum name, const Answer& answer);
const GLubyte* getString(Context& context, GLenum name);
GLenum getError(Context& context);

}  // namespace legacygl::commands
