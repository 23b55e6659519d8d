#include "backend/stream_buffer.hpp"

#include <glad/gl.h>

#include <algorithm>
#include <bit>
#include <new>

namespace legacygl {

StreamBuffer::Space StreamBuffer::reserve(std::size_t size) {
  if (used_ != 0 && used_ + size > segments_[current_].size) {
    wantedSize_ = std::min(std::bit_ceil(used_ + size), kMaxBytes);
    advance();
  }
  Segment& segment = segments_[current_];
  if (used_ == 0) {
    wantedSize_ = std::max(wantedSize_, std::bit_ceil(size));
    prepare(segment);
  }
  const std::size_t offset = used_;
  used_ += aligned(size);
  if (segment.mapping) return {segment.mapping + offset, offset};

  gl_->BindBuffer(GL_ARRAY_BUFFER, segment.buffer.name());
  void* data = gl_->MapBufferRange(GL_ARRAY_BUFFER, static_cast<GLintptr>(offset), static_cast<GLsizeiptr>(size),
                                   GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_UNSYNCHRONIZED_BIT);
  if (!data) throw std::bad_alloc();
  return {static_cast<std::byte*>(data), offset};
}

void StreamBuffer::commit() {
  if (!segments_[current_].mapping) gl_->UnmapBuffer(GL_ARRAY_BUFFER);
}

void StreamBuffer::endFrame() {
  if (used_ != 0) advance();
}

void StreamBuffer::advance() {
  if (segments_[current_].mapping) segments_[current_].fence = gl_.create(ObjectKind::Fence);
  current_ = (current_ + 1) % segments_.size();
  used_ = 0;
}

/// Makes the segment free to write from its start.
void StreamBuffer::prepare(Segment& segment) {
  if (segment.size < wantedSize_) {
    segment = allocate(wantedSize_);
  } else if (!segment.mapping) {
    gl_->BindBuffer(GL_ARRAY_BUFFER, segment.buffer.name());
    gl_->BufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(segment.size), nullptr, GL_STREAM_DRAW);
  } else if (const DriverObject fence = std::move(segment.fence)) {
    gl_->ClientWaitSync(reinterpret_cast<GLsync>(fence.handle()), GL_SYNC_FLUSH_COMMANDS_BIT, GL_TIMEOUT_IGNORED);
  }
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
