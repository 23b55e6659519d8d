#include "platform/screenshot.hpp"

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <mutex>
#include <string>
#include <thread>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#include <stb_image_write.h>

#include "api/host.hpp"
#include "platform/boundary.hpp"
#include "platform/process.hpp"
#include "state/immortal.hpp"
#include "views/findings.hpp"
#include "views/report/report.hpp"
#include "views/watcher.hpp"

namespace legacygl::platform {
namespace {

using namespace std::chrono_literals;

// A program has drawn its last frame when it has idled for a short while, or been busy for a long one.
constexpr auto kTick = 250ms;
constexpr auto kIdlePatience = 2s;
constexpr auto kBusyPatience = 20s;
constexpr auto kBusyTick = 20ms;

std::filesystem::path screenshotFile() { return pathFromEnvironment("LEGACYGL_SCREENSHOT"); }
std::filesystem::path reportFile() { return pathFromEnvironment("LEGACYGL_REPORT"); }

/// legacygl-build stops a program that shows no frame, and learns here that this one has.
void announceFirstFrame() {
  const std::filesystem::path file = pathFromEnvironment("LEGACYGL_PROGRESS_FILE");
  if (!file.empty()) std::ofstream(file, std::ios::app) << "frame\n";
}

/// Empty if the picture is.
std::string pngOf(const host::Picture& picture) {
  std::string png;
  const auto append = [](void* to, void* bytes, int count) {
    static_cast<std::string*>(to)->append(static_cast<const char*>(bytes), count);
  };
  const auto [width, height] = picture.size;
  if (!picture.rgb.empty()) stbi_write_png_to_func(append, &png, width, height, 3, picture.rgb.data(), width * 3);
  return png;
}

bool writeFile(const std::filesystem::path& path, const std::string& bytes) {
  if (!bytes.empty() && (std::ofstream(path, std::ios::binary) << bytes).flush()) return true;
  const char* reason = bytes.empty() ? "the frame is empty" : std::strerror(errno);
  report("cannot write " + path.string() + ": " + reason);
  return false;
}

/// Keeps the latest frame, since any may turn out to be the last.
class Screenshot {
 public:
  static Screenshot& instance() {
    static Immortal<Screenshot> screenshot;
    return screenshot.value;
  }

  void start() {
    std::call_once(started_, [this] {
      std::atexit([] { guarded([] { instance().saveAtExit(); }); });
      startBackgroundThread([this] { guarded([this] { saveWhenQuiet(); }); });
    });
  }

  void onFrame() {
    const std::lock_guard lock(mutex_);
    latest_ = host::readFrame();
    if (frames_ == 0) announceFirstFrame();
    if (++frames_ >= wanted_) saveAndExit();
  }

 private:
  void saveWhenQuiet() {
    auto idle = 0ms;
    auto waited = 0ms;
    long framesSeen = 0;
    for (;;) {
      const auto before = processorTime();
      std::this_thread::sleep_for(kTick);
      const bool busy = processorTime() - before > kBusyTick;
      const std::lock_guard lock(mutex_);
      // A report is also for a window that stays black for want of a swap.
      const bool awaitsFirst = frames_ == 0 && (report_.empty() || !views::wasRaised(views::Finding::NeverShown));
      const bool drew = frames_ != framesSeen || awaitsFirst;
      framesSeen = frames_;
      waited = drew ? 0ms : waited + kTick;
      idle = drew || busy ? 0ms : idle + kTick;
      if (idle >= kIdlePatience || waited >= kBusyPatience) saveAndExit();
    }
  }

  void saveAtExit() {
    if (processId() != process_) return;
    const std::lock_guard lock(mutex_);
    if (!save()) exitWith(EXIT_FAILURE);
  }

  [[nodiscard]] bool save() const {
    host::finishViews();
    const std::string png = pngOf(latest_);
    if (!report_.empty() && !writeFile(report_, views::reportPage(frames_, png))) return false;
    if (frames_ == 0) {
      if (!file_.empty()) report("no screenshot: the program ended without showing a frame");
      return true;
    }
    if (!file_.empty() && !writeFile(file_, png)) return false;
    if (frames_ < wanted_) report("saved frame " + std::to_string(frames_) + ", the last that the program drew");
    return true;
  }

  [[noreturn]] void saveAndExit() const { exitWith(save() ? EXIT_SUCCESS : EXIT_FAILURE); }

  /// Skips the program's exit handlers, which do not expect to run in the middle of a swap.
  [[noreturn]] static void exitWith(int status) {
    // Another thread may hold a stream's lock for ever, waiting for input, so only this one is flushed.
    std::fflush(stdout);
    exitAtOnce(status);
  }

  std::filesystem::path file_ = screenshotFile();
  std::filesystem::path report_ = reportFile();
  long wanted_ = views::wantedFrame();
  long process_ = processId();
  std::once_flag started_;
  std::mutex mutex_;
  long frames_ = 0;
  host::Picture latest_;
};

}  // namespace

std::function<void()> screenshotObserver() {
  const bool reports = !reportFile().empty();
  views::offerReport(reports);
  if (!reports && screenshotFile().empty()) return {};
  Screenshot::instance().start();
  return [] { guarded([] { Screenshot::instance().onFrame(); }); };
}

}  // namespace legacygl::platform
