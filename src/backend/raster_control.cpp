#include "backend/raster_control.hpp"

#include <glad/gl.h>

#include <tuple>

namespace legacygl {
namespace {

using enum RasterState::Switch;

constexpr int kFirstClipSwitch = RasterState::kClipDistance0;
constexpr Mask kDriversSwitches = bit(kIndexedOutputs) - 1;
constexpr Mask kOffsetSwitches = bit(kOffset) | bit(kOffsetLine) | bit(kOffsetPoint);
constexpr std::array<GLenum, kFirstClipSwitch> kCapabilities{GL_BLEND,
                                                             GL_COLOR_LOGIC_OP,
                                                             GL_DITHER,
                                                             GL_DEPTH_TEST,
                                                             GL_STENCIL_TEST,
                                                             GL_SCISSOR_TEST,
                                                             GL_CULL_FACE,
                                                             GL_POLYGON_OFFSET_FILL,
                                                             GL_POLYGON_SMOOTH,
                                                             GL_LINE_SMOOTH,
                                                             GL_MULTISAMPLE,
                                                             GL_SAMPLE_ALPHA_TO_COVERAGE,
                                                             GL_SAMPLE_ALPHA_TO_ONE,
                                                             GL_SAMPLE_COVERAGE,
                                                             GL_FRAMEBUFFER_SRGB,
                                                             GL_DEPTH_CLAMP,
                                                             GL_POLYGON_OFFSET_LINE,
                                                             GL_POLYGON_OFFSET_POINT,
                                                             GL_PROGRAM_POINT_SIZE};

void sendStencil(const GladGLContext& gl, GLenum face, const StencilFace& stencil) {
  gl.StencilFuncSeparate(face, stencil.function, stencil.reference, stencil.valueMask);
  gl.StencilOpSeparate(face, stencil.operations[0], stencil.operations[1], stencil.operations[2]);
  gl.StencilMaskSeparate(face, stencil.writeMask);
}

/// Calls `send(index, value)` if the field has values.
template <typename Field, typename Send>
void forEachIndex(const Field& field, Send send) {
  for (GLuint index = 0; field && index < field->size(); ++index) send(index, (*field)[index]);
}

}  // namespace

void RasterControl::send(const RasterState& wanted, Mask relevant) {
  holdsPrograms_ = false;
  if (wanted.on(kStencilTest)) noteStencilUse();
  if (underIndexed_) [[unlikely]] {
    if (sameBytes(*underIndexed_, wanted)) return;
    undoIndexed();
  }
  const Mask kept = wanted.on(kNoPoints) ? bit(kShaderPointSize) : 0;
  sendSwitches((wanted.switches & ~kept) | (sent_.switches & kept));
  const bool indexed = wanted.on(kIndexedOutputs) || wanted.on(kIndexedViewports);
  sendValues(wanted, indexed ? ~Mask{0} : relevant);
  if (indexed) sendIndexed(wanted);
}

void RasterControl::sendSwitches(Mask wanted) {
  for (const int index : Bits((wanted ^ sent_.switches) & kDriversSwitches)) {
    const GLenum capability =
        index < kFirstClipSwitch ? kCapabilities[index] : GL_CLIP_DISTANCE0 + index - kFirstClipSwitch;
    if (gl_.hasState(capability)) (has(wanted, index) ? gl_->Enable : gl_->Disable)(capability);
  }
  sent_.switches = wanted;
}

void RasterControl::sendValues(const RasterState& wanted, Mask relevant) {
  const GladGLContext& gl = *gl_;
  const auto changed = [&](auto field) {
    const bool differs = !sameBytes(sent_.*field, wanted.*field);
    if (differs) sent_.*field = wanted.*field;
    return differs;
  };
  const auto due = [&](RasterState::Switch owner, auto field) { return has(relevant, owner) && changed(field); };
  using R = RasterState;
  const R& w = wanted;
  if (changed(&R::viewport)) gl.Viewport(w.viewport.x, w.viewport.y, w.viewport.width, w.viewport.height);
  const bool desktop = gl_.can().desktop;
  if (changed(&R::depthRange)) {
    Vec2 range = w.depthRange;
    if (range.x > range.y && !gl_.can().reversedDepth) std::swap(range.x, range.y);  // The shader turns the depth.
    desktop ? gl.DepthRange(range.x, range.y) : gl.DepthRangef(range.x, range.y);
  }
  if (changed(&R::colorMask)) gl.ColorMask(w.colorMask[0], w.colorMask[1], w.colorMask[2], w.colorMask[3]);
  if (changed(&R::frontFace)) gl.FrontFace(w.frontFace);
  if (changed(&R::polygonMode) && desktop) gl.PolygonMode(GL_FRONT_AND_BACK, w.polygonMode);
  if (changed(&R::provokingVertex)) gl.ProvokingVertex(w.provokingVertex);
  if (changed(&R::clipControl)) std::apply(gl.ClipControl, w.clipControl);
  if (changed(&R::lineWidth)) gl.LineWidth(w.lineWidth);
  if (!w.on(kNoPoints) && changed(&R::pointSize) && desktop) gl.PointSize(w.pointSize);
  if (!w.on(kNoPoints) && changed(&R::spriteOrigin) && desktop) {
    gl.PointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, static_cast<GLint>(w.spriteOrigin));
  }
  if (due(kScissorTest, &R::scissor)) gl.Scissor(w.scissor.x, w.scissor.y, w.scissor.width, w.scissor.height);
  if (due(kBlend, &R::blendFactors)) std::apply(gl.BlendFuncSeparate, w.blendFactors);
  if (due(kBlend, &R::blendEquations)) {
    // The advanced equations have no separate form.
    const auto [rgb, alpha] = w.blendEquations;
    rgb == alpha ? gl.BlendEquation(rgb) : gl.BlendEquationSeparate(rgb, alpha);
  }
  if (due(kBlend, &R::blendColor)) gl.BlendColor(w.blendColor.r, w.blendColor.g, w.blendColor.b, w.blendColor.a);
  if (due(kLogicOp, &R::logicOp) && desktop) gl.LogicOp(w.logicOp);
  if (due(kDepthTest, &R::depthFunc)) gl.DepthFunc(w.depthFunc);
  if (due(kDepthTest, &R::depthMask)) gl.DepthMask(w.depthMask);
  if (due(kStencilTest, &R::stencil)) {
    const bool alike = sameBytes(w.stencil[kFront], w.stencil[kBack]);
    sendStencil(gl, alike ? GL_FRONT_AND_BACK : GL_FRONT, w.stencil[kFront]);
    if (!alike) sendStencil(gl, GL_BACK, w.stencil[kBack]);
  }
  if (due(kCull, &R::cullFace)) gl.CullFace(w.cullFace);
  if ((relevant & kOffsetSwitches) != 0 && changed(&R::offset)) {
    const Vec3& offset = w.offset;
    offset.z != 0 ? gl.PolygonOffsetClamp(offset.x, offset.y, offset.z) : gl.PolygonOffset(offset.x, offset.y);
  }
  if (due(kSampleCoverage, &R::coverage)) gl.SampleCoverage(w.coverage.x, w.coverage.y != 0);
}

