#include "backend/stream_buffer.hpp"

#include <glad/gl.h>

#include <new>

namespace legacygl {

StreamBuffer::Space StreamBuffer::reserve(std::size_t size) {
  if (!object_) allocate();
  if (used_ + size > kSegmentBytes) nextSegment();
  const std::size_t offset = segment_ * kSegmentBytes + used_;
  used_ += aligned(size);
  if (mapping_) return {mapping_ + offset, offset};

  gl_->BindBuffer(GL_ARRAY_BUFFER, object_.name());
  void* data = gl_->MapBufferRange(GL_ARRAY_BUFFER, static_cast<GLintptr>(offset), static_cast<GLsizeiptr>(size),
                                   GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_UNSYNCHRONIZED_BIT);
  if (!data) throw std::bad_alloc();
  return {static_cast<std::byte*>(data), offset};
}

void StreamBuffer::commit() {
  if (mapping_) return;
  gl_->BindBuffer(GL_ARRAY_BUFFER, object_.name());
  gl_->UnmapBuffer(GL_ARRAY_BUFFER);
}

void StreamBuffer::allocate() {
  DriverObject buffer = gl_.create(ObjectKind::Buffer);
  gl_->BindBuffer(GL_ARRAY_BUFFER, buffer.name());
  if (gl_->ARB_buffer_storage) {
    constexpr GLbitfield kAccess = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
    gl_->BufferStorage(GL_ARRAY_BUFFER, kRingBytes, nullptr, kAccess);
    mapping_ = static_cast<std::byte*>(gl_->MapBufferRange(GL_ARRAY_BUFFER, 0, kRingBytes, kAccess));
    if (!mapping_) throw std::bad_alloc();
  } else {
    gl_->BufferData(GL_ARRAY_BUFFER, kRingBytes, nullptr, GL_STREAM_DRAW);
  }
  object_ = std::move(buffer);
}

void StreamBuffer::nextSegment() {
  if (mapping_) fences_[segment_] = gl_.create(ObjectKind::Fence);
  segment_ = (segment_ + 1) % kSegmentCount;
  used_ = 0;
  if (const DriverObject fence = std::move(fences_[segment_])) {
    gl_->ClientWaitSync(reinterpret_cast<GLsync>(fence.handle()), GL_SYNC_FLUSH_COMMANDS_BIT, GL_TIMEOUT_IGNORED);
  }
  if (!mapping_ && segment_ == 0) {
    gl_->BindBuffer(GL_ARRAY_BUFFER, object_.name());
    gl_->BufferData(GL_ARRAY_BUFFER, kRingBytes, nullptr, GL_STREAM_DRAW);
  }
}

}  // namespace legacygl
