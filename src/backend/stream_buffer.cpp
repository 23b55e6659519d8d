#include "backend/stream_buffer.hpp"

#include <glad/gl.h>

#include <algorithm>
#include <bit>
#include <cstring>
#include <new>

namespace legacygl {

StreamBuffer::Space StreamBuffer::reserve(std::size_t size, std::size_t alignment) {
  used_ = (used_ + alignment - 1) / alignment * alignment;
  if (used_ + size > current_.size) advance(size);
  const std::size_t offset = used_;
  used_ += size;
  if (current_.mapping) return {current_.mapping + offset, offset};
  if (!keeps()) return {mapUpToUsed(offset), offset};
  if (kept_.size() < size) kept_.resize(size);
  keptOffset_ = offset;
  return {kept_.data(), offset};
}

std::byte* StreamBuffer::mapUpToUsed(std::size_t offset) {
  gl_->BindBuffer(target_, current_.buffer.name());
  void* data = gl_->MapBufferRange(target_, static_cast<GLintptr>(offset), static_cast<GLsizeiptr>(used_ - offset),
                                   GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_UNSYNCHRONIZED_BIT);
  if (!data) throw std::bad_alloc();
  return static_cast<std::byte*>(data);
}

void StreamBuffer::commit() {
  if (current_.mapping) return;
  const std::size_t size = used_ - keptOffset_;
  if (!gl_.can().freeBuffers) {
    gl_->BindBuffer(target_, current_.buffer.name());
    return gl_->BufferSubData(target_, static_cast<GLintptr>(keptOffset_), static_cast<GLsizeiptr>(size), kept_.data());
  }
  if (keeps()) std::memcpy(mapUpToUsed(keptOffset_), kept_.data(), size);
  gl_->UnmapBuffer(target_);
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
    gl_->BindBuffer(target_, current_.buffer.name());
    gl_->BufferData(target_, static_cast<GLsizeiptr>(current_.size), nullptr, GL_STREAM_DRAW);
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
  gl_->BindBuffer(target_, segment.buffer.name());
  if (!gl_.can().bufferStorage || keeps()) {
    gl_->BufferData(target_, bytes, nullptr, GL_STREAM_DRAW);
    return segment;
  }
  constexpr GLbitfield kAccess = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
  gl_->BufferStorage(target_, bytes, nullptr, kAccess);
  segment.mapping = static_cast<std::byte*>(gl_->MapBufferRange(target_, 0, bytes, kAccess));
  if (!segment.mapping) throw std::bad_alloc();
  return segment;
}

}  // namespace legacygl
