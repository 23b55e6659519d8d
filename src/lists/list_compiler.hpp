// Builds a display list. Runs of whole blocks become meshes; everything else is kept call by call.
#pragma once

#include <optional>

#include "geometry/array_fetch.hpp"
#include "lists/display_list.hpp"
#include "lists/mesh_builder.hpp"

namespace legacygl {

class ListCompiler {
 public:
  ListCompiler(GLuint name, GLenum mode) : name_(name), mode_(mode) {}

  GLuint name() const { return name_; }
  GLenum mode() const { return mode_; }
  bool executes() const { return mode_ == GL_COMPILE_AND_EXECUTE; }
  /// The list has a glBegin that it has not ended.
  bool inBlock() const { return inBlock_; }

  void begin(Primitive primitive);
  /// The position makes a vertex.
  void set(Attribute attribute, const Vec4& value);
  void paint(const DisplayList::Paint& paint);
  void end();
  /// Copies the elements now.
  void drawArrays(const ArrayState& arrays, const ArrayDraw& draw, SignedRule rule);
  void call(DisplayList::Call call);

  std::shared_ptr<DisplayList> finish();

 private:
  void addVertex(Mask attributes, const AttributeValues& values);
  void paintOpenVertices(const Vec4& color);
  void finishMesh();
  DisplayList::Step stepFor(int attribute, const Vec4& value) const;
  void settle();

  GLuint name_;
  GLenum mode_;
  std::shared_ptr<DisplayList> list_ = std::make_shared<DisplayList>();
  std::optional<MeshBuilder> mesh_;
  std::optional<Primitive> block_;  ///< Open, and so far fit to be part of a mesh.
  bool inBlock_ = false;

  AttributeValues values_{};
  Mask known_ = 0;                               ///< Set since the last call, which might have changed any of them.
  Mask unsent_ = 0;                              ///< Set since the last step.
  std::optional<DisplayList::Paint> lastPaint_;  ///< Since the last call.
  bool paintedSinceVertex_ = false;
};

}  // namespace legacygl
