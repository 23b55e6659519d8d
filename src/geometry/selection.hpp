// GL_SELECT (section 5.2).
#pragma once

#include <span>
#include <vector>

#include "geometry/clipper.hpp"

namespace legacygl {

/// The program's buffer for selection or feedback. What does not fit is dropped, and remembered.
template <typename T>
class ResultBuffer {
 public:
  void assign(std::span<T> storage) {
    storage_ = storage;
    assigned_ = true;
    rewind();
  }
  void put(T value) {
    if (count_ < storage_.size()) storage_[count_] = value;
    ++count_;
  }
  void rewind() { count_ = 0; }

  bool assigned() const { return assigned_; }
  bool overflowed() const { return count_ > storage_.size(); }
  std::size_t count() const { return count_; }
  std::span<T> storage() const { return storage_; }

 private:
  std::span<T> storage_;
  std::size_t count_ = 0;
  bool assigned_ = false;
};

class Selection final : public PrimitiveSink {
 public:
  explicit Selection(const State& state) : state_(state) {}

  void point(const Vec4* a) override { hitAt(ViewportTransform::of(state_).toWindow(*a).z); }
  void line(const Vec4* a, const Vec4* b, bool /*restartsStipple*/) override {
    for (const Vec4* vertex : {a, b}) point(vertex);
  }
  void triangle(const Vec4* a, const Vec4* b, const Vec4* c) override {
    for (const Vec4* vertex : {a, b, c}) point(vertex);
  }

  void hitAt(float depth) {
    hit_ = true;
    nearest_ = std::min(nearest_, saturate(depth));
    farthest_ = std::max(farthest_, saturate(depth));
  }

  /// The name stack, to be changed. Writes the hit under the present names first.
  std::vector<GLuint>& editNames() {
    writeHit();
    return names_;
  }
  std::size_t depth() const { return names_.size(); }

  /// Returns the number of hits, or -1 after an overflow, and starts over.
  GLint finish() {
    editNames().clear();
    const GLint result = buffer.overflowed() ? -1 : hits_;
    buffer.rewind();
    hits_ = 0;
    return result;
  }

  ResultBuffer<GLuint> buffer;

 private:
  void writeHit() {
    if (!hit_) return;
    buffer.put(static_cast<GLuint>(names_.size()));
    for (const double z : {nearest_, farthest_}) buffer.put(roundTo<GLuint>(z * std::numeric_limits<GLuint>::max()));
    for (const GLuint name : names_) buffer.put(name);
    ++hits_;
    hit_ = false;
    nearest_ = 1;
    farthest_ = 0;
  }

  const State& state_;
  std::vector<GLuint> names_;
  GLint hits_ = 0;
  bool hit_ = false;
  float nearest_ = 1;
  float farthest_ = 0;
};

}  // namespace legacygl
