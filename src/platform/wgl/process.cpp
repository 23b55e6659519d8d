// The system's opengl32.dll beneath ours, and the rest that the shared code needs of Windows.
#include "platform/process.hpp"

#include <array>
#include <map>
#include <mutex>
#include <thread>
#include <utility>

#include "platform/wgl/wgl.hpp"
#include "state/immortal.hpp"

namespace legacygl::platform {
namespace {

HMODULE loadSystemOpenGl() noexcept {
  // Toolkits unload OpenGL when they end, but our threads and thread-local data outlast that.
  HMODULE self = nullptr;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                     reinterpret_cast<LPCWSTR>(&loadSystemOpenGl), &self);
  HMODULE system = systemLibrary(L"opengl32.dll");
  if (system && system != self) return system;
  report("cannot load the system's opengl32.dll: this one belongs beside a program, not in its place");
  return nullptr;
}

/// Of two DLLs with one name, Wine gives a program the one that was searched last, so that has to be ours.
ProcAddress exported(HMODULE library, const char* name) noexcept {
  static const HMODULE ours = moduleAt(reinterpret_cast<const void*>(&loadSystemOpenGl));
  const auto function = library ? reinterpret_cast<ProcAddress>(GetProcAddress(library, name)) : nullptr;
  GetProcAddress(ours, "glEnd");
  return function;
}

/// WGL's own extensions can be found only with a context current, but are called with none too.
ProcAddress remembered(const char* name, ProcAddress found) {
  struct Memory {
    std::mutex mutex;
    std::map<std::string, ProcAddress> functions;
  };
  static Immortal<Memory> memory;
  const std::lock_guard lock(memory.value.mutex);
  ProcAddress& function = memory.value.functions[name];
  return function = found ? found : function;
}

}  // namespace

HMODULE systemLibrary(const wchar_t* name) noexcept {
  std::array<wchar_t, MAX_PATH> folder{};
  GetSystemDirectoryW(folder.data(), folder.size());
  return guarded([&] { return LoadLibraryW((std::filesystem::path(folder.data()) / name).c_str()); });
}

HMODULE moduleAt(const void* address) noexcept {
  HMODULE found = nullptr;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                     static_cast<LPCWSTR>(address), &found);
  return found;
}

ProcAddress systemFunction(const char* name) noexcept {
  static const HMODULE system = loadSystemOpenGl();
  if (const ProcAddress function = exported(system, name); function || !system) return function;
  const auto drivers = reinterpret_cast<ProcAddress>(LEGACYGL_IMPORT(system, wglGetProcAddress)(name));
  // Some drivers say "none" with a small number.
  const auto number = reinterpret_cast<std::intptr_t>(drivers);
  const ProcAddress function = number >= -1 && number <= 3 ? nullptr : drivers;
  return std::string_view(name).starts_with("wgl") ? guarded([&] { return remembered(name, function); }) : function;
}

std::filesystem::path pathFromEnvironment(const char* variable) {
  const wchar_t* value = _wgetenv(std::filesystem::path(variable).c_str());
  return value ? value : L"";
}

long processId() { return static_cast<long>(GetCurrentProcessId()); }

std::chrono::microseconds processorTime() {
  FILETIME unused{};
  FILETIME user{};
  GetProcessTimes(GetCurrentProcess(), &unused, &unused, &unused, &user);
  return std::chrono::microseconds((std::int64_t{user.dwHighDateTime} << 32 | user.dwLowDateTime) / 10);
}

void startBackgroundThread(std::function<void()> work) { std::thread(std::move(work)).detach(); }

void exitAtOnce(int status) {
  for (;;) TerminateProcess(GetCurrentProcess(), status);
}

}  // namespace legacygl::platform
