// Compares numbers and pictures within their tolerances.
#include "runner/compare.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <optional>
#include <sstream>
#include <unordered_map>

namespace legacygl::test {
namespace {

using Pixel = std::uint32_t;

Pixel pixelAt(const Picture& picture, int x, int y) {
  Pixel pixel = 0;
  std::memcpy(&pixel, &picture.rgba[4 * (static_cast<std::size_t>(y) * picture.width + x)], sizeof pixel);
  return pixel;
}

bool alike(Pixel one, Pixel other, int tolerance) {
  for (int shift = 0; shift < 32; shift += 8) {
    const int difference = static_cast<int>(one >> shift & 255) - static_cast<int>(other >> shift & 255);
    if (std::abs(difference) > tolerance) return false;
  }
  return true;
}

bool foundNear(Pixel pixel, const Picture& picture, int x, int y, const Match& match) {
  for (int row = std::max(y - match.reach, 0); row <= std::min(y + match.reach, picture.height - 1); ++row) {
    for (int column = std::max(x - match.reach, 0); column <= std::min(x + match.reach, picture.width - 1); ++column) {
      if (alike(pixel, pixelAt(picture, column, row), match.channel)) return true;
    }
  }
  return false;
}

Pixel commonestPixel(const Picture& picture) {
  std::unordered_map<Pixel, int> counts;
  for (int y = 0; y < picture.height; y += 3) {
    for (int x = 0; x < picture.width; x += 3) ++counts[pixelAt(picture, x, y)];
  }
  return std::ranges::max_element(counts, {}, [](const auto& count) { return count.second; })->first;
}

std::optional<Difference> comparePictures(const Picture& expected, const Picture& actual, const Match& match) {
  if (!match.mayBeBlank && isBlank(expected)) return Difference{"the expected picture is blank, which proves nothing"};
  if (expected.width != actual.width || expected.height != actual.height) return Difference{"the sizes differ"};
  if (expected.rgba == actual.rgba) return std::nullopt;

  const Pixel background = commonestPixel(expected);
  Picture marked{expected.width, expected.height, {}};
  int drawn = 0;
  int wrong = 0;
  std::ostringstream first;
  for (int y = 0; y < expected.height; ++y) {
    for (int x = 0; x < expected.width; ++x) {
      const Pixel wanted = pixelAt(expected, x, y);
      const Pixel got = pixelAt(actual, x, y);
      const bool right =
          wanted == got || (foundNear(wanted, actual, x, y, match) && foundNear(got, expected, x, y, match));
      drawn += wanted != background || got != background;
      if (!right && wrong++ == 0) {
        first << x << ", " << y << ", where ABGR " << std::hex << got << " should be " << wanted;
      }
      const std::uint8_t grey = wanted == background ? 0 : 64;
      marked.rgba.insert(marked.rgba.end(), {right ? grey : std::uint8_t{255}, grey, grey, 255});
    }
  }
  if (wrong <= match.strays || wrong <= match.share * drawn) return std::nullopt;
  return Difference{std::to_string(wrong) + " of " + std::to_string(drawn) + " pixels differ, first at " + first.str(),
                    expected, actual, marked};
}

std::string excerpt(const std::vector<double>& numbers, std::size_t around) {
  constexpr std::size_t kContext = 8;
  std::ostringstream text;
  text.precision(10);
  for (std::size_t i = around - std::min(around, kContext); i < std::min(around + kContext, numbers.size()); ++i) {
    text << (i == around ? " >" : " ") << numbers[i];
  }
  return text.str() + " (of " + std::to_string(numbers.size()) + ")";
}

std::optional<Difference> compareNumbers(const Observation& expected, const Observation& actual) {
  const auto [wanted, got] = std::ranges::mismatch(expected.numbers, actual.numbers, [&](double one, double other) {
    return one == other || (std::isnan(one) && std::isnan(other)) ||
           (std::isfinite(one) && std::abs(one - other) <= expected.tolerance * std::max(1.0, std::abs(one)));
  });
  if (wanted == expected.numbers.end() && got == actual.numbers.end()) return std::nullopt;
  const std::size_t index = wanted - expected.numbers.begin();
  return Difference{"at " + std::to_string(index) + ", expected" + excerpt(expected.numbers, index) + ", actual" +
                    excerpt(actual.numbers, index)};
}

}  // namespace

bool isBlank(const Picture& picture) {
  return picture.rgba.empty() || std::equal(picture.rgba.begin() + 4, picture.rgba.end(), picture.rgba.begin());
}

std::vector<Difference> compare(const Report& expected, const Report& actual) {
  std::vector<Difference> differences;
  for (const std::string& failure : expected.failures) differences.push_back({"reference: " + failure});
  for (const std::string& failure : actual.failures) differences.push_back({"legacygl: " + failure});
  for (std::size_t i = 0; i < std::min(expected.observations.size(), actual.observations.size()); ++i) {
    const Observation& wanted = expected.observations[i];
    const Observation& got = actual.observations[i];
    if (wanted.label != got.label) {
      differences.push_back({"expected " + wanted.label + ", actual " + got.label});
      return differences;
    }
    auto difference = wanted.picture.rgba.empty() ? compareNumbers(wanted, got)
                                                  : comparePictures(wanted.picture, got.picture, wanted.match);
    if (!difference) continue;
    difference->message = wanted.label + ": " + difference->message;
    differences.push_back(std::move(*difference));
  }
  if (expected.observations.size() != actual.observations.size()) differences.push_back({"one side saw more"});
  return differences;
}

}  // namespace legacygl::test
