// The attribute stacks (section 6.1.15).
#pragma once

#include "commands/arguments.hpp"

namespace legacygl::commands {

void pushAttrib(Context& context, GLbitfield groups);
void popAttrib(Context& context);
void pushClientAttrib(Context& context, GLbitfield groups);
void popClientAttrib(Context& context);

}  // namespace legacygl::commands
