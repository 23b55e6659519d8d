// The texture environment and coordinate generation (sections 3.8.13 and 2.11.4).
#pragma once

#include "commands/arguments.hpp"

namespace legacygl::commands {

void texEnv(Context& context, GLenum target, const Parameter& parameter);
void getTexEnv(Context& context, GLenum target, GLenum name, const Answer& answer);
void texGen(Context& context, GLenum coord, const Parameter& parameter);
void getTexGen(Context& context, GLenum coord, GLenum name, const Answer& answer);

}  // namespace legacygl::commands
