#include "views/findings.hpp"

#include <array>
#include <atomic>

#include "views/text.hpp"

namespace legacygl::views {
namespace {

constexpr auto kFindingNames = std::to_array<std::string_view>(
    {"gl-error", "outside-view", "all-culled", "degenerate-look-at", "near-plane", "degenerate-perspective",
     "stacked-projection", "unbalanced-stack", "no-depth-buffer", "depth-not-cleared", "never-shown", "no-light",
     "color-ignored", "color-range", "scaled-normals", "incomplete-texture"});
static_assert(kFindingNames.size() == static_cast<std::size_t>(Finding::IncompleteTexture) + 1);

constinit std::array<std::atomic<bool>, kFindingNames.size()> raisedFindings{};

}  // namespace

bool wasRaised(Finding finding) { return raisedFindings[static_cast<std::size_t>(finding)]; }

void raise(Finding finding, std::string_view what, std::string_view fix, Caller caller) {
  const auto index = static_cast<std::size_t>(finding);
  if (raisedFindings[index].exchange(true) && finding != Finding::GlError) return;
  const std::string place = caller ? text("\n  at:  ", callerFinder.describe(caller)) : "";
  print(kFindingNames[index], text(what, "\n  fix: ", fix, place));
}

void raise(Finding finding, std::string_view what, std::string_view fix) {
  if (finding == Finding::GlError || !wasRaised(finding)) raise(finding, what, fix, currentCaller());
}

}  // namespace legacygl::views
