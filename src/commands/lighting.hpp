// Lights, materials and fog (sections 2.14 and 3.10).
#pragma once

#include "commands/arguments.hpp"

namespace legacygl::commands {

void light(Context& context, GLenum which, const Parameter& parameter);
void getLight(Context& context, GLenum which, GLenum name, const Answer& answer);
void lightModel(Context& context, const Parameter& parameter);
void material(Context& context, GLenum face, const Parameter& parameter);
/// Sets a material colour, even while a list is compiled.
void paint(Context& context, const DisplayList::Paint& given);
void getMaterial(Context& context, GLenum face, GLenum name, const Answer& answer);
void colorMaterial(Context& context, GLenum face, GLenum mode);
void shadeModel(Context& context, GLenum mode);
void fog(Context& context, const Parameter& parameter);

}  // namespace legacygl::commands
