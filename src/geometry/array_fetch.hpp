// Reads vertex arrays of any type as Vec4.
#pragma once

#include <cstdint>
#include <span>

#include "state/client_state.hpp"

namespace legacygl {

/// Which elements to read: `count` from `first` on, or, if there are `indices`, those that lie so far beyond `first`.
struct ElementRun {
  std::size_t first = 0;
  std::size_t count = 0;
  const std::uint32_t* indices = nullptr;
};

/// How a signed integer stands for a fraction. Before OpenGL 4.2, none stood for zero.
enum class SignedRule : bool { Symmetric, ExactZero };
constexpr SignedRule signedRuleOf(int version) { return version < 42 ? SignedRule::Symmetric : SignedRule::ExactZero; }

/// Missing components become (0, 0, 0, 1). Integers that are to stay integers keep their bits.
void fetchElements(const VertexArray& array, SignedRule rule, const ElementRun& run, Vec4* out);

/// The indices of glDrawElements, or with no type the run of glDrawArrays.
struct IndexSource {
  GLenum type = GL_NONE;
  std::uint32_t first = 0;        ///< Added to each index.
  const void* pointer = nullptr;  ///< An offset if there is a buffer.
  Buffer* buffer = nullptr;

  std::size_t offset() const { return reinterpret_cast<std::size_t>(pointer); }
  /// Of a buffer, only once its bytes have been fetched.
  const std::byte* data() const {
    return buffer ? buffer->bytes.data() + offset() : static_cast<const std::byte*>(pointer);
  }

  /// Calls `visitor` with a function from a place in the sequence to its element.
  template <typename Visitor>
  void visit(Visitor visitor) const {
    const auto reader = [this]<typename T>(T) {
      return [at = data(), base = first](std::size_t i) -> std::uint32_t {
        return base + loadUnaligned<T>(at + i * sizeof(T));
      };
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
  ArrayDraw(Primitive mode, std::size_t vertexCount, const IndexSource& source);

  bool isIndexed() const { return indices.type != GL_NONE; }
  /// Reads the indices, if it has not yet, to set `lowest` and `highest`.
  void findRange();
  std::size_t span() const { return std::size_t{highest} - lowest + 1; }

  Primitive primitive;
  std::size_t count;
  IndexSource indices;
  int instances = 1;
  GLuint baseInstance = 0;
  bool hasRange;
  std::uint32_t lowest;
  std::uint32_t highest;
};

/// The elements of an array that a draw with a range reads.
ElementRun elementsRead(const VertexArray& array, const ArrayDraw& draw);

/// Whether each array in `attributes` has the data that the draw reads, as far as can be known.
bool arraysReach(const ArrayState& arrays, Mask attributes, const ArrayDraw& draw);

}  // namespace legacygl
