// Tells the debugging views where in the program a call came from. Files and lines come from libdw, if it is installed.
#include <cxxabi.h>
#include <dlfcn.h>
#include <execinfo.h>
#include <unistd.h>

#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <memory>
#include <mutex>
#include <span>
#include <string_view>
#include <unordered_map>

#include "state/immortal.hpp"
#include "views/caller.hpp"

namespace legacygl::platform {
namespace {

std::string_view baseName(std::string_view path) { return path.substr(path.rfind('/') + 1); }

enum class Owner : std::uint8_t { Unknown, Us, Toolkit, MainLoop, Program };

Owner findOwner(const void* address) {
  Dl_info ours{};
  Dl_info home{};
  if (dladdr(&views::callerFinder, &ours) == 0 || dladdr(address, &home) == 0) return Owner::Unknown;
  if (home.dli_fbase == ours.dli_fbase) return Owner::Us;
  const std::string_view file = baseName(home.dli_fname);
  if (!file.starts_with("libglut.") && !file.starts_with("libGLU.")) return Owner::Program;
  const bool loops = home.dli_sname && std::string_view(home.dli_sname).starts_with("glutMainLoop");
  return loops ? Owner::MainLoop : Owner::Toolkit;
}

/// dladdr goes through all of a library's symbols, which is too slow for every draw.
Owner ownerOf(const void* address) {
  static Immortal<std::pair<std::mutex, std::unordered_map<const void*, Owner>>> known;
  auto& [mutex, owners] = known.value;
  std::unique_lock lock(mutex);
  if (const auto found = owners.find(address); found != owners.end()) return found->second;
  lock.unlock();
  const Owner owner = findOwner(address);
  lock.lock();
  return owners[address] = owner;
}

/// The innermost frames that are neither ours, nor GLUT's, nor GLU's.
void traceCallers(std::span<views::Caller> callers) {
  std::array<void*, 48> frames{};
  const int count = backtrace(frames.data(), frames.size());
  bool reachedOurs = false;  // A sanitizer's frame may come first.
  std::size_t found = 0;
  for (void* frame : std::span(frames).first(count)) {
    const Owner owner = ownerOf(frame);
    reachedOurs |= owner == Owner::Us;
    // If the callback left no frame, what lies beyond the main loop still did not make the call.
    if (owner == Owner::Unknown || owner == Owner::MainLoop || (found != 0 && owner != Owner::Program)) return;
    // A return address may belong to the line after the call.
    if (reachedOurs && owner == Owner::Program) callers[found++] = static_cast<char*>(frame) - 1;
    if (found == callers.size()) return;
  }
}

std::string demangled(const char* symbol) {
  if (!std::string_view(symbol).starts_with("_Z")) return symbol;
  const std::unique_ptr<char, decltype(&std::free)> name(abi::__cxa_demangle(symbol, nullptr, nullptr, nullptr),
                                                         std::free);
  return name ? name.get() : symbol;
}

/// This process as libdw sees it. The library is loaded on demand, so that neither building nor running needs it.
class DebugInformation {
 public:
  DebugInformation() {
    if (!library_) return;
    callbacks_.findElf = dlsym(library_, "dwfl_linux_proc_find_elf");
    session_ = call<void*>("dwfl_begin", &callbacks_);
  }

  /// Empty if nothing is known.
  views::Place locate(std::uint64_t address) {
    if (!session_) return {};
    const std::lock_guard lock(mutex_);
    // Libraries come and go. What has been read of those that stay is kept.
    call<void>("dwfl_report_begin", session_);
    call<int>("dwfl_linux_proc_report", session_, getpid());
    call<int>("dwfl_report_end", session_, nullptr, nullptr);
    void* unit = call<void*>("dwfl_addrmodule", session_, address);
    const char* symbol = unit ? call<const char*>("dwfl_module_addrname", unit, address) : nullptr;
    if (!symbol) return {};
    int line = 0;
    void* row = call<void*>("dwfl_module_getsrc", unit, address);
    const char* file = call<const char*>("dwfl_lineinfo", row, nullptr, &line, nullptr, nullptr, nullptr);
    if (!file) return {demangled(symbol)};
    const char* folder = call<const char*>("dwfl_line_comp_dir", row);
    return {demangled(symbol), file, line, std::filesystem::path(folder ? folder : "") / file};
  }

 private:
  /// Dwfl_Callbacks. Separate debug files are not looked for, since libdw might ask a server for them.
  struct Callbacks {
    void* findElf = nullptr;
    int (*findDebugFile)() = [] { return -1; };
    void* sectionAddress = nullptr;
    char** debugPath = nullptr;
  };

  template <typename Result, typename... Arguments>
  Result call(const char* name, Arguments... arguments) const {
    const auto function = reinterpret_cast<Result (*)(Arguments...)>(dlsym(library_, name));
    return function ? function(arguments...) : Result();
  }

  std::mutex mutex_;
  void* library_ = dlopen("libdw.so.1", RTLD_LAZY);
  Callbacks callbacks_;
  void* session_ = nullptr;
};

views::Place locateCaller(views::Caller caller) {
  static Immortal<DebugInformation> information;
  const auto address = reinterpret_cast<std::uintptr_t>(caller);
  if (views::Place place = information.value.locate(address); !place.function.empty()) return place;
  Dl_info home{};
  if (dladdr(caller, &home) == 0) return {"code that has been unloaded"};
  if (home.dli_sname) return {demangled(home.dli_sname)};
  std::array<char, 24> offset{};
  std::snprintf(offset.data(), offset.size(), "+0x%zx", address - reinterpret_cast<std::uintptr_t>(home.dli_fbase));
  return {std::string(baseName(home.dli_fname)) + offset.data()};
}

[[gnu::constructor]] void offerCallers() { views::callerFinder = {traceCallers, locateCaller}; }

}  // namespace
}  // namespace legacygl::platform
