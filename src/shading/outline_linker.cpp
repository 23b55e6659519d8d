#include "shading/outline_linker.hpp"

#include <algorithm>
#include <array>
#include <deque>
#include <set>
#include <utility>
#include <vector>

#include "shading/names.hpp"
#include "shading/rewriter.hpp"

namespace legacygl::shading::glsl {
namespace {

/// The shaders of one stage.
struct StageShaders {
  struct Unit {
    std::shared_ptr<const Shader> shader;
    const Outline* outline;  ///< Null if we cannot read the source.
  };
  std::vector<Unit> units;  ///< The one that has `main` is last.
  Uses globals;
  Uses inputBlock;
  Uses outputBlock;
  Outline all;  ///< Has their ports, mentions, assignments and interpolations together.

  bool mentions(std::string_view name) const { return all.mentioned.count(name) != 0; }
  bool assigns(std::string_view name) const { return all.assigned.count(name) != 0; }
  Interpolation interpolation(std::string_view name) const {
    const auto entry = all.interpolations.find(name);
    return entry == all.interpolations.end() ? Interpolation::Default : entry->second;
  }
};

bool hasPort(const std::vector<Port>& ports, const Port& port) {
  return std::any_of(ports.begin(), ports.end(),
                     [&](const Port& other) { return other.name == port.name && other.isOutput == port.isOutput; });
}

class OutlinedLinkage : public Linkage {
 public:
  OutlinedLinkage(std::span<const std::shared_ptr<const Shader>> shaders, bool separable,
                  const Environment& environment)
      : separable_(separable), driverVersion_(environment.driverVersion) {
    interface_.native = true;
    for (const auto& shader : shaders) add(shader, environment);
    connectStages();
    if (last_) reportLastStage(stage(*last_));
    reportVertexStage();
    reportFragmentStage();
    if (!interface_.native) check();
  }

  const Interface& interface() const override { return interface_; }

  std::string driverName(std::string_view programName) const override {
    return mapWords(programName, [&](std::string_view word) {
      if (interface_.native) return std::string(word);
      return renamed_.count(word) != 0 ? escaped(word)
             : word.starts_with("gl_") ? shading::driverName(word)
                                       : std::string(word);
    });
  }

  std::vector<std::string> code(Stage which, const Options& options) const override {
    const StageShaders& shaders = stage(which);
    const bool getsMain = which == last_ || which == Stage::Fragment;
    std::vector<std::string> texts;
    for (const auto& [shader, outline] : shaders.units) {
      if (shader->nativeText && !shader->source.isEs && !getsMain && shaders.outputBlock.empty()) {
        texts.push_back(*shader->nativeText);
        continue;
      }
      if (outline == nullptr) return {};
      Plan plan{versionFor(shader->source), shaders.globals, shaders.inputBlock, shaders.outputBlock};
      if (getsMain) makeWayForPipeline(*shader, *outline, plan);
      try {
        texts.push_back(rewrite(*shader, *outline, std::move(plan), options));
      } catch (const Refusal&) {
        return {};
      }
    }
    // The pipeline's code may name any output of the stage.
    for (const Port& port : shaders.all.ports) {
      const Outline* outline = shaders.units.back().outline;
      if (getsMain && port.isOutput && !port.varying.floats.empty() && !hasPort(outline->ports, port)) {
        texts.back() += port.varying.declaration + "\n";
      }
    }
    return texts;
  }

 private:
  StageShaders& stage(Stage which) { return stages_[static_cast<std::size_t>(which)]; }
  const StageShaders& stage(Stage which) const { return stages_[static_cast<std::size_t>(which)]; }

  int versionFor(const Preprocessed& source) const {
    return source.isEs && source.version > 300 ? driverVersion_ : std::max(source.version, 330);
  }

  void add(const std::shared_ptr<const Shader>& shader, const Environment& environment) {
    interface_.native &= shader->nativeText.has_value();
    interface_.hasStage[static_cast<std::size_t>(shader->stage)] = true;
    highestVersion_ = std::max(highestVersion_, shader->source.version);
    const Outline* known = shader->outline ? &*shader->outline : nullptr;
    if (shader->tree) known = &outlines_.emplace_back(outline(shader->stage, shader->source, environment));
    StageShaders& shaders = stage(shader->stage);
    shaders.units.insert(known == nullptr || known->definesMain ? shaders.units.end() : shaders.units.begin(),
                         {shader, known});
    shaders.all.definesMain |= known == nullptr || known->definesMain;
    if (known == nullptr) return;
    for (const LegacyUse& use : known->legacy) merge(shaders.globals, use);
    for (const LegacyUse& use : known->carried) merge(shaders.inputBlock, use);
    for (const Port& port : known->ports) {
      if (!hasPort(shaders.all.ports, port)) shaders.all.ports.push_back(port);
    }
    shaders.all.mentioned.insert(known->mentioned.begin(), known->mentioned.end());
    shaders.all.assigned.insert(known->assigned.begin(), known->assigned.end());
    shaders.all.interpolations.insert(known->interpolations.begin(), known->interpolations.end());
    renamed_.insert(known->renamed.begin(), known->renamed.end());
  }

  /// Gives the two stages at each border one block, with all that either uses.
  void connectStages() {
    for (const Stage next : {Stage::Vertex, Stage::TessControl, Stage::TessEvaluation, Stage::Geometry}) {
      if (stage(next).units.empty()) continue;
      if (last_) {
        for (const LegacyUse& use : takeOutputs(stage(*last_).globals)) merge(stage(next).inputBlock, use);
        stage(*last_).outputBlock = stage(next).inputBlock;
      }
      last_ = next;
    }
    if (last_ != Stage::TessControl) return;
    stage(*last_).outputBlock = takeOutputs(stage(*last_).globals);
    last_.reset();
  }