void RasterControl::setIndexed(const IndexedState& indexed) {
  if (underIndexed_) undoIndexed();
  indexed_ = indexed;
  holdsPrograms_ = false;
}

/// Has the next `send` use the plain commands again, which set every index.
void RasterControl::undoIndexed() {
  underIndexed_.reset();
  for (const RasterState::Switch which : {kBlend, kScissorTest}) {
    (sent_.on(which) ? gl_->Enable : gl_->Disable)(kCapabilities[which]);
  }
  const Flags4& mask = sent_.colorMask;
  gl_->ColorMask(mask[0], mask[1], mask[2], mask[3]);
  forgetBoxes();
  sent_.depthRange = Vec2(-1);
  sent_.blendFactors.fill(~0U);
  sent_.blendEquations.fill(~0U);
}

void RasterControl::sendIndexed(const RasterState& wanted) {
  underIndexed_ = wanted;
  const GladGLContext& gl = *gl_;
  if (wanted.on(kIndexedViewports)) {
    forEachIndex(indexed_.viewport, [&](GLuint i, const Vec4& box) { gl.ViewportIndexedfv(i, &box.x); });
    forEachIndex(indexed_.depthRange,
                 [&](GLuint i, const Range& range) { gl.DepthRangeIndexed(i, range[0], range[1]); });
  }
  if (!wanted.on(kIndexedOutputs)) return;
  forEachIndex(indexed_.blend, [&](GLuint i, bool on) { (on ? gl.Enablei : gl.Disablei)(GL_BLEND, i); });
  forEachIndex(indexed_.scissorTest, [&](GLuint i, bool on) { (on ? gl.Enablei : gl.Disablei)(GL_SCISSOR_TEST, i); });
  forEachIndex(indexed_.colorMask, [&](GLuint i, const Flags4& m) { gl.ColorMaski(i, m[0], m[1], m[2], m[3]); });
  forEachIndex(indexed_.scissor, [&](GLuint i, const Box& b) { gl.ScissorIndexed(i, b.x, b.y, b.width, b.height); });
  forEachIndex(indexed_.blendFactors, [&](GLuint i, const auto& f) {
    (gl.VERSION_4_0 ? gl.BlendFuncSeparatei : gl.BlendFuncSeparateiARB)(i, f[0], f[1], f[2], f[3]);
  });
  forEachIndex(indexed_.blendEquations, [&](GLuint i, const EnumPair& e) {
    if (e[0] == e[1]) return (gl.VERSION_4_0 ? gl.BlendEquationi : gl.BlendEquationiARB)(i, e[0]);
    (gl.VERSION_4_0 ? gl.BlendEquationSeparatei : gl.BlendEquationSeparateiARB)(i, e[0], e[1]);
  });
}

void RasterControl::setClearValues(GLbitfield buffers, const ClearValues& values) {
  if (buffers & GL_COLOR_BUFFER_BIT) gl_->ClearColor(values.color.r, values.color.g, values.color.b, values.color.a);
  if (buffers & GL_DEPTH_BUFFER_BIT) {
    gl_.can().desktop ? gl_->ClearDepth(values.depth) : gl_->ClearDepthf(static_cast<float>(values.depth));
  }
  if (buffers & GL_STENCIL_BUFFER_BIT) gl_->ClearStencil(values.stencil);
}

void RasterControl::clear(const RasterState& state, GLbitfield buffers, const ClearValues& values) {
  send(state, state.switches | bit(kDepthTest) | bit(kStencilTest));
  setClearValues(buffers, values);
  gl_->Clear(buffers);
}

void RasterControl::clearIntegers(int drawBuffer, bool isSigned, const Vec4& bits) {
  isSigned ? gl_->ClearBufferiv(GL_COLOR, drawBuffer, loadUnaligned<std::array<GLint, 4>>(&bits).data())
           : gl_->ClearBufferuiv(GL_COLOR, drawBuffer, loadUnaligned<std::array<GLuint, 4>>(&bits).data());
}

void RasterControl::enableForProgram(GLenum capability, bool on) {
  (on ? gl_.forProgram().Enable : gl_.forProgram().Disable)(capability);
}

}  // namespace legacygl
