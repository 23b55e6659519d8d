// Opens the worker's window through Win32 and WGL, as an old program would.
#include "harness/window.hpp"

#include <fcntl.h>
#include <io.h>

#include <stdexcept>

#include "harness/case.hpp"

// Its macros come last.
#undef APIENTRY
#undef WINAPI
#include <windows.h>

namespace legacygl::test {
namespace {

/// The reports leave by stdout, so anything that is printed goes to stderr.
[[gnu::constructor]] void arrangeStreams() {
  _dup2(1, kReportDescriptor);
  _dup2(2, 1);
  _setmode(0, _O_BINARY);
  _setmode(kReportDescriptor, _O_BINARY);
}

HDC openWindow() {
  WNDCLASSA kind{};
  kind.style = CS_OWNDC;
  kind.lpfnWndProc = DefWindowProcA;
  kind.lpszClassName = "worker";
  RegisterClassA(&kind);
  // The front buffer is the screen, so this stays clear of the other side's window.
  HDC dc = GetDC(CreateWindowA("worker", "", WS_POPUP | WS_VISIBLE, kSize, kSize, kSize, kSize, nullptr, nullptr,
                               nullptr, nullptr));
  PIXELFORMATDESCRIPTOR wanted{};
  wanted.nSize = sizeof wanted;
  wanted.dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER;
  wanted.cColorBits = 32;
  wanted.cAlphaBits = wanted.cStencilBits = 8;
  wanted.cDepthBits = 24;
  wanted.cAccumBits = 64;
  if (!SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted)) throw std::runtime_error("no pixel format");
  return dc;
}

HDC window() {
  static const HDC opened = openWindow();
  return opened;
}

}  // namespace

struct WindowContext::Handle {
  HGLRC context;
};

WindowContext::WindowContext(const WindowContext* shareWith)
    : handle_(std::make_unique<Handle>(Handle{wglCreateContext(window())})) {
  if (!handle_->context || (shareWith && !wglShareLists(shareWith->handle_->context, handle_->context))) {
    throw std::runtime_error("cannot create a context");
  }
  makeCurrent();
}

WindowContext::~WindowContext() { wglDeleteContext(handle_->context); }

void WindowContext::makeCurrent() const { wglMakeCurrent(window(), handle_->context); }

void WindowContext::swapBuffers() { SwapBuffers(window()); }

void WindowContext::release() { wglMakeCurrent(nullptr, nullptr); }

void useFixedXFont(int /*listBase*/) { throw std::runtime_error("there is no X font here"); }

// Once there is a context, the system's DLL is loaded too, under the same name.
const HMODULE linkedOpenGl = GetModuleHandleA("opengl32.dll");

void (*findFunction(const char* name))() { return reinterpret_cast<void (*)()>(GetProcAddress(linkedOpenGl, name)); }

}  // namespace legacygl::test
