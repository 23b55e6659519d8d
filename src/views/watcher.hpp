// Gives a context the views that LEGACYGL_DEBUG asks for.
#pragma once

namespace legacygl {

struct Context;

namespace views {

/// With no view asked for, the context gets no observer.
void watchIfAsked(Context& context);

}  // namespace views
}  // namespace legacygl
