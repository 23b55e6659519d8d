#include "pipeline/draw_state.hpp"

#include "geometry/clipper.hpp"
#include "pipeline/texture_key.hpp"

namespace legacygl {
namespace {

using enum RasterState::Switch;

bool shaderDoesLogicOp(const DrawingState& drawing) {
  const State& state = drawing.state;
  return !drawing.limits.can.desktop && state.colorLogicOp && state.logicOp != GL_COPY &&
         drawing.drawFramebuffer->traits.fixedPoint;
}

/// Zeroes the values whose switches are off, so that changing them ends no batch.
void dropUnused(RasterState& raster, const Abilities& can) {
  if (!can.desktop && raster.on(kLogicOp)) raster.switches &= ~(bit(kBlend) | bit(kDither));
  if (raster.on(kIndexedOutputs)) return;
  const auto keepIf = [&](RasterState::Switch owner, auto&... values) {
    if (!raster.on(owner)) ((values = {}), ...);
  };
  keepIf(kScissorTest, raster.scissor);
  keepIf(kBlend, raster.blendFactors, raster.blendEquations, raster.blendColor);
  keepIf(kLogicOp, raster.logicOp);
  keepIf(kDepthTest, raster.depthFunc, raster.depthMask);
  keepIf(kStencilTest, raster.stencil);
  keepIf(kCull, raster.cullFace);
  if (!raster.on(kOffsetLine) && !raster.on(kOffsetPoint)) keepIf(kOffset, raster.offset);
  keepIf(kSampleCoverage, raster.coverage);
}

float driversLineWidth(const DrawingState& drawing) {
  return drawing.limits.lineWidth > 1 ? std::min(drawing.state.lineWidth, drawing.limits.lineWidth) : 1;
}

RasterState rasterStateFor(const DrawingState& drawing, DrawKind kind, const ShadingKey& key) {
  const State& state = drawing.state;
  RasterState raster = plainRasterState(state);
  // The driver's own primitives all get the same state, and it spares itself a change between them.
  const bool madeOfQuads = kind > DrawKind::Triangles;
  if (madeOfQuads) {
    raster.switches &= ~(bit(kCull) | bit(kOffset) | bit(kPolygonSmooth) | bit(kLineSmooth) | bit(kIndexedViewports));
    raster.stencil[kBack] = raster.stencil[kFront];
  }
  const bool facesMatter =
      state.cull || key.twoSided || key.executable != 0 || !sameBytes(raster.stencil[kFront], raster.stencil[kBack]);
  if (madeOfQuads || !facesMatter) raster.frontFace = GL_CCW;
  if (kind == DrawKind::Lines) raster.lineWidth = driversLineWidth(drawing);
  raster.turn(kind == DrawKind::Points ? kShaderPointSize : kNoPoints, true);
  if (kind == DrawKind::Points && (state.pointSprite || key.executable != 0)) raster.spriteOrigin = state.spriteOrigin;
  raster.switches |= Mask{key.clipPlanes} << kClipDistance0;
  dropUnused(raster, drawing.limits.can);
  return raster;
}

void setUpFog(const DrawingState& drawing, DrawState& draw) {
  const State& state = drawing.state;
  draw.uniforms.fogColor = drawing.asClamped(state.fogColor);
  if (state.fogMode == GL_LINEAR) {
    const float scale = state.fogEnd == state.fogStart ? 1 : 1 / (state.fogEnd - state.fogStart);
    draw.key.fog = FogMode::Linear;
    draw.uniforms.fog = {-scale, state.fogEnd * scale, 0, 0};
  } else {
    draw.key.fog = state.fogMode == GL_EXP ? FogMode::Exp : FogMode::Exp2;
    draw.uniforms.fog.z = state.fogDensity;
  }
}

void setUpAlphaTest(const DrawingState& drawing, DrawState& draw) {
  const ChannelBits& bits = drawing.drawFramebuffer->traits.bits;
  const float steps = std::max(bits[0], bits[3]) > 8 ? 65535 : 255;
  // The low bits of GL_NEVER to GL_ALWAYS say which of less, equal and greater pass.
  draw.key.alphaFails = ~drawing.state.alphaFunc & 7U;
  const float reference = drawing.state.alphaRef;
  const bool exact = draw.key.clamp == FragmentClamp::Never;
  draw.uniforms.alphaTest = {exact ? reference : std::nearbyint(saturate(reference) * steps), steps, 0, 0};
}

void setUpFixedFragments(const DrawingState& drawing, Mask units, DrawState& draw) {
  const State& state = drawing.state;
  for (const int unit : Bits(units)) {
    draw.textures[unit] = drawing.activeTexture(unit);
    const SamplingTraits sampling = drawing.textures[unit].sampling(draw.textures[unit]->target());
    draw.key.units[unit] = makeUnitKey(state.units[unit], unit, sampling, units, drawing.limits.can);
    const GLenum mode = state.units[unit].mode;
    if (mode == GL_BLEND || mode == GL_COMBINE) {
      draw.uniforms.environmentColors[unit] = drawing.asClamped(state.units[unit].color);
    }
    draw.uniforms.lodBiases[unit / 4][unit % 4] = state.units[unit].lodBias;
  }
  if (state.fog) setUpFog(drawing, draw);
}

/// Starts afresh with what applies to every fragment.
void setUpFragments(const DrawingState& drawing, Mask units, DrawState& draw) {
  const State& state = drawing.state;
  const ShaderTraits& shader = drawing.shader;
  const FramebufferTraits& buffers = drawing.drawFramebuffer->traits;
  draw.holdsAttributes = false;
  draw.key = {};
  draw.uniforms = {};
  draw.textures = {};
  draw.sieve.reset();
  draw.key.textureUnits = static_cast<std::uint8_t>(units);
  if (!shader.shadesFragments || shader.writesFragColor) {
    draw.key.colorBuffers = std::max(drawing.drawFramebuffer->drawnBufferCount(), 1);
  }
  if (!drawing.clamps(state.clampFragmentColor)) {
    draw.key.clamp = FragmentClamp::Never;
  } else if (buffers.fixedPoint ? drawing.executable && !shader.native : !buffers.integerColors) {
    // A fixed-point buffer clamps by itself. But llvmpipe 22 has a shortcut for rectangles whose shader only moves and
    // multiplies, which mixes up channels, and our triangles would lead it there.
    draw.key.clamp = FragmentClamp::Always;
  }
  if (shader.shadesFragments) {
    draw.key.executable = shader.serial;
    if (shader.readsFog) draw.key.fog = FogMode::Linear;
  } else {
    setUpFixedFragments(drawing, units, draw);
  }
  if (state.alphaTest && state.alphaFunc != GL_ALWAYS && !buffers.integerColors) setUpAlphaTest(drawing, draw);
  if (shaderDoesLogicOp(drawing)) {
    draw.key.logicOp = static_cast<std::uint16_t>(state.logicOp);
    draw.key.copiesDestination = copiesDestination(drawing);
  }
}

void setUpPoints(const DrawingState& drawing, const VertexSetup& setup, DrawState& draw) {
  const State& state = drawing.state;
  const ViewportTransform viewport = ViewportTransform::of(state);
  const PointStyle smooth = drawing.limits.hardSmoothPoints ? PointStyle::Round : PointStyle::Smooth;
  draw.key.points = state.pointSmooth ? smooth : PointStyle::Snapped;
  // Snapping would move the position that transform feedback records.
  const bool recorded = !state.pointSmooth && drawing.shader.shadesVertices && !drawing.shader.batchable;
  if (state.pointSprite || recorded || drawing.multisampling()) draw.key.points = PointStyle::Exact;
  if (state.pointSprite) draw.key.replacedCoords = state.replacedCoords & draw.key.textureUnits;
  draw.key.flipsPointCoord = !drawing.limits.can.desktop && state.spriteOrigin == GL_LOWER_LEFT;
  draw.key.attenuatePoints = setup.key.attenuatePoints;
  draw.key.fadePoints =
      drawing.multisampling() && (setup.key.attenuatePoints || state.pointSize < state.pointFadeThreshold);
  draw.uniforms.point = {state.pointSize, state.pointSizeMin,
                         std::min(state.pointSizeMax, drawing.limits.pointSizes[1]),
                         draw.key.fadePoints ? state.pointFadeThreshold : 0};
  draw.uniforms.viewport = {Vec2(viewport.scale), Vec2(viewport.centre)};
}

/// A modern shader's points are the driver's own, and so are those that a later stage makes or that are fed back.
bool leavesPointsToDriver(const DrawingState& drawing) {
  const ShaderTraits& shader = drawing.shader;
  const bool shaped =
      drawing.state.pointSmooth || (drawing.state.pointSprite && (drawing.state.replacedCoords & shader.readTexCoords));
  return shader.hasLaterStages || (!shader.batchable && !shaped && shader.shadesFragments);
}

void setUpShadedVertices(const DrawingState& drawing, const VertexSetup& setup, DrawState& draw) {
  draw.holdsAttributes = true;
  draw.key.executable = drawing.shader.serial;
  draw.layout = VertexLayout(setup.inputs);
  draw.raster = programsRasterState(drawing);
  if (draw.key.points != PointStyle::None) draw.raster.turn(kShaderPointSize, true);
  dropUnused(draw.raster, drawing.limits.can);
}

/// Only a line's centre is clipped, so its width may reach out of the viewport. Doubling rounds nothing.
Box widened(const Box& viewport, const DriverLimits& limits) {
  const auto [x, y, width, height] = viewport;
  const bool fits = 2 * width <= limits.viewport[0] && 2 * height <= limits.viewport[1];
  return fits ? Box{x - width / 2, y - height / 2, 2 * width, 2 * height} : viewport;
}

void setUpRibbons(const DrawingState& drawing, DrawState& draw) {
  const State& state = drawing.state;
  const ViewportTransform view = ViewportTransform::of(state);
  const Box wider = widened(state.viewport, drawing.limits);
  const Vec2 offCentre = Vec2(view.centre) - Vec2(wider.x, wider.y) - Vec2(wider.width, wider.height) / 2.0F;
  draw.key.ribbons = state.lineSmooth || drawing.multisampling() ? RibbonStyle::Rectangular : RibbonStyle::Aliased;
  draw.key.clipPlanes = 0xF;  // The sides of the view.
  draw.uniforms.point = {effectiveLineWidth(drawing), wider == state.viewport ? 1.0F : 0.5F, offCentre};
  draw.uniforms.viewport = {Vec2(view.scale), Vec2(view.centre)};
}

/// A GPU drops what cannot show faster than we could. llvmpipe sets up and rasterises nearly all of it.
std::optional<Sieve::Raster> sieveFor(const DrawingState& drawing, const RasterState& raster, Topology topology) {
  if (!drawing.limits.rasterisesBesideUs || drawing.executable || drawing.primitivesAreCounted) return std::nullopt;
  const bool usual = drawing.drawFramebuffer->traits.samples == 0 && !raster.on(kPolygonSmooth) &&
                     !raster.on(kIndexedViewports) && raster.clipControl == RasterState().clipControl;
  if (!usual) return std::nullopt;
  const float winding = (raster.cullFace == GL_BACK) == (raster.frontFace == GL_CCW) ? 1 : -1;
  return Sieve::Raster{topology, raster.viewport, drawing.limits.subpixelBits, !raster.on(kDepthClamp),
                       raster.on(kCull) ? winding : 0};
}

}  // namespace

Mask activeTextureUnits(const DrawingState& drawing) {
  if (drawing.shader.shadesFragments) return drawing.shader.readTexCoords;
  Mask units = 0;
  for (int unit = 0; unit < kMaxTextureUnits; ++unit) units |= drawing.activeTexture(unit) ? bit(unit) : 0;
  return units;
}

bool copiesDestination(const DrawingState& drawing) {
  return shaderDoesLogicOp(drawing) && !drawing.limits.can.framebufferFetch;
}

RasterState plainRasterState(const State& s) {
  const std::array switches{
      s.blend,      s.colorLogicOp,   s.dither,          s.depthTest,  s.stencilTest, s.scissorTest,
      s.cull,       s.offsetFill,     s.polygonSmooth,   s.lineSmooth, s.multisample, s.alphaToCoverage,
      s.alphaToOne, s.sampleCoverage, s.framebufferSrgb, s.depthClamp};
  RasterState raster{
      .viewport = s.viewport,
      .depthRange = {s.depthRange[0], s.depthRange[1]},
      .colorMask = s.colorMask,
      .frontFace = s.frontFace,
      .provokingVertex = s.provokingVertex,
      .clipControl = {s.clipOrigin, s.clipDepthMode},
      .scissor = s.scissor,
      .blendFactors = {s.blendSourceRgb, s.blendDestinationRgb, s.blendSourceAlpha, s.blendDestinationAlpha},
      .blendEquations = {s.blendEquationRgb, s.blendEquationAlpha},
      .blendColor = s.blendColor,
      .logicOp = s.logicOp,
      .depthFunc = s.depthFunc,
      .depthMask = s.depthMask,
      .stencil = {s.stencil[kFront], s.backStencil()},
      .cullFace = s.cullFace,
      .offset = {s.offsetFactor, s.offsetUnits, s.offsetClamp},
      .coverage = {s.coverageValue, s.coverageInvert}};
  for (std::size_t index = 0; index < switches.size(); ++index) raster.switches |= Mask{switches[index]} << index;
  if (s.hasIndexedState) raster.switches |= bit(kIndexedOutputs) | bit(kIndexedViewports);
  return raster;
}

RasterState programsRasterState(const DrawingState& drawing) {
  const State& state = drawing.state;
  RasterState raster = plainRasterState(state);
  raster.polygonMode = state.polygonMode[state.culls(kFront) ? kBack : kFront];
  raster.turn(kOffsetLine, state.offsetLine);
  raster.turn(kOffsetPoint, state.offsetPoint);
  raster.turn(kShaderPointSize, state.programPointSize);
  raster.switches |= state.enabledClipPlanes << kClipDistance0;
  raster.pointSize = state.pointSize;
  raster.spriteOrigin = state.spriteOrigin;
  raster.lineWidth = driversLineWidth(drawing);
  return raster;
}

void makeDrawState(const DrawingState& drawing, const VertexSetup& setup, DrawKind kind, DrawState& result) {
  const State& state = drawing.state;
  const ShaderTraits& shader = drawing.shader;
  const bool shaded = kind >= DrawKind::ShadedPoints;
  if (shaded) kind = static_cast<DrawKind>(static_cast<int>(kind) - static_cast<int>(DrawKind::ShadedPoints));
  setUpFragments(drawing, setup.textureUnits, result);
  result.topology = kind <= DrawKind::Triangles ? static_cast<Topology>(kind) : Topology::Triangles;
  ShadingKey& key = result.key;
  key.colorSum = setup.layout.has(kOutSecondary);
  key.clipPlanes = static_cast<std::uint8_t>(state.enabledClipPlanes);
  const bool usesColors = !shader.shadesFragments || shader.readsColor || shader.readsSecondary;
  key.flat = state.shadeModel == GL_FLAT && usesColors && (kind != DrawKind::Points || shader.hasLaterStages);
  if (kind == DrawKind::Points && !(shaded && leavesPointsToDriver(drawing))) setUpPoints(drawing, setup, result);
  const bool wide = kind == DrawKind::WideLines || kind == DrawKind::Ribbons;
  if (wide && state.lineSmooth && !drawing.multisampling()) key.shape = Shape::SmoothLine;
  if (kind == DrawKind::WideLines) key.clipPlanes = 0;  // The line was clipped before it was widened.
  if (kind == DrawKind::Ribbons) setUpRibbons(drawing, result);
  if (kind == DrawKind::Triangles || shader.hasLaterStages) {
    key.twoSided = setup.key.twoSide && usesColors;
    key.stipple = state.polygonStipple;
    if (key.stipple) result.uniforms.stipple = state.stipplePattern;
  }
  key.reversesDepth = !drawing.limits.can.reversedDepth && state.depthRange[0] > state.depthRange[1];
  if (shaded) return setUpShadedVertices(drawing, setup, result);
  result.layout = setup.layout;
  result.raster = rasterStateFor(drawing, kind, key);
  if (wide) result.raster.viewport = widened(state.viewport, drawing.limits);
  result.sieve = sieveFor(drawing, result.raster, result.topology);
}

void makePixelDrawState(const DrawingState& drawing, Shape shape, DrawState& result) {
  const State& state = drawing.state;
  setUpFragments(drawing, activeTextureUnits(drawing), result);
  ShadingKey& key = result.key;
  key.shape = shape;
  key.flat = true;
  key.colorSum = state.lighting ? state.colorControl == GL_SEPARATE_SPECULAR_COLOR : state.colorSum;
  if (drawing.shader.shadesFragments) key.colorSum = drawing.shader.readsSecondary;
  result.topology = Topology::Triangles;
  result.layout =
      VertexLayout(bit(kOutPosition) | bit(kOutColor) | bit(kOutShapeCoord) | (key.colorSum ? bit(kOutSecondary) : 0) |
                   (key.fog != FogMode::Off ? bit(kOutExtra) : 0) | Mask{key.textureUnits} << kOutTexCoord0);
  result.raster = rasterStateFor(drawing, DrawKind::Bitmaps, key);
  // Pixels are not clipped to the viewport. A power of two keeps their coordinates exact.
  const auto side = static_cast<int>(std::bit_floor(static_cast<unsigned>(drawing.limits.viewport[0])));
  result.raster.viewport = {0, 0, side, side};
  result.raster.depthRange = {0, 1};
  result.raster.clipControl = RasterState().clipControl;
}

}  // namespace legacygl
