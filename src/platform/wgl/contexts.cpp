// Making, sharing, binding and destroying WGL contexts. Every one for desktop OpenGL is a core context underneath.
#include <algorithm>
#include <atomic>
#include <map>
#include <mutex>
#include <optional>
#include <vector>

#include "platform/wgl/wgl.hpp"
#include "state/immortal.hpp"

namespace legacygl::platform {
namespace {

constexpr ContextAttributeNames kNames{WGL_CONTEXT_MAJOR_VERSION_ARB, WGL_CONTEXT_MINOR_VERSION_ARB,
                                       WGL_CONTEXT_PROFILE_MASK_ARB, WGL_CONTEXT_FLAGS_ARB};

/// How one of our contexts was made, since wglShareLists may have to make it again.
struct Recipe {
  HDC dc;
  HWND window;  ///< The device context may have been released since.
  AttributeList attributes;
  ContextRequest request;
  HGLRC drivers = nullptr;
};

struct Wgl {
  WindowSystem system{Binder::Wgl, systemFunction};
  std::mutex mutex;
  std::map<HGLRC, Recipe> recipes;  ///< By the program's handle.
};

Wgl& state() {
  static Immortal<Wgl> instance;
  return instance.value;
}

std::optional<Recipe> recipeOf(HGLRC handle) {
  const std::lock_guard lock(state().mutex);
  const auto found = state().recipes.find(handle);
  return found == state().recipes.end() ? std::nullopt : std::optional(found->second);
}

/// WGL tells nothing of a driver but through a current context, which at first can only be a legacy one. Nothing is
/// drawn with it. Empty if there is none to be had.
std::string probeDriver(HDC dc) {
  HGLRC probe = callIfPresent(LEGACYGL_SYSTEM(wglCreateContext), dc);
  if (!probe) return {};
  const auto makeCurrent = LEGACYGL_SYSTEM(wglMakeCurrent);
  HDC dcBefore = wglGetCurrentDC();
  HGLRC before = LEGACYGL_SYSTEM(wglGetCurrentContext)();
  std::string description;
  if (makeCurrent(dc, probe)) {
    for (const char* name : {"wglCreateContextAttribsARB", "wglSwapIntervalEXT"}) systemFunction(name);
    const auto text = [](GLenum name) {
      const GLubyte* value = LEGACYGL_SYSTEM(glGetString)(name);
      return std::string(value ? reinterpret_cast<const char*>(value) : "unknown");
    };
    description = "OpenGL " + text(GL_VERSION) + " (" + text(GL_RENDERER) + ")";
  }
  makeCurrent(dcBefore, before);
  LEGACYGL_SYSTEM(wglDeleteContext)(probe);
  return description;
}

HGLRC askDriver(HDC dc, HGLRC share, const AttributeList& attributes) {
  const auto find = [] {
    return reinterpret_cast<PFNWGLCREATECONTEXTATTRIBSARBPROC>(systemFunction("wglCreateContextAttribsARB"));
  };
  if (!find()) probeDriver(dc);
  return callIfPresent(find(), dc, driversContext(share), attributes.terminated().data());
}

HGLRC askForCore(HDC dc, HGLRC share, const Recipe& recipe) {
  return static_cast<HGLRC>(wgl().createCore(nullptr, recipe.request, [&](int version) {
    return askDriver(dc, share, askingForCore(recipe.attributes, kNames, version));
  }));
}

/// A refusal may be for the program's own arguments, so the driver is blamed only if it refuses the plainest request
/// for a core context and grants a legacy one. Toolkits try several times, and are told once.
void reportIfDriverIsUnfit(HDC dc) {
  if (HGLRC plain = askDriver(dc, nullptr, askingForCore({nullptr, 0}, kNames, kLeastDriverVersion))) {
    LEGACYGL_SYSTEM(wglDeleteContext)(plain);
    return;
  }
  static std::atomic_flag told;
  const std::string found = probeDriver(dc);
  if (found.empty() || told.test_and_set()) return;
  reportToUser(unfitDriverMessage(found) +
               ". Install the graphics card's own driver, or remove the opengl32.dll beside this program");
}

void keep(HGLRC handle, const Recipe& recipe, HGLRC share) {
  wgl().adopt(nullptr, handle, nullptr, recipe.request, share);
  const std::lock_guard lock(state().mutex);
  state().recipes.insert_or_assign(handle, recipe);
}

HGLRC create(HDC dc, HGLRC share, const AttributeList& attributes, ContextRequest request) {
  Recipe recipe{dc, WindowFromDC(dc), attributes, request};
  recipe.drivers = askForCore(dc, share, recipe);
  if (!recipe.drivers) {
    const DWORD error = GetLastError();
    reportIfDriverIsUnfit(dc);
    return failWith<HGLRC>(error);
  }
  if (systemFunction("wglSwapIntervalEXT")) recipe.request.hostExtensions = "WGL_EXT_swap_control ";
  keep(recipe.drivers, recipe, share);
  return recipe.drivers;
}

/// Puts a context that has no objects into the share group of `anchor`. The driver can do that only if the context is
/// unused, and otherwise a new one takes its place. The old one is kept, so that its handle stays the program's.
bool join(HGLRC handle, HGLRC anchor) {
  Recipe recipe = recipeOf(handle).value();
  const std::shared_ptr<Context> before = wgl().find(handle).context;
  if (host::hasBeenCurrent(*before) || !LEGACYGL_SYSTEM(wglShareLists)(driversContext(anchor), recipe.drivers)) {
    HDC fresh = recipe.window ? GetDC(recipe.window) : nullptr;
    HGLRC replacement = askForCore(fresh ? fresh : recipe.dc, anchor, recipe);
    if (fresh) ReleaseDC(recipe.window, fresh);
    if (!replacement) return false;
    if (recipe.drivers != handle) LEGACYGL_SYSTEM(wglDeleteContext)(recipe.drivers);
    recipe.drivers = replacement;
  }
  keep(handle, recipe, anchor);
  if (host::hasBeenCurrent(*before)) host::inheritState(*before, *wgl().find(handle).context);
  return true;
}

std::vector<HGLRC> shareGroupOf(const Context& context) {
  std::vector<HGLRC> members;
  const std::lock_guard lock(state().mutex);
  for (const auto& [handle, recipe] : state().recipes) {
    const std::shared_ptr<Context> other = wgl().find(handle).context;
    if (other && host::sharesObjects(context, *other)) members.push_back(handle);
  }
  return members;
}

BOOL joinGroups(const Context& empty, HGLRC anchor) {
  HGLRC current = wglGetCurrentContext();
  HDC dc = wglGetCurrentDC();
  const std::vector<HGLRC> members = shareGroupOf(empty);
  const bool movesCurrent = std::ranges::find(members, current) != members.end();
  if (movesCurrent) wglMakeCurrent(nullptr, nullptr);
  const bool joined = std::ranges::all_of(members, [anchor](HGLRC member) { return join(member, anchor); });
  if (movesCurrent) wglMakeCurrent(dc, current);
  return joined ? TRUE : failWith(ERROR_INVALID_OPERATION);
}

template <typename DriverCall>
BOOL switchContext(HDC draw, HDC read, HGLRC handle, const DriverCall& driverCall) {
  return guarded([&] {
    host::flush(FlushCause::ContextSwitch);
    if (driverCall(driversContext(handle))) {
      noteCurrent(handle, draw, read);
      return TRUE;
    }
    // A switch that fails may leave no context current.
    const DWORD error = GetLastError();
    if (!wglGetCurrentContext()) unbind(Binder::Wgl);
    return failWith(error);
  });
}

}  // namespace

WindowSystem& wgl() { return state().system; }

HGLRC driversContext(HGLRC handle) {
  const std::optional<Recipe> recipe = recipeOf(handle);
  return recipe ? recipe->drivers : handle;
}

extern "C" {

HGLRC WINAPI wglCreateContext(HDC dc) {
  return guarded([&] { return create(dc, nullptr, {nullptr, 0}, {}); });
}

HGLRC WINAPI wglCreateLayerContext(HDC dc, int plane) {
  return plane == 0 ? wglCreateContext(dc) : failWith<HGLRC>(ERROR_INVALID_PARAMETER);
}

HGLRC WINAPI wglCreateContextAttribsARB(HDC dc, HGLRC share, const int* list) {
  return guarded([&] {
    const AttributeList attributes(list, 0);
    const std::optional<ContextRequest> request = readRequest(attributes, kNames);
    return request ? create(dc, share, attributes, *request) : askDriver(dc, share, attributes);
  });
}

BOOL WINAPI wglDeleteContext(HGLRC handle) {
  return guarded([&] {
    if (handle && handle == wglGetCurrentContext()) wglMakeCurrent(nullptr, nullptr);
    const auto destroy = LEGACYGL_SYSTEM(wglDeleteContext);
    HGLRC drivers = driversContext(handle);
    // The driver refuses one that is current on another thread, and may use the handle again once it has agreed.
    const std::lock_guard lock(state().mutex);
    if (!callIfPresent(destroy, drivers)) return FALSE;
    wgl().forget(handle);
    state().recipes.erase(handle);
    if (drivers != handle) destroy(handle);
    return TRUE;
  });
}

BOOL WINAPI wglShareLists(HGLRC first, HGLRC second) {
  return guarded([&] {
    const std::shared_ptr<Context> one = wgl().find(first).context;
    const std::shared_ptr<Context> other = wgl().find(second).context;
    if (!one || !other) {
      return callIfPresent(LEGACYGL_SYSTEM(wglShareLists), driversContext(first), driversContext(second));
    }
    if (host::sharesObjects(*one, *other)) return TRUE;
    if (!host::hasObjects(*other)) return joinGroups(*other, first);
    // Drivers forgive the wrong order.
    return host::hasObjects(*one) ? failWith(ERROR_INVALID_OPERATION) : joinGroups(*one, second);
  });
}

BOOL WINAPI wglCopyContext(HGLRC source, HGLRC target, UINT mask) {
  return guarded([&] { return wgl().copyState(source, target, mask) ? TRUE : failWith(ERROR_INVALID_HANDLE); });
}

BOOL WINAPI wglMakeCurrent(HDC dc, HGLRC handle) {
  return switchContext(dc, dc, handle,
                       [&](HGLRC drivers) { return callIfPresent(LEGACYGL_SYSTEM(wglMakeCurrent), dc, drivers); });
}

BOOL WINAPI wglMakeContextCurrentARB(HDC draw, HDC read, HGLRC handle) {
  const auto arb = LEGACYGL_SYSTEM(wglMakeContextCurrentARB);
  const auto makeCurrent = arb ? arb : LEGACYGL_SYSTEM(wglMakeContextCurrentEXT);
  return switchContext(draw, read, handle,
                       [&](HGLRC drivers) { return callIfPresent(makeCurrent, draw, read, drivers); });
}

HGLRC WINAPI wglGetCurrentContext() {
  HGLRC drivers = callIfPresent(LEGACYGL_SYSTEM(wglGetCurrentContext));
  const Binding& binding = currentBinding();
  return drivers && binding.binder == Binder::Wgl && binding.record.context ? static_cast<HGLRC>(binding.record.handle)
                                                                            : drivers;
}

}  // extern "C"
}  // namespace legacygl::platform
