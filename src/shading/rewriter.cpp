#include "shading/rewriter.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "shading/lookups.hpp"
#include "shading/names.hpp"

namespace legacygl::shading::glsl {
namespace {

std::string declareBlock(std::string_view direction, const Uses& members, std::string_view instance) {
  if (members.empty()) return "";
  std::string text = join({direction, " lgl_PerVertex {"});
  for (const auto& [variable, length, elements] : members) {
    text += join({" ", variable->type, " ", variable->driverName(), kFloat.withLength(length).brackets(), ";"});
  }
  return join({text, " }", instance, ";\n"});
}

/// They come before the program's declarations, which may hide `texture`.
std::string defineLookups(const Shader& shader, const Outline& outline, const Options& options, Edits& edits) {
  const Tokens& tokens = shader.source.tokens;
  std::string text;
  std::set<std::string> defined;
  for (const std::size_t position : outline.lookups) {
    const std::string_view oldName = tokens[position].text;
    const SamplerState state = samplerState(options, tokens[position + 2].text);
    if (!defined.insert(edits[position] = lookupName(oldName, state)).second) continue;
    for (const Lookup& lookup : findLookups(oldName, shader.stage, shader.source)) {
      text += defineLookup(oldName, lookup, state, false, shader.stage);
    }
  }
  return text;
}

/// Each token keeps its line, and its column where there is room.
void writeTokens(const Tokens& tokens, const Edits& edits, int version, std::string& text) {
  constexpr int kLongestGap = 8;
  constexpr int kWidestIndent = 120;
  Location here{-1};
  std::size_t lineStart = 0;
  auto edit = edits.begin();
  for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
    const Location at = tokens[i].at;
    if (at.source != here.source || at.line < here.line || at.line > here.line + kLongestGap) {
      text += join({"\n#line ", std::to_string(std::max(at.line - (version < 330 ? 1 : 0), 0)), " ",
                    std::to_string(at.source), "\n"});
      lineStart = text.size();
    } else if (at.line > here.line) {
      lineStart = text.append(at.line - here.line, '\n').size();
    } else {
      text += ' ';
    }
    text.resize(std::max(text.size(), lineStart + std::min(at.column - 1, kWidestIndent)), ' ');
    const bool edited = edit != edits.end() && edit->first == i;
    text += edited ? std::string_view((edit++)->second) : tokens[i].text;
    here = at;
    if (text.size() > kMaxOutputBytes) {
      refuse(at, {"the translation has more than ", std::to_string(kMaxOutputBytes), " bytes"});
    }
  }
  text += '\n';
}

}  // namespace

Uses takeOutputs(Uses& uses) {
  const auto outputs = std::stable_partition(uses.begin(), uses.end(),
                                             [](const LegacyUse& use) { return use.variable->role != Role::Output; });
  Uses taken(outputs, uses.end());
  uses.erase(outputs, uses.end());
  return taken;
}

std::string_view mixedOutputs(const Outline& outline) {
  const auto isWritten = [&](const Port& port) { return port.isOutput && outline.assigned.count(port.name) != 0; };
  const std::size_t kinds = outline.assigned.count("gl_FragColor") + outline.assigned.count("gl_FragData") +
                            (std::any_of(outline.ports.begin(), outline.ports.end(), isWritten) ? 1 : 0);
  return kinds > 1 ? "fragment shader writes to more than one of `gl_FragColor', `gl_FragData' and its own outputs"
                   : "";
}

std::string rewrite(const Shader& shader, const Outline& outline, Plan plan, const Options& options) {
  const Preprocessed& source = shader.source;
  std::string text = join({"#version ", std::to_string(plan.version), plan.version >= 150 ? " core\n" : "\n"});
  for (const ExtensionDirective& directive : source.extensions) {
    if (!directive.isAbsorbed()) text += join({"#extension ", directive.name, " : ", directive.behavior, "\n"});
  }
  if (source.allInvariant) text += "#pragma STDGL invariant(all)\n";
  text += defineBuiltinStructs(plan.globals, outline.builtinStructs) + declare(plan.globals, plan.forJudging);
  text += declareBlock("in", plan.inputBlock, " lgl_in[]");
  text += declareBlock("out", plan.outputBlock, shader.stage == Stage::TessControl ? " lgl_out[]" : "");
  if (outline.mentioned.count("ftransform") != 0) text += "vec4 lgl_ftransform();\n";
  text += plan.prototypes + defineLookups(shader, outline, options, plan.edits);
  plan.edits.insert(outline.edits.begin(), outline.edits.end());
  writeTokens(source.tokens, plan.edits, plan.version, text);
  return text;
}

std::string rewriteForJudging(const Shader& shader) {
  const Outline& outline = *shader.outline;
  if (const std::string_view fault = mixedOutputs(outline); !fault.empty()) {
    refuse(shader.source.tokens.back().at, {fault});
  }
  // The nearest version that a core context must take.
  Plan plan{std::max(shader.source.version, 140), outline.legacy, outline.carried};
  if (shader.stage == Stage::TessControl) plan.outputBlock = takeOutputs(plan.globals);
  plan.forJudging = true;
  return rewrite(shader, outline, std::move(plan), {});
}

}  // namespace legacygl::shading::glsl
