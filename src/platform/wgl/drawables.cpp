// Windows and pbuffers, and the calls that show them. What is waiting to be drawn goes first.
#include <array>
#include <map>
#include <mutex>
#include <utility>

#include "platform/wgl/wgl.hpp"
#include "state/immortal.hpp"

namespace legacygl::platform {
namespace {

struct Pbuffers {
  std::mutex mutex;
  std::map<HDC, std::pair<HPBUFFERARB, Size>> byDc;
};

Pbuffers& pbuffers() {
  static Immortal<Pbuffers> instance;
  return instance.value;
}

/// A window may have another device context each time.
struct Target {
  explicit Target(HDC dc) {
    const std::lock_guard lock(pbuffers().mutex);
    if (const auto found = pbuffers().byDc.find(dc); found != pbuffers().byDc.end()) {
      id = reinterpret_cast<std::uintptr_t>(found->second.first);
      fixedSize = found->second.second;
    } else {
      window = WindowFromDC(dc);
      id = window ? reinterpret_cast<std::uintptr_t>(window) : reinterpret_cast<std::uintptr_t>(dc);
    }
  }

  Size operator()() const {
    RECT client{};
    return window && GetClientRect(window, &client) ? Size{client.right, client.bottom} : fixedSize;
  }

  /// GetWindowText would wait for the window's thread.
  std::string title() const {
    std::array<wchar_t, 256> wide{};
    if (window) InternalGetWindowText(GetAncestor(window, GA_ROOT), wide.data(), wide.size());
    std::array<char, 3 * wide.size()> bytes{};
    WideCharToMultiByte(CP_UTF8, 0, wide.data(), -1, bytes.data(), bytes.size(), nullptr, nullptr);
    return bytes.data();
  }

  std::uintptr_t id = 0;
  HWND window = nullptr;
  Size fixedSize;
};

}  // namespace

void noteCurrent(HGLRC handle, HDC draw, HDC read) {
  const Target drawn(draw);
  const Target readFrom(read);
  wgl().madeCurrent(handle, drawn.id, readFrom.id, [&](std::uintptr_t id, Drawable& drawable) {
    const int format = wglGetPixelFormat(id == drawn.id ? draw : read);
    drawable.traits = {kSuppliedAccumBits, wgl().choiceOf(nullptr, format).depthRequested};
    drawable.askSize = id == drawn.id ? drawn : readFrom;
    drawable.askTitle = [target = id == drawn.id ? drawn : readFrom] { return target.title(); };
  });
}

extern "C" {

/// GDI's SwapBuffers comes here, since ours is the opengl32.dll that the process has loaded first.
BOOL WINAPI wglSwapBuffers(HDC dc) {
  host::endFrame();
  return callIfPresent(LEGACYGL_SYSTEM(wglSwapBuffers), dc);
}

BOOL WINAPI wglSwapLayerBuffers(HDC dc, UINT planes) {
  const UINT others = planes & ~WGL_SWAP_MAIN_PLANE;
  if (others != 0 && !callIfPresent(LEGACYGL_SYSTEM(wglSwapLayerBuffers), dc, others)) return FALSE;
  return others == planes || wglSwapBuffers(dc);
}

/// Has a bit for each swap that succeeded.
DWORD WINAPI wglSwapMultipleBuffers(UINT count, const WGLSWAP* swaps) {
  if (count > WGL_SWAPMULTIPLE_MAX) return failWith<DWORD>(ERROR_INVALID_PARAMETER);
  host::endFrame();
  DWORD succeeded = 0;
  for (UINT i = 0; i < count; ++i) {
    succeeded |= callIfPresent(LEGACYGL_SYSTEM(wglSwapBuffers), swaps[i].hdc) ? 1U << i : 0;
  }
  return succeeded;
}

INT64 WINAPI wglSwapBuffersMscOML(HDC dc, INT64 target, INT64 divisor, INT64 remainder) {
  host::endFrame();
  return callIfPresent(LEGACYGL_SYSTEM(wglSwapBuffersMscOML), dc, target, divisor, remainder);
}

HDC WINAPI wglGetPbufferDCARB(HPBUFFERARB pbuffer) {
  return guarded([&] {
    HDC dc = callIfPresent(LEGACYGL_SYSTEM(wglGetPbufferDCARB), pbuffer);
    if (!dc) return dc;
    const auto query = reinterpret_cast<PFNWGLQUERYPBUFFERARBPROC>(systemFunction("wglQueryPbufferARB"));
    Size size;
    callIfPresent(query, pbuffer, WGL_PBUFFER_WIDTH_ARB, &size.width);
    callIfPresent(query, pbuffer, WGL_PBUFFER_HEIGHT_ARB, &size.height);
    const std::lock_guard lock(pbuffers().mutex);
    pbuffers().byDc[dc] = {pbuffer, size};
    return dc;
  });
}

BOOL WINAPI wglDestroyPbufferARB(HPBUFFERARB pbuffer) {
  host::flush(FlushCause::Requested);
  wgl().forgetDrawable(nullptr, reinterpret_cast<std::uintptr_t>(pbuffer));
  {
    const std::lock_guard lock(pbuffers().mutex);
    std::erase_if(pbuffers().byDc, [pbuffer](const auto& entry) { return entry.second.first == pbuffer; });
  }
  return callIfPresent(LEGACYGL_SYSTEM(wglDestroyPbufferARB), pbuffer);
}

}  // extern "C"
}  // namespace legacygl::platform
