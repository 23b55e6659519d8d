// glEnable and its kin.
#pragma once

#include "commands/arguments.hpp"

namespace legacygl::commands {

void enable(Context& context, GLenum capability, bool on);
GLboolean isEnabled(Context& context, GLenum capability);
void enableClientState(Context& context, GLenum array, bool on);

/// Nothing if `name` is no capability.
std::optional<bool> capabilityValue(Context& context, GLenum name);

}  // namespace legacygl::commands
