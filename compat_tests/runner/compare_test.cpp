// Shows that the harness notices what it is meant to notice.
#include "runner/compare.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "runner/verdict.hpp"

namespace legacygl::test {
namespace {

/// A black picture with one column of this brightness.
Report column(std::size_t x, std::uint8_t brightness, const Match& match) {
  constexpr std::size_t kSide = 8;
  Picture picture{kSide, kSide, std::vector<std::uint8_t>(4 * kSide * kSide)};
  for (std::size_t y = 0; y < kSide; ++y) picture.rgba[4 * (y * kSide + x)] = brightness;
  return {{{"picture", {}, 0, picture, match}}, {}};
}

Report numbers(const std::vector<double>& values) { return {{{"numbers", values, 0.01, {}, {}}}, {}}; }

bool agree(const Report& expected, const Report& actual) { return compare(expected, actual).empty(); }

TEST(Harness, PicturesMayDifferByTheirToleranceOnly) {
  EXPECT_TRUE(agree(column(3, 200, kExact), column(3, 202, kExact)));
  EXPECT_FALSE(agree(column(3, 200, kExact), column(3, 203, kExact)));
  EXPECT_FALSE(agree(column(3, 200, kFilled), column(4, 200, kFilled)));
  EXPECT_TRUE(agree(column(3, 200, kOutline), column(4, 200, kOutline)));
  EXPECT_FALSE(agree(column(3, 200, kOutline), column(5, 200, kOutline)));
  EXPECT_FALSE(agree(column(3, 200, kSmooth), column(3, 0, kSmooth)));
}

TEST(Harness, BlankPicturesDoNotAgree) { EXPECT_FALSE(agree(column(3, 0, kExact), column(3, 0, kExact))); }

TEST(Harness, NumbersMayDifferByTheirToleranceOnly) {
  EXPECT_TRUE(agree(numbers({0, 100}), numbers({0.005, 100.5})));
  EXPECT_FALSE(agree(numbers({0, 100}), numbers({0.02, 100})));
  EXPECT_FALSE(agree(numbers({0}), numbers({0, 0})));
  EXPECT_FALSE(agree(numbers({0}), numbers({NAN})));
  EXPECT_FALSE(agree(numbers({0}), {}));
}

TEST(Harness, AMissingProgramIsAFailure) {
  Process missing("missing", Side::Mesa);
  missing.ask("anything");
  EXPECT_EQ(missing.report().failures.size(), 1);
}

TEST(Harness, MesaCannotStandInForLegacygl) {
  Process impostor("impostor", Side::Legacygl);
  impostor.ask("calls seeError();");
  const Report report = impostor.report();
  ASSERT_EQ(report.failures.size(), 1);
  EXPECT_NE(report.failures[0].find("wrong OpenGL"), std::string::npos);
}

}  // namespace
}  // namespace legacygl::test
