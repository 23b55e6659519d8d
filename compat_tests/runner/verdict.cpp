// Reports differences to GoogleTest, and writes failures/index.html in the working directory.
#include "runner/verdict.hpp"

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb_image_write.h>

namespace legacygl::test {
namespace {

/// One fault tends to show in every turn of a loop.
constexpr std::size_t kMostShown = 12;

const std::filesystem::path kDirectory = std::filesystem::absolute("failures");

std::ofstream startPage() {
  std::filesystem::create_directories(kDirectory);
  std::ofstream page(kDirectory / "index.html");
  page << "<!DOCTYPE html>\n<meta charset=utf-8><title>Picture failures</title>\n"
          "<style>figure { display: inline-block; margin: 4px } img { width: 320px; image-rendering: pixelated }"
          "</style>\n";
  return page;
}

std::string escaped(const std::string& text) {
  std::string html;
  for (char letter : text) html += letter == '<' ? "&lt;" : letter == '&' ? "&amp;" : std::string(1, letter);
  return html;
}

std::string saveFigure(const std::string& stem, const std::string& caption, Picture picture) {
  const std::string file = stem + "-" + caption + ".png";
  for (std::size_t alpha = 3; alpha < picture.rgba.size(); alpha += 4) picture.rgba[alpha] = 255;
  stbi_flip_vertically_on_write(1);
  stbi_write_png((kDirectory / file).c_str(), picture.width, picture.height, 4, picture.rgba.data(), 0);
  return "<figure><img src='" + file + "'><figcaption>" + caption + "</figcaption></figure>\n";
}

/// Returns where to look.
std::string addToPage(const Difference& difference) {
  static std::ofstream page = startPage();
  static int count = 0;
  const testing::TestInfo& test = *testing::UnitTest::GetInstance()->current_test_info();
  const std::string stem = std::to_string(++count);
  page << "<h2 id=" << stem << ">" << test.test_suite_name() << "." << test.name() << "</h2>\n<pre>"
       << escaped(difference.message) << "</pre>\n"
       << saveFigure(stem, "expected", difference.expected) << saveFigure(stem, "actual", difference.actual)
       << saveFigure(stem, "difference", difference.marked) << std::flush;
  return "\nSee " + (kDirectory / "index.html").string() + "#" + stem;
}

}  // namespace

void expectNone(const std::vector<Difference>& differences) {
  for (std::size_t i = 0; i < std::min(differences.size(), kMostShown); ++i) {
    ADD_FAILURE() << differences[i].message << (differences[i].marked.rgba.empty() ? "" : addToPage(differences[i]));
  }
  if (differences.size() > kMostShown) ADD_FAILURE() << "and " << differences.size() - kMostShown << " more";
}

Reports askBoth(Process& mesa, Process& legacygl, const std::string& request) {
  mesa.ask(request);
  legacygl.ask(request);
  return {mesa.report(), legacygl.report()};
}

Reports askWorkers(const std::string& ofMesa, const std::string& ofLegacygl) {
  worker(Side::Mesa).ask(ofMesa);
  worker(Side::Legacygl).ask(ofLegacygl);
  Reports reports{worker(Side::Mesa).report(), worker(Side::Legacygl).report()};
  if (std::getenv("GALLIUM_DRIVER") && !compare(reports.expected, reports.actual).empty()) {
    worker(Side::Referee).ask(ofMesa);
    reports.expected = worker(Side::Referee).report();
  }
  return reports;
}

}  // namespace legacygl::test
