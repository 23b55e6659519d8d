// The CPU's vertex stage against the specification's equations, one number at a time. It needs no driver, so it also
// runs under an emulator of another processor.
#include "geometry/vertex_stage.hpp"

#include <gtest/gtest.h>

#include <numbers>
#include <random>

#include <glm/ext/matrix_transform.hpp>

#include "geometry/clipper.hpp"
#include "geometry/lane_math.hpp"

namespace legacygl {
namespace {

using glm::dvec3;
using glm::dvec4;

/// Not a multiple of the lanes.
constexpr std::size_t kCount = 37;

class VertexStage : public testing::Test {
 protected:
  VertexStage() {
    drawing.drawFramebuffer = std::make_shared<Framebuffer>(0);
    std::mt19937 random(1);  // NOLINT(cert-*): the same vertices every time.
    const auto next = [&] { return std::uniform_real_distribution<float>(-1, 1)(random); };
    for (std::size_t i = 0; i < kCount; ++i) {
      positions.emplace_back(Vec3{next(), next(), next()}, 1);
      normals.emplace_back(glm::normalize(Vec3{next(), next(), next()}), 0);
      colors.push_back(Vec4{next(), next(), next(), next()} + 0.5F);
    }
    const Mat4 turned = glm::rotate(glm::translate(Mat4(1), Vec3(0.3, -0.2, -4)), 0.7F, Vec3(1, 2, 3));
    drawing.matrices.modelview.top() = turned;
    drawing.matrices.projection.top() = {{1.1, 0, 0, 0}, {0, 1.3, 0, 0}, {0.1, 0.2, -1.2, -1}, {0, 0, -2.2, 0}};
  }

  void run(Mask textureUnits = 0) {
    setup.update(drawing, VertexUse::Drawing, textureUnits);
    Inputs inputs;
    for (int attribute = 0; attribute < kAttributeCount; ++attribute) {
      inputs[attribute] = {&state.current[attribute], 0};
    }
    inputs[kPosition] = {positions.data(), 1};
    inputs[kNormal] = {normals.data(), 1};
    inputs[kColor] = {colors.data(), 1};
    finished.resize((kCount + kVertexSlack) * setup.layout.stride());
    processVertices(drawing, setup, inputs, kCount, finished.data());
  }

  const Vec4& output(std::size_t vertex, int which) const {
    return finished[vertex * setup.layout.stride() + setup.layout.slot(which)];
  }
  dvec3 eyeOf(std::size_t vertex) const { return glm::dmat4(setup.modelview) * dvec4(positions[vertex]); }
  dvec3 normalOf(std::size_t vertex) const { return glm::dmat3(setup.modelview) * dvec3(normals[vertex]); }

  template <typename Expected>
  void expectEach(int which, Expected expected) const {
    for (std::size_t i = 0; i < kCount; ++i) {
      const dvec4 wanted = expected(i);
      for (int c = 0; c < 4; ++c) EXPECT_NEAR(output(i, which)[c], wanted[c], 2e-4) << "vertex " << i << ", " << c;
    }
  }

  /// Section 2.14.1.
  dvec4 litColor(std::size_t vertex, Face face) const {
    auto material = state.materials[face].colors;
    if (state.colorMaterial) material[kAmbient] = material[kDiffuse] = colors[vertex];
    const dvec3 eye = eyeOf(vertex);
    const dvec3 normal = normalOf(vertex) * (face == kFront ? 1.0 : -1.0);
    dvec3 sum(material[kEmission] + material[kAmbient] * state.sceneAmbient);
    for (const int index : Bits(state.enabledLights)) {
      const Light& light = state.lights[index];
      const dvec3 offset = dvec3(light.position) - (light.position.w == 0 ? dvec3(0) : eye);
      const dvec3 toLight = glm::normalize(offset);
      const double range = glm::length(offset);
      double strength = 1 / glm::dot(dvec3(light.attenuation), dvec3(1, range, range * range));
      const double cosine = -glm::dot(toLight, glm::normalize(dvec3(light.spotDirection)));
      if (light.spotCutoff != 180) {
        strength *=
            cosine < std::cos(light.spotCutoff * std::numbers::pi / 180) ? 0 : std::pow(cosine, light.spotExponent);
      }
      const double facing = std::max(glm::dot(normal, toLight), 0.0);
      const dvec3 half = glm::normalize(toLight + (state.localViewer ? -glm::normalize(eye) : dvec3(0, 0, 1)));
      const double gloss = std::pow(std::max(glm::dot(normal, half), 0.0), state.materials[face].shininess);
      sum +=
          strength * (dvec3(material[kAmbient] * light.ambient) + facing * dvec3(material[kDiffuse] * light.diffuse) +
                      (facing > 0 ? gloss : 0) * dvec3(material[kSpecular] * light.specular));
    }
    return glm::clamp(dvec4(sum, material[kDiffuse].a), 0.0, 1.0);
  }

