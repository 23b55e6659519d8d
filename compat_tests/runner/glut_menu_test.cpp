// A GLUT menu, opened with a real click, as it appears on the screen.
#include <gtest/gtest.h>

#include <cstdlib>
#include <memory>

#include "runner/verdict.hpp"

// Xlib's macros come last.
#include <X11/Xlib.h>
#include <X11/Xutil.h>

namespace legacygl::test {
namespace {

constexpr int kWidth = 320;
constexpr int kHeight = 240;

Observation seeScreen(const std::string& label) {
  const std::unique_ptr<Display, int (*)(Display*)> display(XOpenDisplay(nullptr), XCloseDisplay);
  XImage* image = XGetImage(display.get(), DefaultRootWindow(display.get()), 0, 0, kWidth, kHeight, AllPlanes, ZPixmap);
  Picture picture{kWidth, kHeight, {}};
  for (int y = kHeight - 1; y >= 0; --y) {
    for (int x = 0; x < kWidth; ++x) {
      const unsigned long pixel = XGetPixel(image, x, y);
      for (int shift : {16, 8, 0, 24}) picture.rgba.push_back(static_cast<std::uint8_t>(pixel >> shift));
    }
  }
  XDestroyImage(image);
  return {label, {}, 0, picture, kFilled};
}

/// The program answers each request once it has handled the events before it.
Report useMenu(Side side) {
  Process program("glut_menu", side);
  Report report;
  for (const std::string action : {"mousemove 40 40", "click 3", "mousemove 70 75", "click 1"}) {
    EXPECT_EQ(std::system(("xdotool " + action).c_str()), 0);
    program.ask("settle");
    EXPECT_TRUE(program.answer());
    report.observations.push_back(seeScreen("after " + action));
  }
  return report;
}

TEST(Glut, MenuOpensHighlightsAndChooses) {
  const Report expected = useMenu(Side::Mesa);
  expectNone(compare(expected, useMenu(Side::Legacygl)));
  for (std::size_t later = 1; later < expected.observations.size(); ++later) {
    for (std::size_t earlier = 0; earlier < later; ++earlier) {
      EXPECT_TRUE(expected.observations[later].picture.rgba != expected.observations[earlier].picture.rgba)
          << "nothing new " << expected.observations[later].label;
    }
  }
}

}  // namespace
}  // namespace legacygl::test
