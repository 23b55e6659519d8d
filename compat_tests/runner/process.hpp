// A program under test, running on one side of the comparison.
#pragma once

#include <sys/types.h>

#include <cstdint>
#include <optional>
#include <string>

#include "harness/report.hpp"

namespace legacygl::test {

enum class Side : std::uint8_t {
  Mesa,      ///< The driver's own compatibility profile.
  Legacygl,  ///< legacygl, on the same driver cut down to the forward-compatible 3.3 core profile.
  Referee,   ///< llvmpipe's compatibility profile, whichever driver the other two have.
};

/// Runs the build's NAME-on-mesa or NAME-on-legacygl. It starts with the first request, and again after a crash.
class Process {
 public:
  Process(std::string name, Side side);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process() { stop(); }

  void ask(const std::string& request);
  /// Nothing if the program crashed or hung.
  std::optional<std::string> answer();
  /// A crash is a failure in the report.
  Report report();

  /// Closes the program's input, and waits for it. True if it exits with status 0.
  bool stop();

 private:
  void start();

  std::string name_;
  Side side_;
  pid_t id_ = 0;
  int requests_ = -1;
  int answers_ = -1;
};

/// The workers that all cases share.
Process& worker(Side side);

}  // namespace legacygl::test
