// The rows of state_rows.inc as a table that can be searched and walked.
#pragma once

#include <cstdint>
#include <span>

#include "state/state.hpp"
#include "state/values.hpp"

namespace legacygl {

struct StateRow {
  enum class Kind : std::uint8_t { Switch, Value, Scaled };

  GLenum name;
  Kind kind;
  GLbitfield groups;
  std::uint16_t offset;

  Values (*read)(const State&);
  void (*write)(State&, const double* numbers);

  /// The row's field, for a caller that knows its type.
  template <typename T>
  T& field(State& state) const {
    return *reinterpret_cast<T*>(reinterpret_cast<std::byte*>(&state) + offset);
  }
};

/// Null if no row has that name.
const StateRow* findStateRow(GLenum name);

/// Copies the attribute groups in `groups`. Texture bindings and the choice of colour buffers are not part of State.
void copyGroups(const State& from, State& to, GLbitfield groups);

}  // namespace legacygl
