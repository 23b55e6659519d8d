// How a call gets from an exported function to its context, or past us to the driver.
#pragma once

#include <array>
#include <exception>
#include <span>
#include <type_traits>

#include "api/registry.hpp"
#include "commands/context.hpp"

#define LEGACYGL_EXPORT extern "C" [[gnu::visibility("default")]]

namespace legacygl::api {

/// This thread's context if its calls can go straight to their handlers, or else null.
[[gnu::tls_model("initial-exec")]] inline constinit thread_local Context* directContext = nullptr;

/// While a core context is all the program's own: by command, the driver's functions that can be called at once.
[[gnu::tls_model("initial-exec")]] inline constinit thread_local const ProcAddress* driverShortcuts = nullptr;

inline ProcAddress shortcut(CommandId id) noexcept { return driverShortcuts ? driverShortcuts[id] : nullptr; }

/// Where a call goes that cannot go straight: to our handler, to the driver, to both in that order, or nowhere.
struct Route {
  Context* context = nullptr;
  ProcAddress driver = nullptr;
};

/// `arguments` holds each number's value, and each pointer's address.
Route route(CommandId id, std::span<const double> arguments) noexcept;

/// The only exceptions are those of a lack of memory, and none may reach the program.
template <typename Result, typename... Parameters>
[[gnu::always_inline]] inline Result guarded(Result (*body)(Context&, Parameters...), Context& context,
                                             Parameters... arguments) noexcept {
  try {
    return body(context, arguments...);
  } catch (const std::exception&) {
    context.fail({GL_OUT_OF_MEMORY, {}});
    return Result();
  }
}

template <typename T>
double asNumber(T argument) {
  if constexpr (std::is_pointer_v<T>) {
    return static_cast<double>(reinterpret_cast<std::uintptr_t>(argument));
  } else {
    return static_cast<double>(argument);
  }
}

/// With noexcept in its type, a last call compiles to a jump.
template <typename Result, typename... Parameters>
[[gnu::always_inline]] inline Result callDriver(ProcAddress driver, Parameters... arguments) noexcept {
  return reinterpret_cast<Result (*)(Parameters...) noexcept>(driver)(arguments...);
}

template <typename Result, typename... Parameters>
[[gnu::noinline]] Result detour(Parameters... arguments, CommandId id,
                                Result (*body)(Context&, Parameters...)) noexcept {
  const std::array<double, sizeof...(Parameters)> numbers{asNumber(arguments)...};
  const Route way = route(id, numbers);
  if (way.driver) {
    if (way.context) guarded(body, *way.context, arguments...);
    return callDriver<Result>(way.driver, arguments...);
  }
  if (!way.context) return Result();
  if (!way.context->observer) return guarded(body, *way.context, arguments...);
  const ObservedCall observed(way.context->observer.get(), registry()[id].name, numbers);
  return guarded(body, *way.context, arguments...);
}

/// The whole of every exported function that has a handler.
template <typename Result, typename... Parameters>
[[gnu::always_inline]] inline Result enter(CommandId id, Result (*body)(Context&, Parameters...),
                                           std::type_identity_t<Parameters>... arguments) noexcept {
  Context* context = directContext;
  if (!context) [[unlikely]] {
    if (const ProcAddress driver = shortcut(id)) return callDriver<Result>(driver, arguments...);
    return detour<Result, Parameters...>(arguments..., id, body);
  }
  return guarded(body, *context, arguments...);
}

template <typename Result, typename... Parameters>
[[gnu::noinline]] Result detourUnhandled(Parameters... arguments, CommandId id, unsigned firstArgument) noexcept {
  const ProcAddress driver = route(id, std::array{asNumber(firstArgument)}).driver;
  return driver ? callDriver<Result>(driver, arguments...) : Result();
}

/// The whole of every exported function that has no handler. `firstArgument` is 0 unless it is an integer.
template <typename Result, typename... Parameters>
[[gnu::always_inline]] inline Result passOn(CommandId id, unsigned firstArgument, Parameters... arguments) noexcept {
  if (const ProcAddress driver = shortcut(id)) return callDriver<Result>(driver, arguments...);
  return detourUnhandled<Result, Parameters...>(arguments..., id, firstArgument);
}

}  // namespace legacygl::api
