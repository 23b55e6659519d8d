#include "shading/glsl.hpp"

#include <algorithm>
#include <utility>

#include "shading/linker.hpp"
#include "shading/names.hpp"
#include "shading/outline_linker.hpp"
#include "shading/parser.hpp"
#include "shading/printer.hpp"
#include "shading/rewriter.hpp"
#include "shading/shader.hpp"

namespace legacygl::shading {
namespace glsl {
namespace {

using Shaders = std::span<const std::shared_ptr<const Shader>>;

/// Of GLSL 1.10 and 1.20 shaders alone.
class CheckedLinkage : public Linkage {
 public:
  CheckedLinkage(Shaders shaders, bool separable, const Environment& environment)
      : shaders_(shaders.begin(), shaders.end()),
        isEs_(environment.driverIsEs),
        program_(linkTrees(treesOf(Stage::Vertex), treesOf(Stage::Fragment), separable, environment)) {
    for (const auto& shader : shaders) program_.interface.hasStage[static_cast<std::size_t>(shader->stage)] = true;
  }

  const Interface& interface() const override { return program_.interface; }
  std::string driverName(std::string_view programName) const override { return shading::driverName(programName); }

  std::vector<std::string> code(Stage stage, const Options& options) const override {
    if (!program_.interface.hasStage[static_cast<std::size_t>(stage)]) return {};
    try {
      return {print(stage == Stage::Vertex ? program_.vertex : program_.fragment, stage, options, isEs_)};
    } catch (const Refusal&) {
      return {};
    }
  }

 private:
  std::vector<const Tree*> treesOf(Stage stage) const {
    std::vector<const Tree*> trees;
    for (const auto& shader : shaders_) {
      if (shader->stage == stage) trees.push_back(shader->tree.get());
    }
    return trees;
  }

  std::vector<std::shared_ptr<const Shader>> shaders_;
  bool isEs_;
  LinkedProgram program_;
};

/// Whether a core context is bound to take the source's language.
bool isCoreLanguage(const Preprocessed& source) {
  const auto isRequiredOfUs = [](const ExtensionDirective& each) {
    return each.behavior == "require" && each.isAbsorbed() && each.name != "GL_ARB_shading_language_include";
  };
  return source.isEs || (source.version >= 140 && !source.asksForCompatibility &&
                         std::none_of(source.extensions.begin(), source.extensions.end(), isRequiredOfUs));
}

/// Fills in a shader, and gives the text for the driver to judge, if there is one.
std::optional<std::string> analyze(std::string_view text, const Environment& environment, Shader& shader) {
  Preprocessed& source = shader.source;
  try {
    preprocess(text, environment, source);
  } catch (const Refusal&) {
    // The driver's preprocessor may know more than ours.
    if (!isCoreLanguage(source) && !source.enables("GL_ARB_shading_language_include")) throw;
    return shader.nativeText = text;
  }
  if (environment.driverIsEs || isCheckable(shader.stage, source)) {
    shader.tree = std::make_unique<Tree>();
    parse(shader.stage, source, environment, *shader.tree);
    return std::nullopt;
  }
  shader.outline = outline(shader.stage, source, environment);
  if (source.isEs || (isCoreLanguage(source) && !shader.outline->usesLegacy())) return shader.nativeText = text;
  return rewriteForJudging(shader);
}

const BuiltinVariable* findInAnyStage(std::string_view name) {
  const BuiltinVariable* variable = findBuiltinVariable(name, Stage::Vertex);
  return variable != nullptr ? variable : findBuiltinVariable(name, Stage::Fragment);
}

}  // namespace
}  // namespace glsl

Compilation compile(Stage stage, std::string_view source, const Environment& environment) {
  const auto shader = std::make_shared<Shader>();
  shader->stage = stage;
  try {
    std::optional<std::string> forDriver = glsl::analyze(source, environment, *shader);
    return {shader, shader->nativeText ? "" : shader->source.warnings, std::move(forDriver)};
  } catch (const glsl::Refusal& refusal) {
    return {nullptr, shader->source.warnings + refusal.log, std::nullopt};
  }
}

Link link(std::span<const std::shared_ptr<const Shader>> shaders, bool separable, const Environment& environment) {
  try {
    if (std::all_of(shaders.begin(), shaders.end(), [](const auto& shader) { return shader->tree != nullptr; })) {
      return {std::make_shared<glsl::CheckedLinkage>(shaders, separable, environment), ""};
    }
    return {glsl::linkOutlines(shaders, separable, environment), ""};
  } catch (const glsl::Refusal& refusal) {
    return {nullptr, refusal.log};
  }
}

std::string driverName(std::string_view programName) {
  return glsl::mapWords(programName, [](std::string_view word) {
    const glsl::BuiltinVariable* builtin = glsl::findInAnyStage(word);
    return builtin != nullptr ? builtin->driverName() : glsl::safeName(word);
  });
}

std::string programText(std::string_view driverText) {
  return glsl::mapWords(driverText, [](std::string_view word) -> std::string {
    if (!glsl::isOurs(word)) return std::string(word);
    if (word == "lgl_main" || word == "lgl_ftransform") return std::string(word.substr(4));
    if (const std::string_view lookup = glsl::oldLookupName(word); !lookup.empty()) return std::string(lookup);
    const std::string_view builtin = word.substr(1);
    const bool isBuiltin = glsl::findInAnyStage(builtin) != nullptr || !glsl::builtinStruct(builtin).members.empty() ||
                           glsl::isAmong(builtin, "gl_in gl_out gl_PerVertex");
    return isBuiltin ? std::string(builtin) : glsl::unescaped(word);
  });
}

}  // namespace legacygl::shading
