// Old and new drawing in one core context.
#include <legacygl/legacygl.h>

#include <memory>

#include "egl_fixture.hpp"

namespace legacygl::test {
namespace {

constexpr Rgb kWhite = 0xFFFFFF;

class MixingTest : public EglTest {
 protected:
  void SetUp() override {
    EglTest::SetUp();
    ASSERT_TRUE(use(makeContext({EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3}), makeSurface()));
    modern = std::make_unique<ModernFiller>();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  }

  void TearDown() override {
    EXPECT_EQ(glGetError(), GL_NO_ERROR);
    EglTest::TearDown();
  }

  static std::array<Rgb, 4> quarters() { return {pixel(4), pixel(12), pixel(20), pixel(28)}; }

  std::unique_ptr<ModernFiller> modern;
};

TEST_F(MixingTest, DrawsStayInOrder) {
  fill(kRed);
  modern->fill(kGreen, -0.5F);
  fill(kBlue, 0);
  modern->fill(kWhite, 0.5F);
  EXPECT_EQ(quarters(), (std::array{kRed, kGreen, kBlue, kWhite}));
}

TEST_F(MixingTest, TheProgramsBindingsAreAsItLeftThem) {
  const GLuint firstTexture = solidTexture(kGreen);
  glActiveTexture(GL_TEXTURE3);
  const GLuint lastTexture = solidTexture(kRed);
  glUseProgram(modern->program);
  fill(kBlue);
  glFinish();

  EXPECT_EQ(integer(GL_CURRENT_PROGRAM), modern->program);
  EXPECT_EQ(integer(GL_VERTEX_ARRAY_BINDING), modern->vertexArray);
  EXPECT_EQ(integer(GL_ARRAY_BUFFER_BINDING), modern->buffer);
  EXPECT_EQ(integer(GL_ELEMENT_ARRAY_BUFFER_BINDING), 0);
  EXPECT_EQ(integer(GL_ACTIVE_TEXTURE), GL_TEXTURE3);
  EXPECT_EQ(integer(GL_TEXTURE_BINDING_2D), lastTexture);
  glActiveTexture(GL_TEXTURE0);
  EXPECT_EQ(integer(GL_TEXTURE_BINDING_2D), firstTexture);
  modern->fillWithTexture();
  EXPECT_EQ(pixel(), kGreen);
}

TEST_F(MixingTest, BothKindsSampleOneTextureAndSeeItChange) {
  solidTexture(kGreen);
  modern->fillWithTexture();
  glEnable(GL_TEXTURE_2D);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytesOf(kRed).data());
  fill(kWhite, -0.5F);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytesOf(kBlue).data());
  fill(kWhite, 0);
  glDisable(GL_TEXTURE_2D);
  fill(kWhite, 0.5F);
  EXPECT_EQ(quarters(), (std::array{kGreen, kRed, kBlue, kWhite}));
}

TEST_F(MixingTest, LegacyDrawingGoesToTheProgramsFramebuffer) {
  GLuint framebuffer = 0;
  glGenFramebuffers(1, &framebuffer);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, solidTexture(kRed, kSize), 0);
  fill(kBlue);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  EXPECT_EQ(pixel(), kBlack);
  modern->fillWithTexture();
  EXPECT_EQ(pixel(), kBlue);
}

TEST_F(MixingTest, BlendingAppliesToBothKindsFromWhenItIsSet) {
  fill(kWhite);
  fill(kRed);
  glEnable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE);
  modern->fill(kGreen, -0.5F);
  fill(kBlue, 0);
  glDisable(GL_BLEND);
  modern->fill(kGreen, 0.5F);
  EXPECT_EQ(quarters(), (std::array{kRed, kRed | kGreen, kWhite, kGreen}));
}

TEST_F(MixingTest, BothKindsShareTheDepthBuffer) {
  glEnable(GL_DEPTH_TEST);
  fill(kRed, 0.5F, -0.5F);
  modern->fill(kGreen, 0, 0);
  fill(kBlue, -0.5F, 0.5F);
  modern->fill(kWhite, -1, 0.75F);
  EXPECT_EQ(quarters(), (std::array{kWhite, kBlue, kGreen, kRed}));
}

TEST_F(MixingTest, TheMatrixStackMovesOnlyLegacyDrawingAndCanBeRead) {
  glTranslatef(1, 0, 0);
  std::array<GLfloat, 16> modelview{};
  glGetFloatv(GL_MODELVIEW_MATRIX, modelview.data());
  EXPECT_EQ(modelview[12], 1);
  modern->fill(kGreen);
  fill(kRed);
  EXPECT_EQ(quarters(), (std::array{kGreen, kGreen, kRed, kRed}));
}

TEST_F(MixingTest, LightsCanBeSwitchedOn) {
  for (const GLenum capability : {GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL}) glEnable(capability);
  fill(kGreen);
  EXPECT_EQ(pixel(), kGreen);
}

TEST_F(MixingTest, ErrorsOfBothKindsAreReported) {
  glUseProgram(12345);
  EXPECT_EQ(glGetError(), GL_INVALID_VALUE);
  glPopMatrix();
  EXPECT_EQ(glGetError(), GL_STACK_UNDERFLOW);
}

TEST_F(MixingTest, APurelyModernProgramCostsNoDrawAndNoShader) {
  modern->fill(kGreen);
  EXPECT_EQ(pixel(), kGreen);
  LegacyglCounters counters{};
  ASSERT_TRUE(legacyglGetCounters(&counters));
  EXPECT_EQ(counters.flushes, 0);
  EXPECT_EQ(counters.shaders, 0);
}

TEST_F(MixingTest, AttachingToAContextThatIsOursAlreadyChangesNothing) {
  glShadeModel(GL_FLAT);
  LegacyglContext* handle = legacyglAttach(eglGetProcAddress, nullptr);
  ASSERT_NE(handle, nullptr);
  EXPECT_EQ(integer(GL_SHADE_MODEL), GL_FLAT);
  legacyglDetach(handle);
  fill(kRed);
  EXPECT_EQ(pixel(), kRed);
}

TEST_F(EglTest, AContextWithTheOldFeaturesHasVertexArrayZero) {
  ASSERT_TRUE(use(makeContext({EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 0}), makeSurface()));
  GLuint buffer = 0;
  glGenBuffers(1, &buffer);
  glBindBuffer(GL_ARRAY_BUFFER, buffer);
  glBindVertexArray(0);
  glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, nullptr);
  glEnableVertexAttribArray(0);
  EXPECT_EQ(glGetError(), GL_NO_ERROR);
}

}  // namespace
}  // namespace legacygl::test
