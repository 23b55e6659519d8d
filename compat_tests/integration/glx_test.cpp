// What GLX has of its own: visuals, X errors, fonts, copying state, and drawing beside the X server.
#include <gtest/gtest.h>
#include <legacygl/legacygl.h>

#include <utility>
#include <vector>

#include "drawing.hpp"

#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>

namespace legacygl::test {
namespace {

int lastError = 0;

class GlxTest : public testing::Test {
 protected:
  void SetUp() override {
    ASSERT_NE(display, nullptr);
    lastError = 0;
    XSetErrorHandler([](Display*, XErrorEvent* event) { return lastError = event->error_code; });
    const std::array wanted{GLX_RED_SIZE, 8, GLX_DOUBLEBUFFER, True, GLX_DRAWABLE_TYPE, GLX_WINDOW_BIT, 0};
    int count = 0;
    GLXFBConfig* configs = glXChooseFBConfig(display, 0, wanted.data(), &count);
    ASSERT_GT(count, 0);
    config = configs[0];
    XFree(configs);
    visual = glXGetVisualFromFBConfig(display, config);
  }

  void TearDown() override {
    if (display) glXMakeCurrent(display, None, nullptr);
    for (GLXContext context : contexts) glXDestroyContext(display, context);
    XFree(visual);
    if (display) XCloseDisplay(display);
  }

  Window makeWindow() {
    const Window root = XDefaultRootWindow(display);
    XSetWindowAttributes settings{};
    settings.colormap = XCreateColormap(display, root, visual->visual, AllocNone);
    const Window window = XCreateWindow(display, root, windows++ * kSize, 0, kSize, kSize, 0, visual->depth,
                                        InputOutput, visual->visual, CWColormap | CWBorderPixel, &settings);
    XMapWindow(display, window);
    return window;
  }

  GLXContext keep(GLXContext context) { return contexts.emplace_back(context); }
  GLXContext makeContext(GLXContext share = nullptr) { return keep(glXCreateContext(display, visual, share, True)); }

  /// What the X server shows.
  [[nodiscard]] Rgb shown(Window window, int x = 0, int y = 0) const {
    XImage* image = XGetImage(display, window, x, y, 1, 1, AllPlanes, ZPixmap);
    const auto colour = static_cast<Rgb>(XGetPixel(image, 0, 0) & 0xFFFFFF);
    XDestroyImage(image);
    return colour;
  }

