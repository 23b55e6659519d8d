// The raster position (section 2.13).
#pragma once

#include "commands/arguments.hpp"

namespace legacygl::commands {

void rasterPos(Context& context, const Vec4& position);
void windowPos(Context& context, const Vec4& position);

}  // namespace legacygl::commands
