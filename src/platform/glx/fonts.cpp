// glXUseXFont: turns the glyphs of an X font into display lists, each with one glBitmap.
#include <algorithm>
#include <vector>

#include "platform/glx/glx.hpp"

namespace legacygl::platform {
namespace {

constexpr int kBitsPerByte = 8;

/// The glyph's measures, or null if the font has none for this character.
const XCharStruct* metricsOf(const XFontStruct& font, unsigned character) {
  const unsigned row = character >> kBitsPerByte;
  const unsigned column = character & 0xFFU;
  if (row < font.min_byte1 || row > font.max_byte1) return nullptr;
  if (column < font.min_char_or_byte2 || column > font.max_char_or_byte2) return nullptr;
  if (!font.per_char) return &font.max_bounds;
  const unsigned columns = font.max_char_or_byte2 - font.min_char_or_byte2 + 1;
  return &font.per_char[(row - font.min_byte1) * columns + column - font.min_char_or_byte2];
}

Size inkSize(const XCharStruct& metrics) {
  return {std::max(metrics.rbearing - metrics.lbearing, 0), std::max(metrics.ascent + metrics.descent, 0)};
}

/// Has the X server draw a glyph. Rows run from the bottom, each padded to a byte, leftmost pixel in the high bit.
std::vector<GLubyte> rasterise(Display* display, Font font, unsigned character, const XCharStruct& metrics) {
  const auto [width, height] = inkSize(metrics);
  const std::size_t stride = (width + kBitsPerByte - 1) / kBitsPerByte;
  std::vector<GLubyte> bitmap(stride * height);
  if (bitmap.empty()) return bitmap;

  const Pixmap pixmap = XCreatePixmap(display, XDefaultRootWindow(display), width, height, 1);
  XGCValues values{};
  values.font = font;
  GC pen = XCreateGC(display, pixmap, GCFont | GCForeground, &values);
  XFillRectangle(display, pixmap, pen, 0, 0, width, height);
  XSetForeground(display, pen, 1);
  const XChar2b text{static_cast<unsigned char>(character >> kBitsPerByte), static_cast<unsigned char>(character)};
  XDrawString16(display, pixmap, pen, -metrics.lbearing, metrics.ascent, &text, 1);
  XImage* image = XGetImage(display, pixmap, 0, 0, width, height, 1, XYPixmap);
  XFreeGC(display, pen);
  XFreePixmap(display, pixmap);
  if (!image) return bitmap;

  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      if (XGetPixel(image, x, height - 1 - y) != 0) bitmap[y * stride + x / kBitsPerByte] |= 0x80U >> x % kBitsPerByte;
    }
  }
  XDestroyImage(image);
  return bitmap;
}

void compileGlyph(Display* display, const XFontStruct& font, unsigned character, GLuint list) {
  const XCharStruct* metrics = metricsOf(font, character);
  const std::vector<GLubyte> bitmap =
      metrics ? rasterise(display, font.fid, character, *metrics) : std::vector<GLubyte>();
  glNewList(list, GL_COMPILE);
  if (metrics) {
    const auto [width, height] = inkSize(*metrics);
    glBitmap(width, height, static_cast<GLfloat>(-metrics->lbearing), metrics->descent - 1, metrics->width, 0,
             bitmap.data());
  }
  glEndList();
}

/// Sets the pixel store for our bitmaps, for as long as it lives.
struct TightUnpacking {
  TightUnpacking() {
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    for (const GLenum name : {GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS}) {
      glPixelStorei(name, 0);
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  }
  TightUnpacking(const TightUnpacking&) = delete;
  TightUnpacking& operator=(const TightUnpacking&) = delete;
  ~TightUnpacking() { glPopClientAttrib(); }
};

struct FontInfoFreer {
  void operator()(XFontStruct* font) const { XFreeFontInfo(nullptr, font, 1); }
};

}  // namespace

extern "C" LEGACYGL_API void glXUseXFont(Font font, int first, int count, int listBase) {
  Display* display = glXGetCurrentDisplay();
  if (!display || !host::currentContext()) return;
  guarded([&] {
    const std::unique_ptr<XFontStruct, FontInfoFreer> info(XQueryFont(display, font));
    if (!info) return;
    const TightUnpacking unpacking;
    for (unsigned i = 0; static_cast<int>(i) < count; ++i) compileGlyph(display, *info, first + i, listBase + i);
  });
}

}  // namespace legacygl::platform
