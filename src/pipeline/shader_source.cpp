#include "pipeline/shader_source.hpp"

#include <string>
#include <string_view>

#include "shader_files.hpp"

namespace legacygl {
namespace {

constexpr std::array<const char*, kUniformCount> kUniformNames{
    "uPoint",           "uViewport",          "uFogColor", "uFog",       "uAlphaTest",           "uStencilBit",
    "uLodBiases",       "uEnvironmentColors", "uStipple",  "uCurrent",   "uModelviewProjection", "uModelview",
    "uNormalMatrix",    "uSceneAmbient",      "uLights",   "uMaterials", "uClipPlanes",          "uPointAttenuation",
    "uTextureMatrices", "uTexGenPlanes"};
constexpr std::array kSamplerNames{"uTexture0", "uTexture1", "uTexture2", "uTexture3", "uTexture4",
                                   "uTexture5", "uTexture6", "uTexture7", "uImage"};
constexpr std::array<const char*, kTargetCount> kSamplerTypes{"sampler1D", "sampler2D", "sampler2DRect", "sampler3D",
                                                              "samplerCube"};

template <typename T>
std::string number(T value) {
  return std::to_string(static_cast<int>(value));
}

class Defines {
 public:
  void text(const std::string& name, const std::string& value) { source_ += "#define " + name + " " + value + "\n"; }
  /// For the preprocessor and for integer expressions.
  template <typename T>
  void integer(const std::string& name, T value) {
    text(name, number(value));
  }
  /// For GLSL's own conditions.
  void boolean(const std::string& name, bool value) { text(name, value ? "true" : "false"); }
  void forEach(const std::string& name, Mask members) {
    std::string calls;
    for (const int member : Bits(members)) calls += "F(" + number(member) + ") ";
    text("FOR_EACH_" + name + "(F)", calls);
  }

  const std::string& source() const { return source_; }

