// Explains a matrix stack that grows from frame to frame.
#include "views/findings.hpp"
#include "views/text.hpp"
#include "views/view.hpp"

namespace legacygl::views {
namespace {

class StackCheck final : public View {
 public:
  explicit StackCheck(const Context& watched) : View(watched) {
    histories_.push_back({&context.matrices.modelview, GL_MODELVIEW});
    histories_.push_back({&context.matrices.projection, GL_PROJECTION});
    for (const MatrixStack& stack : context.matrices.texture) histories_.push_back({&stack, GL_TEXTURE});
  }

  void ran(const Call& call) override {
    if (call.role != Role::PushMatrix) return;
    for (History& history : histories_) {
      // Finding the caller is slow, so it waits until the stack is under suspicion.
      if (history.growingFrames == 0 || history.mode != context.state.matrixMode) continue;
      history.pushers[history.stack->depth() - 1] = currentCaller();
    }
  }

  void frameEnds() override {
    constexpr int kPatience = 3;
    for (History& history : histories_) {
      const int depth = history.stack->depth();
      const int growth = depth - std::exchange(history.depth, depth);
      history.growingFrames = growth > 0 ? history.growingFrames + 1 : 0;
      if (history.growingFrames != kPatience) continue;
      raise(Finding::UnbalancedStack,
            text("The ", enumText(history.mode, "MatrixMode"), " stack has grown in each of the last ", kPatience,
                 " frames, and is ", depth, " deep after frame ", frame(), "."),
            "Give every glPushMatrix a glPopMatrix, in the same matrix mode.", history.pushers[depth - 1]);
    }
  }

 private:
  struct History {
    const MatrixStack* stack;
    GLenum mode;
    int depth = 1;  ///< When the last frame ended.
    int growingFrames = 0;
    std::array<Caller, kMaxMatrixStackDepth> pushers{};
  };

  std::vector<History> histories_;
};

}  // namespace

std::unique_ptr<View> makeStackCheck(const Context& context) { return std::make_unique<StackCheck>(context); }

}  // namespace legacygl::views
