// GL_FEEDBACK (section 5.3).
#pragma once

#include "geometry/selection.hpp"

namespace legacygl {

class Feedback final : public PrimitiveSink {
 public:
  Feedback(const State& state, const VertexLayout& layout) : state_(state), layout_(layout) {}

  void point(const Vec4* a) override {
    token(GL_POINT_TOKEN);
    vertex(a);
  }
  void line(const Vec4* a, const Vec4* b, bool restartsStipple) override {
    token(restartsStipple ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN);
    for (const Vec4* end : {a, b}) vertex(end);
  }
  void triangle(const Vec4* a, const Vec4* b, const Vec4* c) override {
    token(GL_POLYGON_TOKEN);
    buffer.put(3);
    for (const Vec4* corner : {a, b, c}) vertex(corner);
  }

  void token(GLenum name) { buffer.put(static_cast<float>(name)); }

  /// For glBitmap, glDrawPixels and glCopyPixels.
  void rasterPosition(GLenum name) {
    token(name);
    put(state_.rasterPosition, state_.rasterColor, state_.rasterTexCoords[0]);
  }

  /// Returns the number of values, or -1 after an overflow, and starts over.
  GLint finish() {
    const GLint result = buffer.overflowed() ? -1 : static_cast<GLint>(buffer.count());
    buffer.rewind();
    return result;
  }

  ResultBuffer<GLfloat> buffer;
  GLenum type = GL_2D;

 private:
  void vertex(const Vec4* finished) {
    put({ViewportTransform::of(state_).toWindow(*finished), finished->w}, finished[layout_.slot(kOutColor)],
        finished[layout_.slot(kOutTexCoord0)]);
  }

  void put(const Vec4& window, const Vec4& color, const Vec4& texCoord) {
    const auto putFirst = [this](int count, const Vec4& vector) {
      for (int i = 0; i < count; ++i) buffer.put(vector[i]);
    };
    putFirst(2 + int{type != GL_2D} + int{type == GL_4D_COLOR_TEXTURE}, window);
    if (type >= GL_3D_COLOR) putFirst(4, color);
    if (type >= GL_3D_COLOR_TEXTURE) putFirst(4, texCoord);
  }

  const State& state_;
  const VertexLayout& layout_;
};

}  // namespace legacygl
