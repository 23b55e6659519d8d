// The way of the calls that do not go straight to a handler.
#include "api/entry.hpp"
#include "api/modern_routing.hpp"
#include "api/thread_state.hpp"

namespace legacygl::api {
namespace {

Route routeForeign(CommandId id) {
  ThreadState& thread = thisThread;
  ThreadState::Found& found = thread.foreignFunctions[id % thread.foreignFunctions.size()];
  if (!found.function || found.id != id) found = {id, thread.foreignLoader(registry()[id].name)};
  return {.driver = found.function};
}

Route routeInContext(Context& context, CommandId id, std::span<const double> arguments) {
  if (context.mixing) return routeModern(context, *context.mixing, id, arguments);
  if (registry()[id].hasHandler) return {&context};
  const ObservedCall observed(context.observer.get(), registry()[id].name, {});
  context.invalidOperation("the command is not part of OpenGL 1.5");
  return {};
}

}  // namespace

Route route(CommandId id, std::span<const double> arguments) noexcept {
  try {
    if (!thisThread.context && !thisThread.foreignLoader) {
      if (const auto handler = withoutContextHandler.load()) handler();
    }
    if (thisThread.context) return routeInContext(*thisThread.context, id, arguments);
    return thisThread.foreignLoader ? routeForeign(id) : Route{};
  } catch (const std::exception&) {
    return {};
  }
}

}  // namespace legacygl::api
