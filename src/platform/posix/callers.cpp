// Tells the debugging views where in the program a call came from. Files and lines come from libdw, if it is installed.
#include <cxxabi.h>
#include <dlfcn.h>
#include <execinfo.h>
#include <unistd.h>

#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <span>
#include <string_view>

#include "views/caller.hpp"

namespace legacygl::platform {
namespace {

std::string_view baseName(std::string_view path) { return path.substr(path.rfind('/') + 1); }

/// The innermost frame that is neither ours, nor GLUT's, nor GLU's.
views::Caller findCaller() {
  std::array<void*, 48> frames{};
  const int count = backtrace(frames.data(), frames.size());
  Dl_info ours{};
  dladdr(&views::callerFinder, &ours);
  bool reachedOurs = false;  // A sanitizer's frame may come first.
  for (void* frame : std::span(frames).first(count)) {
    Dl_info home{};
    if (dladdr(frame, &home) == 0) return nullptr;
    reachedOurs |= home.dli_fbase == ours.dli_fbase;
    if (!reachedOurs || home.dli_fbase == ours.dli_fbase) continue;
    const std::string_view file = baseName(home.dli_fname);
    // A return address may belong to the line after the call.
    if (!file.starts_with("libglut.") && !file.starts_with("libGLU.")) return static_cast<char*>(frame) - 1;
    // The callback left no frame, and what lies beyond the main loop did not make the call.
    if (home.dli_sname && std::string_view(home.dli_sname).starts_with("glutMainLoop")) return nullptr;
  }
  return nullptr;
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
    callbacks_.findElf = dlsym(library_.get(), "dwfl_linux_proc_find_elf");
    session_ = call<void*>("dwfl_begin", &callbacks_);
    if (!session_) return;
    call<int>("dwfl_linux_proc_report", session_, getpid());
    call<int>("dwfl_report_end", session_, nullptr, nullptr);
  }
  DebugInformation(const DebugInformation&) = delete;
  DebugInformation& operator=(const DebugInformation&) = delete;
  ~DebugInformation() {
    if (session_) call<void>("dwfl_end", session_);
  }

  /// Empty if nothing is known.
  std::string describe(std::uint64_t address) const {
    void* unit = session_ ? call<void*>("dwfl_addrmodule", session_, address) : nullptr;
    const char* symbol = unit ? call<const char*>("dwfl_module_addrname", unit, address) : nullptr;
    if (!symbol) return {};
    int line = 0;
    void* row = call<void*>("dwfl_module_getsrc", unit, address);
    const char* file = call<const char*>("dwfl_lineinfo", row, nullptr, &line, nullptr, nullptr, nullptr);
    return file ? std::string(file) + ":" + std::to_string(line) + " in " + demangled(symbol) : demangled(symbol);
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
    const auto function = reinterpret_cast<Result (*)(Arguments...)>(dlsym(library_.get(), name));
    return function ? function(arguments...) : Result();
  }

  std::unique_ptr<void, int (*)(void*)> library_{dlopen("libdw.so.1", RTLD_LAZY | RTLD_NODELETE), dlclose};
  Callbacks callbacks_;
  void* session_ = nullptr;
};

std::string describeCaller(views::Caller caller) {
  const auto address = reinterpret_cast<std::uintptr_t>(caller);
  if (std::string place = DebugInformation().describe(address); !place.empty()) return place;
  Dl_info home{};
  if (dladdr(caller, &home) == 0) return "code that has been unloaded";
  if (home.dli_sname) return demangled(home.dli_sname);
  std::array<char, 24> offset{};
  std::snprintf(offset.data(), offset.size(), "+0x%zx", address - reinterpret_cast<std::uintptr_t>(home.dli_fbase));
  return std::string(baseName(home.dli_fname)) + offset.data();
}

[[gnu::constructor]] void offerCallers() { views::callerFinder = {findCaller, describeCaller}; }

}  // namespace
}  // namespace legacygl::platform