  Display* display = XOpenDisplay(nullptr);
  GLXFBConfig config = nullptr;
  XVisualInfo* visual = nullptr;
  std::vector<GLXContext> contexts;
  int windows = 0;
};

TEST_F(GlxTest, EveryWayToMakeAContextGivesOursAndShares) {
  const Window window = makeWindow();
  GLXContext first = makeContext();
  glXMakeCurrent(display, window, first);
  const GLuint list = glGenLists(1);
  for (GLXContext context : {glXCreateContext(display, visual, first, False),
                             glXCreateNewContext(display, config, GLX_RGBA_TYPE, first, True),
                             glXCreateContextWithConfigSGIX(display, config, GLX_RGBA_TYPE, first, True),
                             glXCreateContextAttribsARB(display, config, first, True, nullptr)}) {
    ASSERT_TRUE(glXMakeContextCurrent(display, window, window, keep(context)));
    EXPECT_TRUE(version().starts_with("1.5 legacygl")) << version();
    EXPECT_TRUE(glIsList(list));
  }
  EXPECT_EQ(lastError, 0);
}

TEST_F(GlxTest, GetProcAddressHandsOutOurFunctions) {
  const auto find = [](const char* name) { return glXGetProcAddress(reinterpret_cast<const GLubyte*>(name)); };
  EXPECT_EQ(find("glVertex3f"), legacyglGetProcAddress("glVertex3f"));
  EXPECT_EQ(find("glXSwapBuffers"), reinterpret_cast<LegacyglProc>(glXSwapBuffers));
  EXPECT_NE(find("glXQueryVersion"), nullptr);
}

TEST_F(GlxTest, ColourIndexFailsInTheNormalWay) {
  const std::array wanted{GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT, 0};
  int count = 0;
  EXPECT_EQ(glXChooseFBConfig(display, 0, wanted.data(), &count), nullptr);
  EXPECT_EQ(glXCreateNewContext(display, config, GLX_COLOR_INDEX_TYPE, nullptr, True), nullptr);
}

TEST_F(GlxTest, ARefusedVersionRaisesItsXErrorInTheProgramsHandler) {
  const std::array tooNew{GLX_CONTEXT_MAJOR_VERSION_ARB, 9, 0};
  EXPECT_EQ(glXCreateContextAttribsARB(display, config, nullptr, True, tooNew.data()), nullptr);
  EXPECT_NE(lastError, 0);
}

TEST_F(GlxTest, SwitchesAndSwapsShowEveryWindowsBatch) {
  const Window left = makeWindow();
  const Window right = makeWindow();
  GLXContext context = makeContext();
  glXMakeCurrent(display, left, context);
  fill(kRed);
  glXMakeCurrent(display, right, makeContext());
  fill(kGreen);
  glXSwapBuffers(display, right);
  glXMakeCurrent(display, left, context);
  glXSwapBuffers(display, left);
  EXPECT_EQ(shown(left), kRed);
  EXPECT_EQ(shown(right), kGreen);
}

TEST_F(GlxTest, WaitGlShowsFrontBufferDrawing) {
  const Window window = makeWindow();
  glXMakeCurrent(display, window, makeContext());
  glDrawBuffer(GL_FRONT);
  fill(kBlue);
  glXWaitGL();
  glXWaitX();
  glReadBuffer(GL_FRONT);
  EXPECT_EQ(pixel(), kBlue);
  glFinish();
  EXPECT_EQ(shown(window), kBlue);
}

TEST_F(GlxTest, ADestroyedContextWorksWhileItIsCurrent) {
  GLXContext context = glXCreateContext(display, visual, nullptr, True);
  glXMakeCurrent(display, makeWindow(), context);
  glXDestroyContext(display, context);
  fill(kRed);
  EXPECT_EQ(pixel(), kRed);
  glXMakeCurrent(display, None, nullptr);
  EXPECT_EQ(version(), "");
}

TEST_F(GlxTest, ClosingTheDisplayEndsItsContexts) {
  glXMakeCurrent(display, makeWindow(), glXCreateContext(display, visual, nullptr, True));
  fill(kRed);
  XCloseDisplay(std::exchange(display, nullptr));
  fill(kGreen);
  glFinish();
  EXPECT_EQ(version(), "");
}

TEST_F(GlxTest, CopyContextCopiesOnlyTheGroupsAskedFor) {
  const Window window = makeWindow();
  GLXContext source = makeContext();
  GLXContext target = makeContext();
  glXMakeCurrent(display, window, source);
  glShadeModel(GL_FLAT);
  glDepthFunc(GL_GREATER);
  glXCopyContext(display, source, target, GL_LIGHTING_BIT);
  glXMakeCurrent(display, window, target);
  EXPECT_EQ(integer(GL_SHADE_MODEL), GL_FLAT);
  EXPECT_EQ(integer(GL_DEPTH_FUNC), GL_LESS);
}

TEST_F(GlxTest, AnXFontDrawsWhatTheXServerDraws) {
  const std::string text = "Ag j_";
  constexpr int kBaseline = 20;
  const Font font = XLoadFont(display, "fixed");
  const Window reference = makeWindow();
  GC pen = XCreateGC(display, reference, 0, nullptr);
  XFillRectangle(display, reference, pen, 0, 0, kSize, kSize);
  XSetFont(display, pen, font);
  XSetForeground(display, pen, kRed);
  XDrawString(display, reference, pen, 1, kBaseline, text.data(), static_cast<int>(text.size()));
  XFreeGC(display, pen);

  glXMakeCurrent(display, makeWindow(), makeContext());
  glPixelStorei(GL_UNPACK_ROW_LENGTH, 99);
  glXUseXFont(font, ' ', 96, 1000 + ' ');
  EXPECT_EQ(integer(GL_UNPACK_ROW_LENGTH), 99);
  glClear(GL_COLOR_BUFFER_BIT);
  glColor3f(1, 0, 0);
  glWindowPos2i(1, kSize - 1 - kBaseline);  // GLX gives a glyph the origin descent - 1.
  glListBase(1000);
  glCallLists(static_cast<GLsizei>(text.size()), GL_UNSIGNED_BYTE, text.data());

  int inked = 0;
  for (int y = 0; y < kSize; ++y) {
    for (int x = 0; x < kSize; ++x) {
      ASSERT_EQ(pixel(x, kSize - 1 - y), shown(reference, x, y)) << x << ", " << y;
      inked += shown(reference, x, y) == kRed ? 1 : 0;
    }
  }
  EXPECT_GT(inked, 30);
}

}  // namespace
}  // namespace legacygl::test