 private:
  std::string source_ = "#version 330 core\n";
};

std::string argumentText(const CombineArgument& argument, int unit) {
  std::string text = "texel" + number(argument.source);
  if (argument.source == CombineArgument::kConstant) text = "uEnvironmentColors[" + number(unit) + "]";
  if (argument.source == CombineArgument::kPrimary) text = "primary";
  if (argument.source == CombineArgument::kPrevious) text = "previous";
  if (argument.alpha) text += ".aaaa";
  // The value is never negative. But without this, llvmpipe 22 takes a shortcut that mixes up these channels.
  if (argument.alpha || argument.source == CombineArgument::kConstant) text = "max(" + text + ", 0.0)";
  return (argument.inverted ? "1.0 - " : "") + text;
}

std::string combinerText(const CombinerKey& key, int unit) {
  using enum CombineFunction;
  const int count = 1 + int{key.function != Replace} + int{key.function == Interpolate};
  std::string call = "combine(" + number(key.function);
  for (int i = 0; i < 3; ++i) call += ", " + (i < count ? argumentText(key.arguments[i], unit) : "vec4(0.0)");
  const bool staysInRange = key.function == Replace || key.function == Modulate || key.function == Interpolate;
  return staysInRange && key.scale == 1 ? call + ")" : "saturate(" + call + ") * " + number(key.scale) + ".0)";
}

void defineUnit(Defines& defines, const UnitKey& key, int unit) {
  const std::string n = "_" + number(unit);
  const bool onlyAlpha = key.shadow && key.shadowFormat == BaseFormat::Alpha;
  const bool opaque = key.shadow && key.shadowFormat == BaseFormat::Luminance;
  defines.text("SAMPLER" + n, std::string(kSamplerTypes[key.target]) + (key.shadow ? "Shadow" : ""));
  defines.text("EXTENT" + n,
               key.target == kTextureRectangle ? "vec3(textureSize(uTexture" + number(unit) + "), 1.0)" : "vec3(1.0)");
  defines.boolean("PROJECTED" + n, key.target != kTextureCube);
  defines.integer("CLAMPED" + n, key.clampedAxes);
  defines.boolean("GRADIENTS" + n, key.gradients);
  defines.boolean("BIASED" + n, key.biased);
  defines.text("TEXEL_SCALE" + n, "vec4(vec3(" + number(!onlyAlpha) + "), " + number(!opaque) + ")");
  defines.text("TEXEL_BIAS" + n, "vec4(vec3(0), " + number(opaque) + ")");
  defines.text("RGB" + n, combinerText(key.rgb, unit));
  defines.text("ALPHA" + n, combinerText(key.alpha, unit));
}

/// What both stages need.
Defines commonDefines(const ShadingKey& key) {
  Defines defines;
  defines.integer("FLAT_SHADING", key.flat);
  defines.integer("TWO_SIDED", key.twoSided);
  defines.integer("COLOR_SUM", key.colorSum);
  defines.integer("FOG_MODE", key.fog);
  defines.integer("POINTS", key.points);
  defines.integer("SHAPE", key.shape);
  defines.integer("TEXTURE_UNITS", key.textureUnits);
  defines.forEach("UNIT", key.textureUnits);
  return defines;
}

void defineRawInputs(Defines& defines, const ProgramKey& key) {
  const auto input = [&](const std::string& name, int attribute) {
    defines.text(name,
                 has(key.arrays, attribute) ? "aAttribute" + number(attribute) : "uCurrent[" + number(attribute) + "]");
  };
  defines.forEach("ARRAY", key.arrays);
  input("POSITION", kPosition);
  input("NORMAL", kNormal);
  input("COLOR", kColor);
  input("SECONDARY_COLOR", kSecondaryColor);
  input("FOG_COORD", kFogCoord);
  for (const int unit : Bits(key.shading.textureUnits)) {
    input("TEX_COORD_" + number(unit), texCoordAttribute(unit));
    const auto& [s, t, r, q] = key.vertex.texGen[unit];
    defines.text("TEX_GEN_" + number(unit),
                 "ivec4(" + number(s) + ", " + number(t) + ", " + number(r) + ", " + number(q) + ")");
  }
}

void defineVertexStage(Defines& defines, const VertexKey& key) {
  defines.integer("LIGHTING", key.lighting);
  defines.boolean("LOCAL_VIEWER", key.localViewer);
  defines.boolean("SEPARATE_SPECULAR", key.separateSpecular);
  defines.boolean("NORMALIZE", key.normalize);
  defines.boolean("FOG_FROM_COORD", key.fogFromCoord);
  defines.integer("TRACKED_COLORS", key.trackedColors);
  defines.integer("POSITIONAL_LIGHTS", key.positionalLights);
  defines.integer("ATTENUATED_LIGHTS", key.attenuatedLights);
  defines.integer("SPOT_LIGHTS", key.spotLights);
  defines.integer("SHINY_FACES", key.shinyFaces);
  defines.integer("TEXTURE_MATRICES", key.textureMatrices);
  defines.forEach("LIGHT", bit(key.lightCount) - 1);
}

std::string vertexSource(const ProgramKey& key) {
  Defines defines = commonDefines(key.shading);
  defines.text("VARYING", "out");
  defines.boolean("ATTENUATE_POINTS", key.shading.attenuatePoints);
  defines.forEach("CLIP_PLANE", key.shading.clipPlanes);
  if (key.arrays == 0) {
    for (const int unit : Bits(key.shading.textureUnits)) {
      defines.integer("FINISHED_TEX_COORD_" + number(unit), kOutTexCoord0 + unit);
    }
    return defines.source() + glsl::common + glsl::vertex_end + glsl::finished_vertex;
  }
  defineRawInputs(defines, key);
  defineVertexStage(defines, key.vertex);
  return defines.source() + glsl::common + glsl::vertex_end + glsl::raw_inputs +
         (key.vertex.lighting ? glsl::lighting : "") + glsl::raw_vertex;
}

std::string fragmentSource(const ProgramKey& key) {
  const ShadingKey& shading = key.shading;
  Defines defines = commonDefines(shading);
  defines.text("VARYING", "in");
  defines.integer("COLOR_BUFFERS", shading.colorBuffers);
  defines.integer("POLYGON_STIPPLE", shading.stipple);
  defines.integer("ALPHA_FAILS", shading.alphaFails);
  defines.integer("REPLACED_COORDS", shading.replacedCoords);
  defines.integer("TEXTURE_SLOTS", key.textureSlots);
  defines.forEach("FURTHER_SLOT", bit(key.textureSlots) - 2);
  for (const int unit : Bits(shading.textureUnits)) defineUnit(defines, shading.units[unit], unit);
  return defines.source() + glsl::common + (shading.textureUnits != 0 ? glsl::texturing : "") + glsl::fragment;
}

}  // namespace

ProgramSource makeProgramSource(const ProgramKey& key) {
  return {vertexSource(key), fragmentSource(key), kUniformNames, kSamplerNames};
}

}  // namespace legacygl