  DrawingState drawing;
  State& state = drawing.state;
  VertexSetup setup;
  std::vector<Vec4> positions;
  std::vector<Vec4> normals;
  std::vector<Vec4> colors;
  std::vector<Vec4> finished;
};

/// A fused multiply-add would give another depth than the vertex shader's.
TEST_F(VertexStage, RoundsEachProductAndSumOfAPosition) {
  run();
  for (std::size_t i = 0; i < kCount; ++i) {
    for (int row = 0; row < 4; ++row) {
      volatile float sum = 0;
      for (int column = 0; column < 4; ++column) {
        const volatile float product = setup.modelviewProjection[column][row] * positions[i][column];
        sum = sum + product;
      }
      EXPECT_EQ(output(i, kOutPosition)[row], float{sum});
    }
  }
  expectEach(kOutPosition,
             [&](std::size_t i) { return glm::dmat4(drawing.matrices.projection.top()) * dvec4(eyeOf(i), 1); });
}

TEST_F(VertexStage, ClampsColors) {
  run();
  expectEach(kOutColor, [&](std::size_t i) { return glm::clamp(colors[i], 0.0F, 1.0F); });
}

TEST_F(VertexStage, LightsWithOneMatteLight) {
  state.lighting = true;
  state.enabledLights = 1;
  state.lights[0].position = {1, 2, 3, 0};
  for (const bool tracked : {false, true}) {
    state.colorMaterial = tracked;
    run();
    expectEach(kOutColor, [&](std::size_t i) { return litColor(i, kFront); });
  }
}

TEST_F(VertexStage, LightsBothFacesWithSpotsAndHighlights) {
  state.lighting = state.twoSide = state.localViewer = true;
  state.enabledLights = 0b101;
  state.lights[2] = {Vec4(0.1), {0.9, 0.5, 0.2, 1}, Vec4(0.7), {0.5, 0.5, 0, 1}, {0, -0.1, -1}, 6,
                     14,        {0.5, 0.1, 0.02}};
  for (const Face face : {kFront, kBack}) {
    state.materials[face].colors[kSpecular] = {0.5, 0.3, 0.6, 1};
    state.materials[face].shininess = face == kFront ? 20 : 3;
  }
  run();
  expectEach(kOutColor, [&](std::size_t i) { return litColor(i, kFront); });
  expectEach(kOutBackColor, [&](std::size_t i) { return litColor(i, kBack); });
}

TEST_F(VertexStage, GeneratesSphereMapCoordinates) {
  state.enabledTexGens[0] = 0b11;
  state.units[0].texGen[0].mode = state.units[0].texGen[1].mode = GL_SPHERE_MAP;
  run(1);
  expectEach(kOutTexCoord0, [&](std::size_t i) {
    const dvec3 reflection = glm::reflect(glm::normalize(eyeOf(i)), normalOf(i));
    return dvec4(glm::dvec2(reflection) / (2 * glm::length(reflection + dvec3(0, 0, 1))) + 0.5, 0, 1);
  });
}

TEST_F(VertexStage, GivesClipDistancesAndFogDepths) {
  state.fog = true;
  state.enabledClipPlanes = 0b10;
  state.clipPlanes[1] = {1, -2, 0.5, 3};
  run();
  expectEach(kOutClipDistances,
             [&](std::size_t i) { return dvec4(0, glm::dot(dvec4(state.clipPlanes[1]), dvec4(eyeOf(i), 1)), 0, 0); });
  expectEach(kOutExtra, [&](std::size_t i) { return dvec4(-eyeOf(i).z, 0, 0, 0); });
}

TEST_F(VertexStage, TellsVerticesInViewFromThoseOutside) {
  run();
  EXPECT_EQ(reachOf(finished.data(), kCount, setup.layout), Reach::Inside);
  positions.back().x = 100;
  run();
  EXPECT_NE(reachOf(finished.data(), kCount, setup.layout), Reach::Inside);
}

TEST(Lanes, TurnANotANumberIntoZeroAndRoundDown) {
  const Lanes limited = saturate(Lanes{std::nanf(""), -3, 0.25F, 7});
  const Lanes whole = floor(Lanes{-1.5F, -1, 0.99F, 2});
  EXPECT_EQ(std::bit_cast<Vec4>(limited), Vec4(0, 0, 0.25, 1));
  EXPECT_EQ(std::bit_cast<Vec4>(whole), Vec4(-2, -1, 0, 2));
}

}  // namespace
}  // namespace legacygl
