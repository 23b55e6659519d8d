// The matrix stacks.
#pragma once

#include <array>

#include "state/limits.hpp"
#include "state/math.hpp"

namespace legacygl {

class MatrixStack {
 public:
  MatrixStack() : MatrixStack(kMaxTextureStackDepth) {}
  explicit MatrixStack(int maxDepth) : maxDepth_(maxDepth) { entries_[0] = Mat4(1); }

  Mat4& top() { return entries_[depth_ - 1]; }
  const Mat4& top() const { return entries_[depth_ - 1]; }
  int depth() const { return depth_; }

  /// False if the stack is full.
  bool push() {
    if (depth_ == maxDepth_) return false;
    entries_[depth_] = top();
    ++depth_;
    return true;
  }

  /// False if only one matrix is left.
  bool pop() {
    if (depth_ == 1) return false;
    --depth_;
    return true;
  }

 private:
  std::array<Mat4, kMaxMatrixStackDepth> entries_{};
  int depth_ = 1;
  int maxDepth_;
};

struct Matrices {
  MatrixStack modelview{kMaxMatrixStackDepth};
  MatrixStack projection{kMaxMatrixStackDepth};
  std::array<MatrixStack, kMaxTextureUnits> texture;
};

}  // namespace legacygl