  void reportVertexStage() {
    const StageShaders& vertex = stage(Stage::Vertex);
    report(vertex.globals, interface_);
    interface_.usesFtransform = vertex.mentions("ftransform");
    for (const Port& port : vertex.all.ports) {
      if (port.isOutput || port.location.value_or(32) >= 32) continue;
      const int slots = port.type ? port.type->columns * std::max(port.type->length, 1) : 1;
      interface_.explicitLocations |= firstElements(slots) << port.location.value_or(0);
    }
  }

  void reportLastStage(const StageShaders& shaders) {
    report(shaders.globals, interface_);
    interface_.writesClipDistance = shaders.mentions("gl_ClipDistance");
    interface_.writesPointSize = shaders.mentions("gl_PointSize");
    const std::vector<Port>& inputs = stage(Stage::Fragment).all.ports;
    for (const Port& port : shaders.all.ports) {
      const auto receives = [&](const Port& input) {
        return !input.isOutput && (input.name == port.name || (input.location && input.location == port.location));
      };
      const bool isReceived =
          std::any_of(inputs.begin(), inputs.end(), receives) || (separable_ && stage(Stage::Fragment).units.empty());
      if (port.isOutput && isReceived) interface_.varyings.push_back(port.varying);
    }
    interface_.colorInterpolation = shaders.interpolation("gl_FrontColor");
    interface_.secondaryInterpolation = shaders.interpolation("gl_FrontSecondaryColor");
  }

  void reportFragmentStage() {
    const StageShaders& fragment = stage(Stage::Fragment);
    if (fragment.units.empty()) return;
    report(fragment.globals, interface_);
    interface_.readsPrimitiveId = fragment.mentions("gl_PrimitiveID");
    interface_.readsFacing = fragment.mentions("gl_FrontFacing");
    for (const Port& port : fragment.all.ports) {
      if (!port.isOutput || port.isSecondSource) continue;
      const bool isVec4 = port.type && port.type->element() == Type{Base::Float, 4};
      interface_.outputs.push_back({driverName(port.name), port.isArray, isVec4, port.location});
    }
    interface_.colorInterpolation = fragment.interpolation("gl_Color");
    interface_.secondaryInterpolation = fragment.interpolation("gl_SecondaryColor");
  }

  void check() const {
    for (const StageShaders& shaders : stages_) {
      if (!shaders.units.empty() && !shaders.all.definesMain) refuseProgram({"a shader stage lacks `main'"});
      if (shaders.assigns("gl_ClipVertex") &&
          (shaders.assigns("gl_ClipDistance") || shaders.assigns("gl_CullDistance"))) {
        refuseProgram({"a shader writes to both `gl_ClipVertex' and `gl_ClipDistance' or `gl_CullDistance'"});
      }
    }
    const StageShaders& vertex = stage(Stage::Vertex);
    if (highestVersion_ < 140 && !vertex.units.empty() && !vertex.mentions("gl_Position")) {
      refuseProgram({"vertex shader does not write to `gl_Position'"});
    }
    const StageShaders& fragment = stage(Stage::Fragment);
    if (const std::string_view fault = mixedOutputs(fragment.all); !fault.empty()) refuseProgram({fault});
    constexpr std::pair<std::string_view, std::string_view> kColors[] = {
        {"gl_FrontColor", "gl_Color"},
        {"gl_BackColor", "gl_Color"},
        {"gl_FrontSecondaryColor", "gl_SecondaryColor"},
        {"gl_BackSecondaryColor", "gl_SecondaryColor"}};
    for (const auto& [output, input] : kColors) {
      if (last_ && highestVersion_ < 440 && stage(*last_).assigns(output) && fragment.mentions(input) &&
          stage(*last_).interpolation(output) != fragment.interpolation(input)) {
        refuseProgram({"`", output, "' and `", input, "' have different interpolation qualifiers"});
      }
    }
  }

  void makeWayForPipeline(const Shader& shader, const Outline& outline, Plan& plan) const {
    for (const std::size_t position : outline.mains) plan.edits[position] = "lgl_main";
    if (outline.perVertexEnd) plan.edits[outline.perVertexEnd->first] = outline.perVertexEnd->second + "}";
    if (shader.stage == Stage::Geometry) {
      plan.prototypes = "void lgl_endVertex();\n";
      for (const auto& [first, last] : outline.emits) {
        plan.edits[first] = join({"(lgl_endVertex(), ", shader.source.tokens[first].text});
        plan.edits[last] = "))";
      }
    }
    if (shader.stage != Stage::Fragment || last_ || separable_) return;
    // The fixed vertex stage has nothing for the program's own inputs, so they become plain globals.
    for (const Port& port : outline.ports) {
      for (std::size_t i = port.firstQualifier; i < port.typeToken && !port.isOutput; ++i) plan.edits[i].clear();
    }
  }

  const bool separable_;
  const int driverVersion_;
  int highestVersion_ = 0;
  std::array<StageShaders, kStageCount> stages_;
  std::optional<Stage> last_;     ///< Before rasterisation.
  std::deque<Outline> outlines_;  ///< Of the shaders that came with a tree instead.
  std::set<std::string_view> renamed_;
  Interface interface_;
};

}  // namespace

std::shared_ptr<const Linkage> linkOutlines(std::span<const std::shared_ptr<const Shader>> shaders, bool separable,
                                            const Environment& environment) {
  return std::make_shared<OutlinedLinkage>(shaders, separable, environment);
}

}  // namespace legacygl::shading::glsl
