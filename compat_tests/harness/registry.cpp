// Looks up the tables generated from gl.xml, and calls any command with a list of untyped arguments.
#include "harness/registry.hpp"

#include <cstdint>
#include <stdexcept>
#include <type_traits>
#include <unordered_map>
#include <utility>

#include "harness/window.hpp"

namespace legacygl::test {
namespace {

struct Enum {
  const char* name;
  GLenum value;
};

template <class T>
T convert(const Argument& argument) {
  if constexpr (std::is_floating_point_v<T>) {
    return static_cast<T>(argument.number);
  } else if constexpr (std::is_pointer_v<T>) {
    return argument.address ? const_cast<T>(argument.address) : reinterpret_cast<T>(convert<std::intptr_t>(argument));
  } else {
    return static_cast<T>(static_cast<std::int64_t>(argument.number));
  }
}

template <class Result, class... Parameters>
Argument call(Result (*function)(Parameters...), [[maybe_unused]] const Argument* arguments) {
  const auto run = [&]<std::size_t... kIndex>(std::index_sequence<kIndex...>) {
    return function(convert<Parameters>(arguments[kIndex])...);
  };
  constexpr std::index_sequence_for<Parameters...> kIndices;
  if constexpr (std::is_void_v<Result>) {
    run(kIndices);
    return {};
  } else if constexpr (std::is_pointer_v<Result>) {
    return {.address = run(kIndices)};
  } else {
    return {.number = static_cast<double>(run(kIndices))};
  }
}

template <class Signature>
Argument invoke(void (*function)(), const Argument* arguments) {
  return call(reinterpret_cast<Signature*>(function), arguments);
}

#include "registry.inc"

template <class Row>
auto byName(std::span<const Row> rows) {
  std::unordered_map<std::string_view, const Row*> index;
  for (const Row& row : rows) index[row.name] = &row;
  return index;
}

}  // namespace

Argument Command::operator()(std::span<const Argument> arguments) const {
  if (arguments.size() != parameters.size()) throw std::runtime_error(std::string("wrong argument count: ") + name);
  return invoke(findFunction(name), arguments.data());
}

std::span<const Command> allCommands() { return kCommands; }

std::span<const char* const> allExtensions() { return kExtensions; }

const Command* findCommand(std::string_view name) {
  static const auto index = byName<Command>(kCommands);
  const auto found = index.find(name);
  return found == index.end() ? nullptr : found->second;
}

std::optional<GLenum> findEnum(std::string_view name) {
  static const auto index = byName<Enum>(kEnums);
  const auto found = index.find(name);
  return found == index.end() ? std::nullopt : std::optional(found->second->value);
}

std::string enumName(GLenum value) {
  static const auto names = [] {
    std::unordered_map<GLenum, const char*> oldest;
    for (const Enum& known : kEnums) {
      // Small values and single bits have too many names for one to help.
      if (known.value > 0xff && !std::string_view(known.name).ends_with("_BIT")) {
        oldest.emplace(known.value, known.name);
      }
    }
    return oldest;
  }();
  return names.contains(value) ? names.at(value) : std::to_string(value);
}

}  // namespace legacygl::test
