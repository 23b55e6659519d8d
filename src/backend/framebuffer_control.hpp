// The driver's side of framebuffers and renderbuffers.
#pragma once

#include "backend/texture_control.hpp"
#include "state/framebuffer.hpp"

namespace legacygl {

struct Blit {
  std::array<int, 4> from;
  std::array<int, 4> to;
  GLbitfield buffers;
  GLenum filter;
};

/// `target` is always GL_DRAW_FRAMEBUFFER or GL_READ_FRAMEBUFFER, and means what is bound there.
class FramebufferControl {
 public:
  FramebufferControl(Driver& driver, TextureControl& textures) : gl_(driver), textures_(textures) {}

  void bind(GLenum target, Framebuffer& framebuffer);
  void attach(GLenum target, int index, const Attachment& attachment);
  /// Call after a change of the draw buffer, the read buffer or an attachment.
  void selectBuffers(GLenum target, const Framebuffer& framebuffer);
  FramebufferTraits queryTraits(GLenum target, const Framebuffer& framebuffer);
  /// Of a draw framebuffer that the program bound itself.
  FramebufferTraits queryBoundTraits();
  ChannelBits queryBits(GLenum target, int index, const Attachment& attachment);

  /// Sets the renderbuffer's true sample count. Throws std::bad_alloc if the driver has no room.
  void allocate(Renderbuffer& renderbuffer);
  int queryRenderbuffer(Renderbuffer& renderbuffer, GLenum name);

  void read(const Box& box, const DriverLayout& layout, void* out);
  /// Tight RGB rows of the window's buffer that is being drawn to. Leaves the driver's state as it was.
  void readWindow(const Box& box, void* out);
  /// Returns the driver's error: it alone knows which of its formats go together.
  GLenum blit(const Blit& blit);

 private:
  void bindRenderbuffer(Renderbuffer& renderbuffer);
  int channelBits(GLenum target, GLenum point, int channel);

  Driver& gl_;
  TextureControl& textures_;
};

}  // namespace legacygl
