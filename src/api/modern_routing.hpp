// In a core context that the program asked for itself: which calls are the driver's, and which are ours.
#pragma once

#include "api/entry.hpp"

namespace legacygl::api {

Route routeModern(Context& context, Mixing& mixing, CommandId id, std::span<const double> arguments);

}  // namespace legacygl::api
