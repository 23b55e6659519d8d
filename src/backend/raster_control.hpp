// The fixed state that a core profile still has, and the sending of its changes.
#pragma once

#include <atomic>

#include "backend/driver.hpp"
#include "state/indexed_state.hpp"

namespace legacygl {

/// Has no padding, so that two compare as bytes.
struct RasterState {
  /// Bits of `switches`.
  enum Switch : std::uint8_t {
    kBlend,
    kLogicOp,
    kDither,
    kDepthTest,
    kStencilTest,
    kScissorTest,
    kCull,
    kOffset,
    kPolygonSmooth,
    kLineSmooth,
    kMultisample,
    kAlphaToCoverage,
    kAlphaToOne,
    kSampleCoverage,
    kSrgb,
    kDepthClamp,
    kOffsetLine,
    kOffsetPoint,
    kShaderPointSize,
    kClipDistance0,
    // The rest are no capabilities of the driver's.
    kIndexedOutputs = kClipDistance0 + kMaxClipPlanes,  ///< The program's blending, masks and scissors by index.
    kIndexedViewports,
    kNoPoints,  ///< So the state of points may stay as it is.
  };

  Mask switches = 0;
  Box viewport;
  Vec2 depthRange{0, 1};
  Flags4 colorMask{true, true, true, true};
  GLenum frontFace = GL_CCW;
  GLenum polygonMode = GL_FILL;
  GLenum provokingVertex = GL_LAST_VERTEX_CONVENTION;
  EnumPair clipControl{GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE};
  float lineWidth = 1;
  float pointSize = 1;
  GLenum spriteOrigin = GL_UPPER_LEFT;

  // Each of these counts only while its switch is on.
  Box scissor{};
  std::array<GLenum, 4> blendFactors{};
  EnumPair blendEquations{};
  Vec4 blendColor{0};
  GLenum logicOp = 0;
  GLenum depthFunc = 0;
  GLuint depthMask = 0;
  std::array<StencilFace, 2> stencil{};
  GLenum cullFace = 0;
  Vec3 offset{0};
  Vec2 coverage{0};

  bool on(Switch which) const { return has(switches, which); }
  void turn(Switch which, bool value) { switches = value ? switches | bit(which) : switches & ~bit(which); }
};

struct ClearValues {
  Vec4 color;
  double depth;
  int stencil;
};

class RasterControl {
 public:
  explicit RasterControl(Driver& driver) : gl_(driver) {}

  /// Sends what differs from the driver's state and has an effect.
  void apply(const RasterState& wanted) { send(wanted, wanted.switches); }
  /// Sends all of the state as the program has set it. `holdsPrograms` is then true until something else is sent.
  void applyPrograms(const RasterState& wanted) {
    noteStencilUse();  // The program's call may clear or copy.
    send(wanted, ~Mask{0});
    holdsPrograms_ = true;
  }
  const RasterState& sent() const { return sent_; }
  bool holdsPrograms() const { return holdsPrograms_; }

  /// Tells what the driver's state is: at the start, and after the host has set it directly.
  void assume(const RasterState& actual) { sent_ = actual; }
  /// The driver has sized the viewport and the scissor box to a drawable.
  void forgetBoxes() {
    sent_.viewport = sent_.scissor = {0, 0, -1, -1};
    holdsPrograms_ = false;
  }
  /// What the indexed switches stand for.
  void setIndexed(const IndexedState& indexed);

  /// Whether any context of the process may have written a stencil value. Windows are shared between them.
  static bool stencilIsUsed() { return stencilUsed.load(std::memory_order_relaxed); }
  static void noteStencilUse() {
    if (!stencilIsUsed()) stencilUsed = true;
  }

  /// Obeys the scissor and the masks of `state`.
  void clear(const RasterState& state, GLbitfield buffers, const ClearValues& values);
  /// Call after `clear`, which leaves a draw buffer of integers undefined.
  void clearIntegers(int drawBuffer, bool isSigned, const Vec4& bits);
  void setClearValues(GLbitfield buffers, const ClearValues& values);
  /// For a capability that we do not keep.
  void enableForProgram(GLenum capability, bool on);

 private:
  void send(const RasterState& wanted, Mask relevant);
  void sendSwitches(Mask wanted);
  void sendValues(const RasterState& wanted, Mask relevant);
  void sendIndexed(const RasterState& wanted);
  void undoIndexed();

  static inline std::atomic<bool> stencilUsed = false;

  Driver& gl_;
  RasterState sent_;
  bool holdsPrograms_ = false;
  IndexedState indexed_;
  std::optional<RasterState> underIndexed_;  ///< The state that `indexed_` was last sent on top of.
};

}  // namespace legacygl
