// The lives of contexts, through EGL: what each request gets, sharing, threads and destruction.
#include <dlfcn.h>
#include <legacygl/legacygl.h>
#include <malloc.h>

#include <thread>

#include "egl_fixture.hpp"

namespace legacygl::test {
namespace {

/// Asks the driver itself: libGLESv2's functions go straight to whichever context is current.
GLint driverInteger(GLenum name) {
  static void* const library = dlopen("libGLESv2.so.2", RTLD_NOW);
  GLint value = 0;
  reinterpret_cast<decltype(&glGetIntegerv)>(dlsym(library, "glGetIntegerv"))(name, &value);
  return value;
}

std::vector<EGLint> asking(int major, int minor, int profile = EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT) {
  return {EGL_CONTEXT_MAJOR_VERSION, major, EGL_CONTEXT_MINOR_VERSION, minor, EGL_CONTEXT_OPENGL_PROFILE_MASK, profile};
}

constexpr int kCompatibility = EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT;

TEST_F(EglTest, RequestsBefore3GetOurVersionOnAForwardCompatibleCoreContext) {
  for (const auto& request : {std::vector<EGLint>{}, asking(1, 2), asking(2, 1, kCompatibility)}) {
    ASSERT_TRUE(use(makeContext(request), makeSurface()));
    EXPECT_TRUE(version().starts_with("1.5 legacygl")) << version();
    EXPECT_EQ(driverInteger(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_CORE_PROFILE_BIT);
    EXPECT_TRUE(driverInteger(GL_CONTEXT_FLAGS) & GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT);
  }
}

TEST_F(EglTest, LaterRequestsGetTheDriversCoreVersionAndLegacyDrawing) {
  for (const auto& request : {asking(3, 0), asking(3, 1), asking(3, 2), asking(3, 3, kCompatibility)}) {
    ASSERT_TRUE(use(makeContext(request), makeSurface()));
    EXPECT_GE(version(), "3.3");
    EXPECT_EQ(driverInteger(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_CORE_PROFILE_BIT);
    fill(kRed);
    EXPECT_EQ(pixel(), kRed);
  }
}

TEST_F(EglTest, ImpossibleRequestsFailWithTheDriversErrorAndInSilence) {
  testing::internal::CaptureStderr();
  for (const auto& request :
       {asking(1, 9), asking(2, 2), asking(0, 0), asking(9, 0), asking(3, 3, 0), std::vector<EGLint>{0x7777, 1}}) {
    EXPECT_EQ(makeContext(request), EGL_NO_CONTEXT) << request[0] << " " << request[1];
    EXPECT_NE(eglGetError(), EGL_SUCCESS);
  }
  EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
}

TEST_F(EglTest, GetProcAddressHandsOutOurFunctions) {
  EXPECT_EQ(eglGetProcAddress("glBegin"), legacyglGetProcAddress("glBegin"));
  EXPECT_EQ(eglGetProcAddress("eglMakeCurrent"), reinterpret_cast<LegacyglProc>(eglMakeCurrent));
  EXPECT_NE(eglGetProcAddress("eglQueryString"), nullptr);
  EXPECT_EQ(eglGetProcAddress("eglNoSuchFunction"), nullptr);
}

TEST_F(EglTest, ASwitchLosesNoBatchAndEachContextKeepsItsState) {
  EGLSurface surface = makeSurface();
  EGLContext first = makeContext();
  use(first, surface);
  glShadeModel(GL_FLAT);
  fill(kRed);
  use(makeContext(), surface);
  EXPECT_EQ(integer(GL_SHADE_MODEL), GL_SMOOTH);
  use(first, makeSurface());
  fill(kGreen);
  use(first, surface);
  EXPECT_EQ(integer(GL_SHADE_MODEL), GL_FLAT);
  EXPECT_EQ(pixel(), kRed);
}

TEST_F(EglTest, SharedObjectsOutliveTheContextThatMadeThem) {
  EGLContext maker = makeContext();
  EGLContext heir = makeContext({}, maker);
  use(maker, makeSurface());
  const GLuint texture = solidTexture(kGreen);
  constexpr std::array<GLfloat, 6> kTriangle{-1, -1, 3, -1, -1, 3};
  glBindBuffer(GL_ARRAY_BUFFER, 5);
  glBufferData(GL_ARRAY_BUFFER, sizeof kTriangle, kTriangle.data(), GL_STATIC_DRAW);
  glNewList(7, GL_COMPILE_AND_EXECUTE);
  fill(kRed);
  glEndList();
  glFinish();
  use(heir, makeSurface());
  eglDestroyContext(display, maker);

  glCallList(7);
  EXPECT_EQ(pixel(), kRed);
  glColor3f(1, 1, 1);
  glEnable(GL_TEXTURE_2D);
  glBindTexture(GL_TEXTURE_2D, texture);
  glBindBuffer(GL_ARRAY_BUFFER, 5);
  glEnableClientState(GL_VERTEX_ARRAY);
  glVertexPointer(2, GL_FLOAT, 0, nullptr);
  glDrawArrays(GL_TRIANGLES, 0, 3);
  EXPECT_EQ(pixel(), kGreen);

  use(makeContext(), makeSurface());
  EXPECT_FALSE(glIsList(7));
}

TEST_F(EglTest, AContextWorksUntilReleasedAfterItOrItsDisplayIsDestroyed) {
  EGLContext context = makeContext();
  use(context, makeSurface());
  fill(kRed);
  eglDestroyContext(display, context);
  EXPECT_EQ(pixel(), kRed);
  eglTerminate(display);
  EXPECT_EQ(eglGetError(), EGL_SUCCESS);
  fill(kGreen);
  EXPECT_EQ(pixel(), kGreen);
  release();
  fill(kBlue);
  EXPECT_EQ(version(), "");
}

TEST_F(EglTest, AFailedSwitchKeepsTheContext) {
  use(makeContext(), makeSurface());
  EXPECT_FALSE(use(EGL_NO_CONTEXT, makeSurface()));
  fill(kRed);
  EXPECT_EQ(pixel(), kRed);
}

TEST_F(EglTest, SwitchingToOpenGlEsAndBack) {
  EGLContext legacy = makeContext();
  EGLSurface surface = makeSurface();
  eglBindAPI(EGL_OPENGL_ES_API);
  ASSERT_TRUE(use(makeContext({EGL_CONTEXT_MAJOR_VERSION, 2}), surface));
  EXPECT_TRUE(version().starts_with("OpenGL ES")) << version();
  use(legacy, surface);
  fill(kRed);
  EXPECT_EQ(pixel(), kRed);
}

TEST_F(EglTest, AContextMovesBetweenThreadsWithItsStateAndItsBatch) {
  EGLContext context = makeContext();
  EGLSurface surface = makeSurface();
  std::thread([&] {
    use(context, surface);
    glShadeModel(GL_FLAT);
    fill(kBlue);
    eglReleaseThread();
  }).join();
  EXPECT_EQ(version(), "");
  ASSERT_TRUE(use(context, surface));
  EXPECT_EQ(integer(GL_SHADE_MODEL), GL_FLAT);
  EXPECT_EQ(pixel(), kBlue);
}

TEST_F(EglTest, ThreadsOfOneShareGroupDrawAtOnce) {
  EGLContext root = makeContext();
  const auto work = [&](Rgb thread) {
    eglBindAPI(EGL_OPENGL_API);
    use(makeContext({}, root), makeSurface());
    for (Rgb round = 0; round < 100; ++round) {
      const GLuint list = glGenLists(1);
      const GLuint texture = solidTexture(thread << 16 | round);
      glNewList(list, GL_COMPILE);
      fill(0xFFFFFF);
      glEndList();
      glEnable(GL_TEXTURE_2D);
      glCallList(list);
      EXPECT_EQ(pixel(), thread << 16 | round);
      glDeleteLists(list, 1);
      glDeleteTextures(1, &texture);
    }
    eglReleaseThread();
  };
  std::array threads{std::thread(work, 1), std::thread(work, 2), std::thread(work, 3)};
  for (std::thread& thread : threads) thread.join();
}

TEST_F(EglTest, RemakingContextsTakesNoMoreMemory) {
  EGLSurface surface = makeSurface();
  const auto bytesInUseAfter = [&](int rounds) {
    for (int round = 0; round < rounds; ++round) {
      EGLContext context = makeContext();
      use(context, surface);
      fill(kRed);
      if (round % 2 == 0) release();
      eglDestroyContext(display, context);
      release();
    }
    return mallinfo2().uordblks + mallinfo2().hblkhd;
  };
  const std::size_t settled = bytesInUseAfter(10);
  // One context, with the driver's, holds more than this.
  EXPECT_LE(bytesInUseAfter(40), settled + (1 << 20));
}

}  // namespace
}  // namespace legacygl::test
