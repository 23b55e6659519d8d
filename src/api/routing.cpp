// The way of the calls that do not go straight to a handler.
#include <vector>

#include "api/entry.hpp"
#include "api/thread_state.hpp"

namespace legacygl::api {
namespace {

/// Looking a function up by name is slow, so each thread remembers what it found.
class DriverFunctions {
 public:
  /// `owner` tells one driver's functions from another's.
  template <typename Find>
  ProcAddress get(const void* owner, CommandId id, Find find) {
    if (owner != owner_) functions_.assign(registry().size(), nullptr);
    owner_ = owner;
    if (!functions_[id]) functions_[id] = find();
    return functions_[id];
  }

 private:
  const void* owner_ = nullptr;
  std::vector<ProcAddress> functions_;
};

Route routeForeign(CommandId id) {
  const auto loader = thisThread.foreignLoader;
  return {.driver = loader(registry()[id].name)};
}

Route routeInContext(Context& context, CommandId id, std::span<const double> /*arguments*/) {
  const CommandInfo& command = registry()[id];
  if (context.profile == Profile::Modern && (!command.hasHandler || command.coreName)) {
    return {.driver = context.loader(command.coreName ? command.coreName : command.name)};
  }
  if (command.hasHandler) return {&context};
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
