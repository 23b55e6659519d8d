// Turns differences into failures of the running test, with their pictures on one HTML page.
#pragma once

#include <string>
#include <vector>

#include "runner/compare.hpp"
#include "runner/process.hpp"

namespace legacygl::test {

void expectNone(const std::vector<Difference>& differences);

struct Reports {
  Report expected;
  Report actual;
};

/// Puts the request to both sides at once.
Reports askBoth(Process& mesa, Process& legacygl, const std::string& request);

/// The same for the workers. softpipe has faults of its own, so on that driver Mesa's answer may be llvmpipe's instead.
Reports askWorkers(const std::string& ofMesa, const std::string& ofLegacygl);

}  // namespace legacygl::test
