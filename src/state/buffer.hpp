// Buffer objects.
#pragma once

#include <algorithm>
#include <cstddef>
#include <mutex>
#include <vector>

#include "state/driver_object.hpp"

namespace legacygl {

/// The bytes live in main memory, where mapping, lists, selection and small draws read them.
/// The driver gets a copy once a large draw wants one.
struct Buffer {
  explicit Buffer(GLuint programName = 0) : name(programName) {}

  GLuint name;
  std::vector<std::byte> bytes;
  GLenum usage = GL_STATIC_DRAW;
  GLenum access = GL_READ_WRITE;
  bool mapped = false;

  std::mutex copyMutex;  ///< Threads that only draw from the buffer still update the copy.
  DriverObject copy;
  std::size_t staleBegin = 0;
  std::size_t staleEnd = 0;

  /// The lowest and highest index in the range that was last drawn as elements.
  struct IndexRange {
    std::size_t offset = 0;
    std::size_t count = 0;
    GLenum type = GL_NONE;
    GLuint lowest = 0;
    GLuint highest = 0;
  } indexRange;

  void markChanged(std::size_t offset, std::size_t size) {
    staleBegin = staleBegin == staleEnd ? offset : std::min(staleBegin, offset);
    staleEnd = std::min(std::max(staleEnd, offset + size), bytes.size());
    indexRange = {};
  }

  bool holds(std::size_t offset, std::size_t size) const {
    return offset <= bytes.size() && size <= bytes.size() - offset;
  }
};

}  // namespace legacygl
