// Reads vertex arrays of any type as Vec4.
#pragma once

#include <cstdint>
#include <span>

#include "state/client_state.hpp"

namespace legacygl {

/// Which elements to read: `count` from `first` on, or, if there are `indices`, the first `count` of those.
struct ElementRun {
  std::size_t first = 0;
  std::size_t count = 0;
  const std::uint32_t* indices = nullptr;
};

/// Missing components become (0, 0, 0, 1).
void fetchElements(const VertexArray& array, int attribute, const ElementRun& run, Vec4* out);

/// The indices of glDrawElements, or with no data the run of glDrawArrays.
struct IndexSource {
  const std::byte* data = nullptr;
  GLenum type = GL_NONE;
  std::uint32_t first = 0;
  Buffer* buffer = nullptr;  ///< That `data` lies in.

  /// Calls `visitor` with a function from a place in the sequence to its element.
  template <typename Visitor>
  void visit(Visitor visitor) const {
    const auto reader = [this]<typename T>(T) {
      return [at = data](std::size_t i) -> std::uint32_t { return loadUnaligned<T>(at + i * sizeof(T)); };
    };
    switch (type) {
      case GL_UNSIGNED_BYTE: return visitor(reader(GLubyte{}));
      case GL_UNSIGNED_SHORT: return visitor(reader(GLushort{}));
      case GL_UNSIGNED_INT: return visitor(reader(GLuint{}));
      default: return visitor([start = first](std::size_t i) { return static_cast<std::uint32_t>(start + i); });
    }
  }

  void read(std::size_t from, std::span<std::uint32_t> out) const {
    visit([&](auto elementAt) {
      for (std::size_t i = 0; i < out.size(); ++i) out[i] = elementAt(from + i);
    });
  }
};

/// One glDrawArrays or glDrawElements, with at least one vertex.
struct ArrayDraw {
  Primitive primitive;
  std::size_t count;
  IndexSource indices;
  std::uint32_t lowest = 0;
  std::uint32_t highest = 0;

  ArrayDraw(Primitive mode, std::size_t vertexCount, const IndexSource& source);
  std::size_t span() const { return std::size_t{highest} - lowest + 1; }
};

/// Whether each array in `attributes` has data up to element `highest`, as far as can be known.
bool arraysReach(const ArrayState& arrays, Mask attributes, std::size_t highest);

}  // namespace legacygl
