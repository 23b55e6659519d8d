// Sets the driver up for a draw and makes it. Keeps the programs, by key.
#pragma once

#include <string_view>
#include <unordered_map>

#include "backend/device.hpp"
#include "diagnostics/counters.hpp"
#include "pipeline/draw_state.hpp"

namespace legacygl {

class Submitter {
 public:
  Submitter(Device& device, Counters& counters) : device_(device), counters_(counters) {}

  /// Draws finished vertices. `slots`, if there are several, take the place of the texture of unit 0.
  void drawFinished(const DrawState& state, std::span<Texture* const> slots, const DrawCall& call);
  /// Draws vertices as the program gave them. The call's locations are attributes.
  void drawRaw(const DrawState& state, const DrawingState& drawing, const VertexSetup& setup, const DrawCall& call);

  Device& device() { return device_; }
  Counters& counters() { return counters_; }

 private:
  struct KeyBytes {
    std::size_t operator()(const ProgramKey& key) const {
      return std::hash<std::string_view>()({reinterpret_cast<const char*>(&key), sizeof key});
    }
    bool operator()(const ProgramKey& a, const ProgramKey& b) const { return sameBytes(a, b); }
  };
  using Programs = std::unordered_map<ProgramKey, Program, KeyBytes, KeyBytes>;

  Program& prepare(const DrawState& state, const ProgramKey& key, std::span<Texture* const> slots);

  Device& device_;
  Counters& counters_;
  Programs programs_;
  Programs::value_type* last_ = nullptr;
};

}  // namespace legacygl
