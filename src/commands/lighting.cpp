#include "commands/lighting.hpp"

#include "commands/gate.hpp"

#include "geometry/lanes.hpp"

namespace legacygl::commands {
namespace {

constexpr float kMaxExponent = 128;

/// Like the current colour, a material is read straight from the state, so there is no dirty bit to set.
void beforeMaterial(Context& context) {
  ++context.eventsSinceNativeDraw;
  if (!context.immediate.isIdle()) context.immediate.beforeMaterial();
}

/// All of glMaterial that is no colour.
void materialNumbers(Context& context, GLenum face, const Parameter& parameter) {
  if (!isFace(face)) return context.invalidEnum(face);
  const GLenum name = parameter.name();
  if (name != GL_SHININESS && name != GL_COLOR_INDEXES) return context.invalidEnum(parameter.givenName());
  if (name == GL_SHININESS && !(parameter.number() >= 0 && parameter.number() <= kMaxExponent)) {
    return context.invalidValue(parameter.number());
  }
  beforeMaterial(context);
  for (const int side : Bits(Mask{face != GL_BACK} | Mask{face != GL_FRONT} << 1U)) {
    Material& changed = context.state.materials[side];
    if (name == GL_SHININESS) changed.shininess = parameter.number();
    if (name == GL_COLOR_INDEXES) changed.colorIndexes = Vec3(parameter.vector());
  }
}

}  // namespace

void light(Context& context, GLenum which, const Parameter& parameter) {
  if (which - GL_LIGHT0 >= kMaxLights) return context.invalidEnum(which);
  Light& target = context.state.lights[which - GL_LIGHT0];
  const Mat4& modelview = context.matrices.modelview.top();
  const float number = parameter.number();
  switch (const GLenum name = parameter.name()) {
    case GL_AMBIENT: return context.set(target.ambient, parameter.color());
    case GL_DIFFUSE: return context.set(target.diffuse, parameter.color());
    case GL_SPECULAR: return context.set(target.specular, parameter.color());
    case GL_POSITION: return context.set(target.position, transform(modelview, parameter.vector()));
    case GL_SPOT_DIRECTION: return context.set(target.spotDirection, Vec3(transform(modelview, parameter.vector())));
    case GL_SPOT_EXPONENT:
      return setNumber(context, target.spotExponent, parameter, number >= 0 && number <= kMaxExponent);
    case GL_SPOT_CUTOFF:
      return setNumber(context, target.spotCutoff, parameter, (number >= 0 && number <= 90) || number == 180);
    case GL_CONSTANT_ATTENUATION:
    case GL_LINEAR_ATTENUATION:
    case GL_QUADRATIC_ATTENUATION:
      return setNumber(context, target.attenuation[static_cast<int>(name - GL_CONSTANT_ATTENUATION)], parameter,
                       number >= 0);
    default: return context.invalidEnum(parameter.givenName());
  }
}

void getLight(Context& context, GLenum which, GLenum name, const Answer& answer) {
  if (which - GL_LIGHT0 >= kMaxLights) return context.invalidEnum(which);
  const Light& source = context.state.lights[which - GL_LIGHT0];
  switch (name) {
    case GL_AMBIENT: return answer.write(scaledValues(source.ambient));
    case GL_DIFFUSE: return answer.write(scaledValues(source.diffuse));
    case GL_SPECULAR: return answer.write(scaledValues(source.specular));
    case GL_POSITION: return answer.give(source.position);
    case GL_SPOT_DIRECTION: return answer.give(source.spotDirection);
    case GL_SPOT_EXPONENT: return answer.give(source.spotExponent);
    case GL_SPOT_CUTOFF: return answer.give(source.spotCutoff);
    case GL_CONSTANT_ATTENUATION:
    case GL_LINEAR_ATTENUATION:
    case GL_QUADRATIC_ATTENUATION:
      return answer.give(source.attenuation[static_cast<int>(name - GL_CONSTANT_ATTENUATION)]);
    default: return context.invalidEnum(name);
  }
}

void lightModel(Context& context, const Parameter& parameter) {
  State& state = context.state;
  switch (parameter.name()) {
    case GL_LIGHT_MODEL_AMBIENT: return context.set(state.sceneAmbient, parameter.color());
    case GL_LIGHT_MODEL_LOCAL_VIEWER: return context.set(state.localViewer, parameter.flag());
    case GL_LIGHT_MODEL_TWO_SIDE: return context.set(state.twoSide, parameter.flag());
    case GL_LIGHT_MODEL_COLOR_CONTROL:
      return setChoice(context, state.colorControl, parameter, {GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR});
    default: return context.invalidEnum(parameter.givenName());
  }
}

void paint(Context& context, const DisplayList::Paint& given) {
  beforeMaterial(context);
  setMaterialColors(context.state, given.part.colors(), given.color);
}

void material(Context& context, GLenum face, const Parameter& parameter) {
  const MaterialPart part{face, parameter.name()};
  if (!isFace(face) || part.colors() == 0) return gate<CommandKind::InBlock, materialNumbers>(context, face, parameter);
  const DisplayList::Paint given{part, parameter.color()};
  if (context.compiler) context.compiler->paint(given);
  if (context.executes()) paint(context, given);
}

void getMaterial(Context& context, GLenum face, GLenum name, const Answer& answer) {
  if (face != GL_FRONT && face != GL_BACK) return context.invalidEnum(face);
  settleColorMaterial(context.state);
  const Material& source = context.state.materials[face == GL_FRONT ? kFront : kBack];
  if (name == GL_SHININESS) return answer.give(source.shininess);
  if (name == GL_COLOR_INDEXES) return answer.give(source.colorIndexes);
  const Mask colors = materialMask(GL_FRONT, name);
  if (!std::has_single_bit(colors)) return context.invalidEnum(name);
  answer.write(scaledValues(source.colors[std::countr_zero(colors)]));
}

void colorMaterial(Context& context, GLenum face, GLenum mode) {
  if (!isFace(face)) return context.invalidEnum(face);
  if (materialMask(face, mode) == 0) return context.invalidEnum(mode);
  settleColorMaterial(context.state);
  context.set(context.state.colorMaterialFace, face);
  context.set(context.state.colorMaterialMode, mode);
}

void shadeModel(Context& context, GLenum mode) {
  if (mode != GL_FLAT && mode != GL_SMOOTH) return context.invalidEnum(mode);
  context.set(context.state.shadeModel, mode);
}

void fog(Context& context, const Parameter& parameter) {
  State& state = context.state;
  switch (parameter.name()) {
    case GL_FOG_MODE: return setChoice(context, state.fogMode, parameter, {GL_LINEAR, GL_EXP, GL_EXP2});
    case GL_FOG_COORD_SRC: return setChoice(context, state.fogSource, parameter, {GL_FOG_COORD, GL_FRAGMENT_DEPTH});
    case GL_FOG_DENSITY: return setNumber(context, state.fogDensity, parameter, !(parameter.number() < 0));
    case GL_FOG_START: return context.set(state.fogStart, parameter.number());
    case GL_FOG_END: return context.set(state.fogEnd, parameter.number());
    case GL_FOG_INDEX: return context.set(state.fogIndex, parameter.number());
    case GL_FOG_COLOR: return context.set(state.fogColor, parameter.color());
    default: return context.invalidEnum(parameter.givenName());
  }
}

}  // namespace legacygl::commands
