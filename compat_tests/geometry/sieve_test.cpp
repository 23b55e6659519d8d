// The sieve against a rasteriser of whole numbers, which snaps to a grid as drivers do and tries every centre.
#include "geometry/sieve.hpp"

#include <gtest/gtest.h>

#include <limits>
#include <numeric>
#include <random>

#include "geometry/mesh.hpp"

namespace legacygl {
namespace {

using Corners = std::array<Vec4, 3>;
using Point = glm::vec<2, std::int64_t>;

constexpr int kSubpixelBits = 8;
constexpr std::int64_t kGrid = 1 << kSubpixelBits;

std::int64_t cross(const Point& a, const Point& b) { return a.x * b.y - a.y * b.x; }

/// A centre on an edge counts, so this holds for every fill rule.
bool givesFragment(const Corners& corners, const Sieve::Raster& raster) {
  const glm::dvec2 size(raster.viewport.width, raster.viewport.height);
  std::array<Point, 3> p;
  for (int i = 0; i < 3; ++i) {
    const glm::dvec2 window = (glm::dvec2(corners[i]) / double{corners[i].w} + 1.0) * size / 2.0 - 0.5;
    p[i] = glm::round(window * double{kGrid});
  }
  const std::int64_t area = cross(p[1] - p[0], p[2] - p[0]);
  if (area == 0 || static_cast<float>(area) * raster.keptWinding < 0) return false;
  const Point low = glm::max(glm::min(glm::min(p[0], p[1]), p[2]) / kGrid, Point(0));
  const Point high = glm::min(glm::max(glm::max(p[0], p[1]), p[2]) / kGrid, Point(size - 1.0));
  for (std::int64_t y = low.y; y <= high.y; ++y) {
    for (std::int64_t x = low.x; x <= high.x; ++x) {
      const auto side = [&](int i) { return cross(p[(i + 1) % 3] - p[i], Point(x, y) * kGrid - p[i]); };
      if (area > 0 ? std::min({side(0), side(1), side(2)}) >= 0 : std::max({side(0), side(1), side(2)}) <= 0) {
        return true;
      }
    }
  }
  return false;
}

/// The indices that stay of a list that takes these vertices in order.
std::vector<std::uint32_t> sifted(std::span<const Vec4> vertices, const Sieve::Raster& raster) {
  std::vector<std::uint32_t> list(vertices.size());
  std::iota(list.begin(), list.end(), 0);
  Sieve sieve;
  sieve.start(raster, vertices.size());
  sieve.place(0, {vertices.data(), 1}, vertices.size(), Mat4(1));
  list.resize(sieve.sift(list).size());
  return list;
}

/// Anywhere in and around the view, up to `pixels` across, and squeezed along some direction.
std::vector<Corners> randomTriangles(const Box& viewport, float pixels) {
  std::mt19937 random(1);  // NOLINT(cert-*): the same triangles every time.
  const auto next = [&] { return std::uniform_real_distribution<float>(-1, 1)(random); };
  std::vector<Corners> triangles(20001);
  for (Corners& corners : triangles) {
    const Vec2 middle{next() * 1.1F, next() * 1.1F};
    const Vec2 along{next(), next()};
    const float thickness = std::pow(next(), 4.0F);
    for (Vec4& corner : corners) {
      const Vec2 offset = (along * next() + Vec2(-along.y, along.x) * thickness * next()) * pixels;
      corner = Vec4(middle + offset / Vec2(viewport.width, viewport.height), 0, 1) * std::exp(3 * next());
    }
  }
  return triangles;
}

void expectSifted(const Sieve::Raster& raster, float pixels) {
  const std::vector<Corners> triangles = randomTriangles(raster.viewport, pixels);
  const std::vector<std::uint32_t> kept = sifted({triangles[0].data(), 3 * triangles.size()}, raster);
  ASSERT_TRUE(std::ranges::is_sorted(kept));
  std::size_t needless = 0;
  std::size_t empty = 0;
  for (std::size_t i = 0; i < triangles.size(); ++i) {
    const bool stays = std::ranges::binary_search(kept, 3 * i);
    const bool shows = givesFragment(triangles[i], raster);
    ASSERT_TRUE(stays || !shows) << "triangle " << i;
    needless += stays && !shows ? 1 : 0;
    empty += shows ? 0 : 1;
  }
  EXPECT_LT(needless, empty / 4);
}

TEST(Sieve, KeepsEveryTriangleThatShowsAndFewOthers) {
  for (const Box viewport : {Box{0, 0, 400, 301}, Box{-50, 7, 3840, 2160}}) {
    for (const float pixels : {0.5F, 3.0F, 12.0F}) {
      for (const float winding : {0.0F, 1.0F, -1.0F}) {
        SCOPED_TRACE(testing::Message() << viewport.width << " wide, " << pixels << " pixels, winding " << winding);
        expectSifted({Topology::Triangles, viewport, kSubpixelBits, true, winding}, pixels);
      }
    }
  }
}

TEST(Sieve, LeavesToTheDriverWhatItCannotPlace) {
  const Sieve::Raster raster{Topology::Triangles, {0, 0, 64, 64}, kSubpixelBits, true, 1};
  constexpr float kInfinity = std::numeric_limits<float>::infinity();
  for (const Vec4 odd : {Vec4(0, 0, 0, -1), Vec4(0, 0, 0, 0), Vec4(1e9, 0, 0, 1), Vec4(kInfinity), Vec4(NAN)}) {
    EXPECT_EQ(sifted(Corners{Vec4(0, 0, 0, 1), odd, Vec4(0, 0, 0, 1)}, raster).size(), 3);
  }
}

TEST(Sieve, DropsWhatLiesBeyondOneSideUnlessDepthIsClamped) {
  for (const Topology topology : {Topology::Points, Topology::Lines, Topology::Triangles}) {
    const auto stays = [&](float depth, bool clipsDepth) {
      const Corners corners{Vec4(-1, -1, depth, 1), Vec4(1, -1, depth, 1), Vec4(0, 1, depth, 1)};
      const auto used = std::span(corners).first(static_cast<std::size_t>(topology) + 1);
      return !sifted(used, {topology, {0, 0, 64, 64}, kSubpixelBits, clipsDepth}).empty();
    };
    EXPECT_TRUE(stays(1, true) && stays(-1, true) && stays(2, false) && stays(-2, false));
    EXPECT_FALSE(stays(1.001F, true) || stays(-1.001F, true));
  }
}

TEST(MeshReach, ABoxThatTouchesTheViewIsCrossing) {
  const auto reachFrom = [](const Vec3& corner, bool clipsDepth = true) {
    Mesh mesh;
    mesh.least = {corner, 1};
    mesh.greatest = {corner + 0.5F, 1};
    return mesh.reach(Mat4(2), clipsDepth);
  };
  EXPECT_EQ(reachFrom({0, 0, 0}), Reach::Inside);
  EXPECT_EQ(reachFrom({0, 1, 0}), Reach::Crossing);
  EXPECT_EQ(reachFrom({0, 1.01, 0}), Reach::Outside);
  EXPECT_EQ(reachFrom({-1.5, 0, 0}), Reach::Crossing);
  EXPECT_EQ(reachFrom({-1.51, 0, 0}), Reach::Outside);
  EXPECT_EQ(reachFrom({0, 0, 5}), Reach::Outside);
  EXPECT_EQ(reachFrom({0, 0, 5}, false), Reach::Inside);
}

}  // namespace
}  // namespace legacygl
