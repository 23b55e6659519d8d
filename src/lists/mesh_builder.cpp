#include "lists/mesh_builder.hpp"

#include <string_view>

#include <glm/common.hpp>

#include "geometry/assembly.hpp"

namespace legacygl {

MeshBuilder::MeshBuilder(Mask attributes, Topology topology)
    : vertexBytes_(std::popcount(attributes) * sizeof(Vec4)), table_(64) {
  mesh_->attributes = attributes;
  mesh_->layout = VertexLayout(attributes);
  mesh_->topology = topology;
}

std::uint32_t& MeshBuilder::slotFor(const std::byte* vertex) {
  const std::byte* stored = mesh_->vertices.bytes.data();
  for (std::size_t at = std::hash<std::string_view>()({reinterpret_cast<const char*>(vertex), vertexBytes_});; ++at) {
    std::uint32_t& slot = table_[at & (table_.size() - 1)];
    if (slot == 0 || std::memcmp(stored + (slot - 1) * vertexBytes_, vertex, vertexBytes_) == 0) return slot;
  }
}

void MeshBuilder::growTable() {
  table_.assign(table_.size() * 4, 0);
  for (std::uint32_t i = 0; i < mesh_->vertexCount; ++i) slotFor(&mesh_->vertices.bytes[i * vertexBytes_]) = i + 1;
}

void MeshBuilder::addVertex(const AttributeValues& values) {
  AttributeValues packed;
  Vec4* next = packed.data();
  for (const int attribute : Bits(mesh_->attributes)) *next++ = values[attribute];
  const auto* bytes = reinterpret_cast<const std::byte*>(packed.data());

  if (std::size_t{2} * mesh_->vertexCount >= table_.size()) growTable();
  std::uint32_t& slot = slotFor(bytes);
  if (slot == 0) {
    mesh_->vertices.bytes.insert(mesh_->vertices.bytes.end(), bytes, bytes + vertexBytes_);
    slot = ++mesh_->vertexCount;
    mesh_->least = glm::min(mesh_->least, values[kPosition]);
    mesh_->greatest = glm::max(mesh_->greatest, values[kPosition]);
  }
  mesh_->elements.push_back(slot - 1);
}

void MeshBuilder::endBlock(Primitive primitive) {
  mesh_->blocks.push_back({primitive, static_cast<std::uint32_t>(openElements().size())});
  closedElements_ = mesh_->elements.size();
}

std::unique_ptr<Mesh> MeshBuilder::finish() {
  table_ = std::vector<std::uint32_t>();
  mesh_->elements.resize(closedElements_);
  BufferBytes& bytes = mesh_->indices.bytes;
  bytes.resize(maxIndexCount(closedElements_) * sizeof(std::uint32_t));
  auto* end = reinterpret_cast<std::uint32_t*>(bytes.data());
  const std::uint32_t* elements = mesh_->elements.data();
  for (const VertexBlock& block : mesh_->blocks) {
    end = writeIndices(
        block.primitive, block.count, [elements](std::size_t i) { return elements[i]; }, end);
    elements += block.count;
  }
  bytes.resize(reinterpret_cast<std::byte*>(end) - bytes.data());
  bytes.shrink_to_fit();
  return std::move(mesh_);
}

}  // namespace legacygl
