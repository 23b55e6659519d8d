#include "lists/list_compiler.hpp"

#include <utility>

namespace legacygl {

void ListCompiler::begin(Primitive primitive) {
  if (!std::exchange(inBlock_, true) && isClassic(primitive)) {
    block_ = primitive;
    return;
  }
  settle();
  list_->steps.emplace_back(DisplayList::Begin{primitive});  // If a block is open, an error when it runs.
}

void ListCompiler::set(Attribute attribute, const Vec4& value) {
  if (attribute == kColorIndex) {  // Its place in a mesh is the material's.
    settle();
    list_->steps.emplace_back(DisplayList::Set{attribute, value});
    return;
  }
  values_[attribute] = value;
  if (attribute != kPosition) {
    known_ |= bit(attribute);
    unsent_ |= bit(attribute);
    return;
  }
  // If an attribute first appears in the middle of a block, the vertices before it take the caller's value.
  const Mask attributes = known_ | bit(kPosition);
  const bool uniform = !mesh_ || mesh_->openElements().empty() || mesh_->attributes() == attributes;
  if (block_ && uniform) return addVertex(attributes, values_);
  settle();
  list_->steps.emplace_back(DisplayList::Set{kPosition, value});
}

void ListCompiler::paint(const DisplayList::Paint& paint) {
  const bool samePart = lastPaint_ && lastPaint_->part == paint.part;
  const bool carried = has(known_, kMaterialColor);
  const bool comesFirst = !mesh_ || mesh_->openElements().empty();
  if (block_ && (samePart || (comesFirst && !carried))) {
    if (!carried && !comesFirst) paintOpenVertices(lastPaint_.value().color);
    values_[kMaterialColor] = paint.color;
    known_ |= bit(kMaterialColor);
    unsent_ |= bit(kMaterialColor);
    paintedSinceVertex_ = true;
  } else {
    settle();
    known_ = 0;
    list_->steps.emplace_back(paint);
  }
  lastPaint_ = paint;
}

/// Moves the open block to a new mesh, whose vertices have a material colour.
void ListCompiler::paintOpenVertices(const Vec4& color) {
  const MeshBuilder& plain = mesh_.value();
  MeshBuilder painted(plain.attributes() | bit(kMaterialColor), topologyOf(block_.value()));
  AttributeValues values;
  values[kMaterialColor] = color;
  for (const std::uint32_t element : plain.openElements()) {
    for (const int attribute : Bits(plain.attributes())) values[attribute] = plain.value(element, attribute);
    painted.addVertex(values);
  }
  finishMesh();
  mesh_ = std::move(painted);
}

void ListCompiler::addVertex(Mask attributes, const AttributeValues& values) {
  const Topology topology = topologyOf(block_.value());
  // The attributes set meanwhile need no steps yet: the next mesh has them.
  if (mesh_ && !mesh_->accepts(attributes, topology)) finishMesh();
  if (!mesh_) mesh_.emplace(attributes, topology);
  mesh_->addVertex(values);
  paintedSinceVertex_ = false;
}

/// Leaves out the vertices that are in no block yet.
void ListCompiler::finishMesh() {
  std::optional<MeshBuilder> mesh = std::exchange(mesh_, std::nullopt);
  if (!mesh || !mesh->hasBlocks()) return;
  if (has(mesh->attributes(), kMaterialColor)) {
    list_->steps.emplace_back(DisplayList::PaintedDraw{lastPaint_.value().part, mesh->finish()});
  } else {
    list_->steps.emplace_back(mesh->finish());
  }
}

void ListCompiler::end() {
  inBlock_ = false;
  if (!block_) {
    settle();
    list_->steps.emplace_back(DisplayList::End{});
  } else if (mesh_ && !mesh_->openElements().empty()) {
    mesh_->endBlock(*block_);
  }
  block_.reset();
  // A vertex shader sees the material that its block began with, so this one must not wait for the next vertex.
  if (std::exchange(paintedSinceVertex_, false)) settle();
}

void ListCompiler::drawArrays(const ArrayState& arrays, const ArrayDraw& draw, SignedRule rule) {
  begin(draw.primitive);
  const Mask sources = arrays.sources() & ~bit(kColorIndex);
  AttributeValues values = values_;
  draw.indices.visit([&](auto elementAt) {
    for (std::size_t i = 0; i < draw.count; ++i) {
      for (const int attribute : Bits(sources)) {
        fetchElements(arrays.source(attribute), rule, {elementAt(i), 1}, &values[attribute]);
      }
      if (block_) {
        addVertex(known_ | sources, values);
        continue;
      }
      for (const int attribute : Bits(sources & ~bit(kPosition))) {
        set(static_cast<Attribute>(attribute), values[attribute]);
      }
      set(kPosition, values[kPosition]);
    }
  });
  end();
}

void ListCompiler::call(DisplayList::Call call) {
  settle();
  known_ = 0;
  lastPaint_.reset();
  list_->steps.emplace_back(std::move(call));
}

DisplayList::Step ListCompiler::stepFor(int attribute, const Vec4& value) const {
  if (attribute == kMaterialColor) return DisplayList::Paint{lastPaint_.value().part, value};
  return DisplayList::Set{static_cast<Attribute>(attribute), value};
}

/// Turns all that is pending into steps. An open block goes on call by call.
void ListCompiler::settle() {
  std::vector<DisplayList::Step> loose;
  if (block_) loose.emplace_back(DisplayList::Begin{*block_});
  block_.reset();
  if (mesh_) {
    const Mask attributes = mesh_->attributes() & ~bit(kPosition);
    for (const std::uint32_t element : mesh_->openElements()) {
      for (const int attribute : Bits(attributes)) {
        loose.push_back(stepFor(attribute, mesh_->value(element, attribute)));
      }
      loose.push_back(stepFor(kPosition, mesh_->value(element, kPosition)));
    }
  }
  finishMesh();
  std::ranges::move(loose, std::back_inserter(list_->steps));
  for (const int attribute : Bits(std::exchange(unsent_, 0))) {
    list_->steps.push_back(stepFor(attribute, values_[attribute]));
  }
}

std::shared_ptr<DisplayList> ListCompiler::finish() {
  settle();
  return std::move(list_);
}

}  // namespace legacygl
