#include "backend/stream_buffer.hpp"

#include <glad/gl.h>

#include <algorithm>
#include <bit>
#include <new>

namespace legacygl {

StreamBuffer::Space StreamBuffer::reserve(std::size_t size, std::size_t alignment) {
  used_ = (used_ + alignment - 1) / alignment * alignment;
  if (used_ + size > current_.size) advance(size);
  const std::size_t offset = used_;
  used_ += size;
  if (current_.mapping) return {current_.mapping + offset, offset};

  gl_->BindBuffer(GL_ARRAY_BUFFER, current_.buffer.name());
  void* data = gl_->MapBufferRange(GL_ARRAY_BUFFER, static_cast<GLintptr>(offset), static_cast<GLsizeiptr>(size),
                                   GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_UNSYNCHRONIZED_BIT);
  if (!data) throw std::bad_alloc();
  return {static_cast<std::byte*>(data), offset};
}

void StreamBuffer::commit() {
  if (!current_.mapping) gl_->UnmapBuffer(GL_ARRAY_BUFFER);
}

void StreamBuffer::endFrame() {
  if (current_.mapping && used_ > current_.size / 2) retire();
}

void StreamBuffer::retire() {
  current_.fence = gl_.create(ObjectKind::Fence);
  retiredBytes_ += retired_.emplace_back(std::move(current_)).size;
  current_ = {};
}

/// Moves on to a segment that is free from its start, and has room for `size`.
void StreamBuffer::advance(std::size_t size) {
  if (current_.mapping) retire();
  if (!retired_.empty()) {
    current_ = takeOldest();
    gl_.reap();
  }
  used_ = 0;
  if (!current_.buffer || current_.size < size) {
    current_ = allocate(std::max(std::bit_ceil(size), kLeastBytes));
  } else if (!current_.mapping) {
    gl_->BindBuffer(GL_ARRAY_BUFFER, current_.buffer.name());
    gl_->BufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(current_.size), nullptr, GL_STREAM_DRAW);
  }
}

/// Empty if the driver still reads the oldest segment, and the ring may grow.
StreamBuffer::Segment StreamBuffer::takeOldest() {
  auto* fence = reinterpret_cast<GLsync>(retired_.front().fence.handle());
  if (retiredBytes_ >= kRingBytes) {
    gl_->ClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, GL_TIMEOUT_IGNORED);
  } else if (gl_->ClientWaitSync(fence, 0, 0) == GL_TIMEOUT_EXPIRED) {
    return {};
  }
  Segment oldest = std::move(retired_.front());
  retired_.pop_front();
  retiredBytes_ -= oldest.size;
  oldest.fence = {};
  return oldest;
}

StreamBuffer::Segment StreamBuffer::allocate(std::size_t size) {
  Segment segment{gl_.create(ObjectKind::Buffer), {}, nullptr, size};
  const auto bytes = static_cast<GLsizeiptr>(size);
  gl_->BindBuffer(GL_ARRAY_BUFFER, segment.buffer.name());
  if (!gl_->ARB_buffer_storage) {
    gl_->BufferData(GL_ARRAY_BUFFER, bytes, nullptr, GL_STREAM_DRAW);
    return segment;
  }
  constexpr GLbitfield kAccess = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
  gl_->BufferStorage(GL_ARRAY_BUFFER, bytes, nullptr, kAccess);
  segment.mapping = static_cast<std::byte*>(gl_->MapBufferRange(GL_ARRAY_BUFFER, 0, bytes, kAccess));
  if (!segment.mapping) throw std::bad_alloc();
  return segment;
}

}  // namespace legacygl
