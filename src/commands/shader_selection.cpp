#include "commands/shader_selection.hpp"

#include "commands/assembly_programs.hpp"
#include "commands/offer.hpp"

namespace legacygl::commands {
namespace {

using shading::Stage;

constexpr Mask stageBit(Stage stage) { return bit(static_cast<int>(stage)); }
constexpr Mask kDrawingStages = stageBit(Stage::Compute) - 1;
constexpr std::size_t kMostComposed = 256;

void addPart(std::vector<StageChoice>& parts, const std::shared_ptr<Executable>& executable, Mask stages) {
  for (const int stage : Bits(stages)) {
    if (!executable || (executable->linkage && !executable->hasStage(kStageNames[stage]))) continue;
    if (parts.empty() || parts.back().executable != executable) parts.push_back({executable, 0});
    parts.back().stages |= bit(stage);
  }
}

std::vector<StageChoice> partsInUse(const ShaderState& shaders) {
  std::vector<StageChoice> parts;
  addPart(parts, shaders.installed, kDrawingStages);
  for (const int stage : Bits(shaders.pipeline && !shaders.installed ? kDrawingStages : 0)) {
    if (const auto& program = shaders.pipeline->stages[stage]) addPart(parts, program->executable, bit(stage));
  }
  Mask taken = 0;
  for (const StageChoice& part : parts) taken |= part.stages;
  addPart(parts, shaders.assembly[0], stageBit(Stage::Vertex) & ~taken);
  addPart(parts, shaders.assembly[1], stageBit(Stage::Fragment) & ~taken);
  return parts;
}

/// Null for the fixed stages; nothing if the parts do not fit together.
std::optional<std::shared_ptr<Executable>> executableInUse(Context& context) {
  ShaderState& shaders = context.shaders;
  const auto& installed = shaders.installed;
  if (installed && !installed->bindings.separable && !shaders.assembly[0] && !shaders.assembly[1]) {
    return installed->traits.shadesVertices || installed->traits.shadesFragments ? installed : nullptr;
  }
  const std::vector<StageChoice> parts = partsInUse(shaders);
  if (parts.empty()) return nullptr;
  const std::shared_ptr<Executable>& first = parts[0].executable;
  if (parts.size() == 1 && (!first->bindings.separable || (first == installed && first->traits.native))) return first;
  std::vector<std::uint64_t> key;
  for (const auto& [executable, stages] : parts) key.push_back(std::uint64_t{executable->traits.serial} << 8U | stages);
  if (shaders.composed.size() > kMostComposed) shaders.composed.clear();
  const auto [entry, isNew] = shaders.composed.try_emplace(key);
  if (isNew && first->composer) entry->second = first->composer(context.device, shadingEnvironment(context), parts);
  return entry->second ? std::optional(entry->second) : std::nullopt;
}

bool isNative(const Context& context, const Pipeline& pipeline) {
  for (const int stage : Bits(kDrawingStages)) {
    const auto& program = pipeline.stages[stage];
    const bool needed = has(stageBit(Stage::Vertex) | stageBit(Stage::Fragment), stage) && !context.offer.isCore();
    if (program ? program->executable && program->executable->translated : needed) return false;
  }
  return true;
}

/// Whether some state that a core profile has dropped applies to such primitives.
bool needsFixedWork(const Context& context, GLenum mode) {
  const State& state = context.state;
  if (state.alphaTest || state.polygonStipple || state.lineStipple || state.pointSmooth ||
      state.clampFragmentColor == GL_TRUE || context.renderMode != RenderMode::Render) {
    return true;
  }
  const bool unfilled = state.polygonMode[kFront] != GL_FILL || state.polygonMode[kBack] != GL_FILL;
  if (unfilled && (state.polygonMode[kFront] != state.polygonMode[kBack] || has(context.arrays->enabled, kEdgeFlag))) {
    return true;
  }
  const bool hasLines = unfilled || topologyOf(static_cast<Primitive>(mode)) == Topology::Lines;
  return hasLines && state.lineWidth > context.limits.lineWidth;
}

void sendUniforms(Context& context, Executable& executable) {
  UniformStore& store = *executable.uniforms;
  if (context.device.draws.use(*executable.base)) context.renderer.submitter().sendSubroutines();
  if (store.isBehind(store.base)) store.send(context.device.programs, executable.base->name(), store.base);
}

}  // namespace

const shading::Environment& shadingEnvironment(Context& context) {
  std::optional<shading::Environment>& environment = context.shaders.environment;
  if (environment) return *environment;
  const DriverLimits& limits = context.limits;
  const Driver& driver = context.device.driver;
  environment.emplace();
  environment->highestVersion = shadingVersionOf(context.offer.version);
  environment->namedStrings = &context.shared->namedStrings;
  environment->extensions = context.offer.extensions;
  environment->driverVersion = shadingVersionOf(limits.version);
  environment->driverIsEs = !limits.can.desktop;
  environment->limits = {{"gl_MaxCombinedTextureImageUnits", driver.getInteger(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS)},
                         {"gl_MaxTextureImageUnits", driver.getInteger(GL_MAX_TEXTURE_IMAGE_UNITS)},
                         {"gl_MaxVertexTextureImageUnits", driver.getInteger(GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS)},
                         {"gl_MaxFragmentUniformComponents", limits.fragmentUniformComponents},
                         {"gl_MaxVertexUniformComponents", limits.vertexUniformComponents},
                         {"gl_MaxVaryingFloats", limits.varyingComponents},
                         {"gl_MaxVertexAttribs", kMaxGenericAttributes},
                         {"gl_MaxDrawBuffers", kMaxDrawBuffers},
                         {"gl_MaxClipPlanes", kMaxClipPlanes},
                         {"gl_MaxLights", kMaxLights},
                         {"gl_MaxTextureCoords", kMaxTextureUnits},
                         {"gl_MaxTextureUnits", kMaxTextureUnits}};
  return *environment;
}

bool selectShaders(Context& context, bool apply) {
  ShaderState& shaders = context.shaders;
  if (apply && !selectAssembly(context)) return false;
  const auto wanted = apply ? executableInUse(context) : std::optional<std::shared_ptr<Executable>>(nullptr);
  if (!wanted) {
    context.invalidOperation("the shaders in use do not fit together");
    return false;
  }
  if (*wanted != context.executable) {
    context.executable = *wanted;
    context.shader = *wanted ? (*wanted)->traits : ShaderTraits{};
    if (context.primitivesAreCounted) context.shader.batchable = false;
    context.stateChanged = true;
  }
  shaders.matter =
      shaders.installed || shaders.pipeline || context.state.vertexProgram || context.state.fragmentProgram;
  const bool conflict = *wanted && std::ranges::any_of((*wanted)->stores, &UniformStore::samplersConflict);
  if (conflict) context.invalidOperation("samplers of different types name one texture unit");
  return !conflict;
}

bool shadesNatively(const Context& context, GLenum mode) {
  const ShaderState& shaders = context.shaders;
  const bool core = context.offer.isCore();
  if (const Executable* installed = shaders.installed.get()) {
    if (!installed->hasBase || (core ? installed->translated : !installed->traits.native)) return false;
  } else if (shaders.pipeline ? !isNative(context, *shaders.pipeline)
                              : !core || has(context.arrays->enabled, kPosition)) {
    return false;
  }
  if (shaders.capturing) return context.renderer.submitter().pinned == nullptr;
  return core || !needsFixedWork(context, mode);
}

void catchUpShaders(Context& context) {
  const ShaderState& shaders = context.shaders;
  if (context.renderer.submitter().pinned) return;
  if (shaders.installed && shaders.installed->hasBase) return sendUniforms(context, *shaders.installed);
  for (std::size_t stage = 0; shaders.pipeline && stage < shading::kStageCount; ++stage) {
    const auto& program = shaders.pipeline->stages[stage];
    Executable* executable = program ? program->executable.get() : nullptr;
    if (executable && executable->uniforms->isBehind(executable->uniforms->base)) sendUniforms(context, *executable);
  }
  if (context.device.draws.use({}) && shaders.pipeline) context.renderer.submitter().sendSubroutines();
}

const Executable* vertexExecutable(const Context& context) {
  const ShaderState& shaders = context.shaders;
  if (shaders.installed || !shaders.pipeline) return shaders.installed.get();
  const auto& program = shaders.pipeline->stages[static_cast<std::size_t>(Stage::Vertex)];
  return program ? program->executable.get() : nullptr;
}

}  // namespace legacygl::commands
