// Saves each picture that Mesa's software driver sends to the X server, and ends the program after the wanted one.
// It takes over nothing of OpenGL, and so works alike with every toolkit, and with or without legacygl.
#include <X11/Xlib.h>
#include <X11/extensions/XShm.h>
#include <dlfcn.h>
#include <unistd.h>
#include <xcb/xproto.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <fstream>
#include <mutex>
#include <string>
#include <string_view>

#include "launcher/compare/probe.hpp"

// By name, because the driver loads these libraries for itself, out of reach of RTLD_NEXT.
#define LEGACYGL_REAL(library, name) reinterpret_cast<decltype(&(name))>(dlsym(dlopen(library, RTLD_LAZY), #name))

namespace legacygl::probe {
namespace {

constexpr std::size_t kBytesPerPixel = 4;

/// Rows from the top, of blue, green, red and one spare byte.
struct Image {
  const void* pixels;
  std::size_t stride;
  unsigned width;
  unsigned height;
};

/// The driver pads its rows to whole tiles.
Image cropToWindow(Image image, Drawable window) {
  static Display* const display = XOpenDisplay(nullptr);  // The program's connection is in the middle of a call.
  Window root = None;
  int position = 0;
  unsigned width = image.width;
  unsigned height = image.height;
  unsigned unused = 0;
  if (display) XGetGeometry(display, window, &root, &position, &position, &width, &height, &unused, &unused);
  return {image.pixels, image.stride, std::min(width, image.width), std::min(height, image.height)};
}

/// A line of "frame width height", and then the pixels. The file appears whole, since it is read at any time.
void save(const std::string& file, long frame, const Image& image) {
  const std::string draft = file + ".draft";
  std::ofstream out(draft, std::ios::binary);
  out << std::to_string(frame) << ' ' << std::to_string(image.width) << ' ' << std::to_string(image.height) << '\n';
  for (std::size_t row = 0; row < image.height; ++row) {
    out.write(static_cast<const char*>(image.pixels) + row * image.stride,
              static_cast<std::streamsize>(image.width * kBytesPerPixel));
  }
  out.close();
  if (out) std::rename(draft.c_str(), file.c_str());
}

void onPicture(const void* caller, Drawable window, const Image& image) {
  const char* file = std::getenv("LEGACYGL_PROBE_FILE");
  const char* wanted = std::getenv("LEGACYGL_PROBE_FRAME");
  if (!file || !wanted || !isBeneathProgram(caller) || image.stride < image.width * kBytesPerPixel) return;
  static std::mutex mutex;
  static long frame = 0;
  const std::lock_guard lock(mutex);
  save(file, ++frame, cropToWindow(image, window));
  if (frame >= std::strtol(wanted, nullptr, 10)) _exit(EXIT_SUCCESS);
  advanceOneFrame();
}

Image imageOf(const XImage& image, unsigned width, unsigned height) {
  return {image.data, static_cast<std::size_t>(image.bytes_per_line), width, height};
}

}  // namespace

bool isBeneathProgram(const void* address) {
  constexpr std::array kLibraries{"_mesa.so", "_dri.so", "libgallium", "libLLVM", "liblegacygl.so"};
  Dl_info home{};
  if (dladdr(address, &home) == 0 || !home.dli_fname) return false;
  const std::string_view file = home.dli_fname;
  return std::ranges::any_of(kLibraries, [file](const char* name) { return file.find(name) != file.npos; });
}

LEGACYGL_PROBE_API int XPutImage(Display* display, Drawable window, GC pen, XImage* image, int fromX, int fromY, int x,
                                 int y, unsigned width, unsigned height) {
  onPicture(__builtin_return_address(0), window, imageOf(*image, width, height));
  return LEGACYGL_REAL("libX11.so.6", XPutImage)(display, window, pen, image, fromX, fromY, x, y, width, height);
}

LEGACYGL_PROBE_API Bool XShmPutImage(Display* display, Drawable window, GC pen, XImage* image, int fromX, int fromY,
                                     int x, int y, unsigned width, unsigned height, Bool notify) {
  onPicture(__builtin_return_address(0), window, imageOf(*image, width, height));
  return LEGACYGL_REAL("libXext.so.6", XShmPutImage)(display, window, pen, image, fromX, fromY, x, y, width, height,
                                                     notify);
}

LEGACYGL_PROBE_API xcb_void_cookie_t xcb_put_image(xcb_connection_t* connection, uint8_t format, xcb_drawable_t window,
                                                   xcb_gcontext_t pen, uint16_t width, uint16_t height, int16_t x,
                                                   int16_t y, uint8_t padding, uint8_t depth, uint32_t size,
                                                   const uint8_t* pixels) {
  if (height != 0) onPicture(__builtin_return_address(0), window, {pixels, size / height, width, height});
  return LEGACYGL_REAL("libxcb.so.1", xcb_put_image)(connection, format, window, pen, width, height, x, y, padding,
                                                     depth, size, pixels);
}

}  // namespace legacygl::probe
