#include "views/findings.hpp"

#include <array>
#include <atomic>
#include <chrono>
#include <cstdlib>
#include <ctime>
#include <memory>
#include <mutex>
#include <optional>
#include <thread>
#include <utility>

#include "state/immortal.hpp"
#include "views/text.hpp"

namespace legacygl::views {
namespace {

constexpr auto kFindingNames =
    std::to_array<std::string_view>({"gl-error",           "outside-view",     "all-culled",
                                     "degenerate-look-at", "near-plane",       "degenerate-perspective",
                                     "stacked-projection", "unbalanced-stack", "no-depth-buffer",
                                     "depth-not-cleared",  "never-shown",      "text-unseen",
                                     "missing-file",       "no-light",         "color-ignored",
                                     "color-range",        "scaled-normals",   "incomplete-texture",
                                     "empty-sampler",      "es-limit",         "shader-failed"});
static_assert(kFindingNames.size() == static_cast<std::size_t>(Finding::ShaderFailed) + 1);

constinit std::array<std::atomic<bool>, kFindingNames.size()> raisedFindings{};

using Clock = std::chrono::steady_clock;
constexpr auto kRest = std::chrono::milliseconds(700);
/// A first frame may take long to draw. So it is overdue only after some rests in a row, or many spells of work.
constexpr int kRestsForFirstFrame = 2;
constexpr int kMostSpellsForFirstFrame = 20;
constexpr std::clock_t kWorkInARest = CLOCKS_PER_SEC / 100;

struct Held {
  Finding finding;
  std::string what;
  std::string_view fix;
  Caller caller;
  Clock::time_point due;
  int rests = 0;
  int spells = 0;
};

struct Holder {
  std::mutex mutex;
  std::optional<Held> held;
  bool timerRuns = false;
};

Holder& holder() {
  static Immortal<Holder> instance;
  return instance.value;
}

/// Never throws: it runs on a thread of its own, and at exit.
void raiseLocked(std::optional<Held>& slot) noexcept {
  try {
    if (const auto held = std::exchange(slot, std::nullopt)) raise(held->finding, held->what, held->fix, held->caller);
  } catch (const std::exception&) {
    return;
  }
}

void raiseWhenDue() {
  auto& [mutex, held, timerRuns] = holder();
  std::unique_lock lock(mutex);
  while (held && Clock::now() < held->due) {
    const Clock::time_point due = held->due;
    const std::clock_t before = std::clock();
    lock.unlock();
    std::this_thread::sleep_until(due);
    lock.lock();
    if (!held || held->finding != Finding::NeverShown) continue;
    held->rests = std::clock() - before < kWorkInARest ? held->rests + 1 : 0;
    if (held->rests < kRestsForFirstFrame && ++held->spells < kMostSpellsForFirstFrame) {
      held->due = Clock::now() + kRest;
    }
  }
  raiseLocked(held);
  timerRuns = false;
}

}  // namespace

bool wasRaised(Finding finding) { return raisedFindings[static_cast<std::size_t>(finding)]; }

void raise(Finding finding, std::string_view what, std::string_view fix, Caller caller) {
  const auto index = static_cast<std::size_t>(finding);
  const bool repeats = finding == Finding::GlError || finding == Finding::ShaderFailed || finding == Finding::EsLimit;
  if (raisedFindings[index].exchange(true) && !repeats) return;
  const std::string place = caller ? text("\n  at:  ", callerFinder.locate(caller).text()) : "";
  print(kFindingNames[index], text(what, "\n  fix: ", fix, place));
  if (findingListener) findingListener({kFindingNames[index], std::string(what), std::string(fix), caller});
}

void raise(Finding finding, std::string_view what, std::string_view fix) {
  if (finding == Finding::GlError || !wasRaised(finding)) raise(finding, what, fix, currentCaller());
}

void hold(Finding finding, std::string what, std::string_view fix, Caller caller) {
  static std::once_flag once;
  std::call_once(once, [] { std::atexit(raiseHeld); });
  const std::lock_guard lock(holder().mutex);
  holder().held = Held{finding, std::move(what), fix, caller, Clock::now() + kRest};
  if (std::exchange(holder().timerRuns, true)) return;
  startHeldTimer ? startHeldTimer() : std::thread(raiseWhenDue).detach();
}

bool raiseHeldIfDue() {
  if (holder().held && Clock::now() >= holder().held->due) raiseLocked(holder().held);
  return holder().timerRuns = holder().held.has_value();
}

void withdrawHeld(Finding finding) {
  const std::lock_guard lock(holder().mutex);
  if (holder().held && holder().held->finding == finding) holder().held.reset();
}

void raiseHeld() {
  const std::lock_guard lock(holder().mutex);
  raiseLocked(holder().held);
}

}  // namespace legacygl::views
