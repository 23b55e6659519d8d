#include "api/modern_routing.hpp"

#include <algorithm>
#include <vector>

#include "legacy_enums.hpp"

namespace legacygl::api {
namespace {

/// How to tell whose a call is, for the commands that both profiles have.
enum class Rule : std::uint8_t {
  Driver,
  Capability,        ///< Ours if the first argument is a legacy enum or a texture target.
  TextureImage,      ///< Ours if a format is a legacy one.
  TextureParameter,  ///< Ours if the name or the value is a legacy enum.
  Draw,              ///< Ours if our vertex array is on and the program has no shader in use.
  Error,             ///< Ours if we have one.
  LineWidth,
  PolygonMode,
  Both,
  BindVertexArray,
  // The commands that only we have, by what they need to know of the program's objects.
  Legacy,
  LegacyWithArrays,
  LegacyWithAllUnits,
};

struct RuleRow {
  std::string_view prefix;
  Rule rule;
  int argument = 0;  ///< The internal format, or the format.
};

constexpr auto kRules = std::to_array<RuleRow>({
    {"glEnable", Rule::Capability},
    {"glDisable", Rule::Capability},
    {"glIsEnabled", Rule::Capability},
    {"glGetBoolean", Rule::Capability},
    {"glGetInteger", Rule::Capability},
    {"glGetFloat", Rule::Capability},
    {"glGetDouble", Rule::Capability},
    {"glGetPointer", Rule::Capability},
    {"glHint", Rule::Capability},
    {"glPointParameter", Rule::Capability},
    {"glTexImage", Rule::TextureImage, 2},
    {"glCopyTexImage", Rule::TextureImage, 2},
    {"glTexSubImage", Rule::TextureImage, -3},
    {"glReadPixels", Rule::TextureImage, -3},
    {"glGetTexImage", Rule::TextureImage, -3},
    {"glTexParameter", Rule::TextureParameter},
    {"glGetTexParameter", Rule::TextureParameter},
    {"glDrawArrays", Rule::Draw},
    {"glDrawElements", Rule::Draw},
    {"glDrawRangeElements", Rule::Draw},
    {"glMultiDraw", Rule::Draw},
    {"glGetError", Rule::Error},
    {"glLineWidth", Rule::LineWidth},
    {"glPolygonMode", Rule::PolygonMode},
    {"glDeleteTextures", Rule::Both},
});

RuleRow findRule(const CommandInfo& command) {
  const std::string_view name = command.name;
  if (!command.hasHandler) return {name, name == "glBindVertexArray" ? Rule::BindVertexArray : Rule::Driver};
  if (command.coreName) {
    const auto* row = std::ranges::find_if(kRules, [&](const RuleRow& each) { return name.starts_with(each.prefix); });
    return row != kRules.end() ? *row : RuleRow{name, Rule::Driver};
  }
  if (name.starts_with("glCallList") || name.ends_with("Attrib")) return {name, Rule::LegacyWithAllUnits};
  return {name, name.starts_with("glArrayElement") ? Rule::LegacyWithArrays : Rule::Legacy};
}

const RuleRow& ruleOf(CommandId id) {
  // Never freed: a program may call us while it exits.
  static const auto* const rules = [] {
    auto all = std::make_unique<std::vector<RuleRow>>();
    for (const CommandInfo& command : registry()) all->push_back(findRule(command));
    return all.release();
  }();
  return (*rules)[id];
}

bool isLegacyEnum(double argument) { return std::ranges::binary_search(kLegacyEnums, truncateTo<GLenum>(argument)); }

bool isLegacyImage(Mixing& mixing, const RuleRow& row, std::span<const double> arguments) {
  const auto isLegacyFormat = [](GLenum format) {
    return (format >= 1 && format <= 4) || format == GL_ALPHA || isLegacyEnum(format);
  };
  const auto format = truncateTo<GLenum>(arguments[row.argument < 0 ? arguments.size() + row.argument : row.argument]);
  const bool makesImage = row.argument > 0;
  const bool takesPixels = makesImage && row.prefix == "glTexImage";
  if (isLegacyFormat(format) || (takesPixels && isLegacyFormat(truncateTo<GLenum>(arguments.end()[-3])))) {
    mixing.usesLegacyTextures = mixing.usesLegacyTextures || makesImage;
    return true;
  }
  return makesImage && mixing.usesLegacyTextures && findInternalFormat(format) &&
         findImageTarget(truncateTo<GLenum>(arguments[0]));
}

bool isOurs(Context& context, Mixing& mixing, const RuleRow& row, std::span<const double> arguments) {
  switch (row.rule) {
    case Rule::Driver:
    case Rule::BindVertexArray:
    case Rule::Both: return false;
    case Rule::Capability: return isLegacyEnum(arguments[0]) || findTarget(truncateTo<GLenum>(arguments[0]));
    case Rule::TextureImage: return isLegacyImage(mixing, row, arguments);
    case Rule::TextureParameter: {
      const bool legacy = isLegacyEnum(arguments[1]) || arguments[2] == GL_CLAMP;
      const bool replacesClamp =
          mixing.usesLegacyTextures && (arguments[2] == GL_CLAMP_TO_EDGE || arguments[2] == GL_CLAMP_TO_BORDER);
      mixing.usesLegacyTextures = mixing.usesLegacyTextures || legacy;
      return legacy || (replacesClamp && findTarget(truncateTo<GLenum>(arguments[0])));
    }
    case Rule::Draw: return has(context.arrays.enabled, kPosition) && !mixing.programHasShader();
    case Rule::Error: return context.error != GL_NO_ERROR;
    case Rule::LineWidth: return arguments[0] > 1 && context.limits.forwardCompatible;
    case Rule::PolygonMode: return arguments[0] != GL_FRONT_AND_BACK;
    default: return true;
  }
}

void prepareOurTurn(Context& context, Mixing& mixing, Rule rule) {
  driverShortcuts = nullptr;
  mixing.takeTurn();
  Mask units = bit(context.state.activeUnit());
  for (int unit = 0; unit < kMaxTextureUnits; ++unit) {
    if (context.state.enabledTargets[unit] != 0 || rule == Rule::LegacyWithAllUnits) units |= bit(unit);
  }
  const bool usesTextures = units != bit(context.state.activeUnit()) ||
                            context.state.enabledTargets[context.state.activeUnit()] != 0 || rule < Rule::Legacy;
  if (usesTextures) mixing.learnTextureUnits(units);
  if (rule == Rule::Draw || rule == Rule::LegacyWithArrays) {
    mixing.learnArrayContents();
  } else {
    mixing.learnArrayBindings();
  }
}

ProcAddress driverFunction(Context& context, CommandId id) {
  std::vector<ProcAddress>& functions = context.driverFunctions;
  if (functions.empty()) functions.resize(registry().size());
  const CommandInfo& command = registry()[id];
  if (!functions[id]) functions[id] = context.loader(command.coreName ? command.coreName : command.name);
  return functions[id];
}

}  // namespace

Route routeModern(Context& context, Mixing& mixing, CommandId id, std::span<const double> arguments) {
  const CommandInfo& command = registry()[id];
  if (context.immediate.inBlock() && !command.hasHandler) {
    context.invalidOperation("it is not allowed between glBegin and glEnd");
    return {};
  }
  const RuleRow& row = ruleOf(id);
  if (context.immediate.inBlock() && row.rule != Rule::LegacyWithArrays) return {&context};
  if ((context.compiler && command.listed) || isOurs(context, mixing, row, arguments)) {
    prepareOurTurn(context, mixing, row.rule);
    return {&context};
  }
  mixing.endTurn();
  if (row.rule == Rule::BindVertexArray && arguments[0] == 0 && mixing.hasDefaultVertexArray()) {
    mixing.bindDefaultVertexArray();
    return {};
  }
  // The driver has these too, but cannot tell us all that we need of them.
  const bool alsoOurs = row.rule == Rule::Both || row.rule == Rule::LineWidth || row.rule == Rule::PolygonMode;
  const ProcAddress driver = driverFunction(context, id);
  const bool alwaysTheDrivers = row.rule == Rule::Driver || row.rule == Rule::Draw;
  if (alwaysTheDrivers && !context.compiler && !has(context.arrays.enabled, kPosition)) {
    context.driverShortcuts.resize(registry().size());
    context.driverShortcuts[id] = driver;
    driverShortcuts = context.driverShortcuts.data();
  }
  return {alsoOurs ? &context : nullptr, driver};
}

}  // namespace legacygl::api
