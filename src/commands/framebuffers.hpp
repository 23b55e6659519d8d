// Framebuffer objects, of EXT_framebuffer_object and ARB_framebuffer_object.
#pragma once

#include "commands/arguments.hpp"

namespace legacygl::commands {

void genFramebuffers(Context& context, GLsizei count, GLuint* names);
void deleteFramebuffers(Context& context, const ClientArray<GLuint>& names);
GLboolean isFramebuffer(Context& context, GLuint name);
void bindFramebuffer(Context& context, GLenum target, GLuint name);
GLenum checkFramebufferStatus(Context& context, GLenum target);

/// The image that one of the glFramebufferTexture commands names.
struct TextureChoice {
  int dimensions;
  GLenum target;  ///< GL_NONE from glFramebufferTextureLayer.
  GLuint name;
  int level;
  int layer;
};
void framebufferTexture(Context& context, GLenum target, GLenum point, const TextureChoice& choice);
void framebufferRenderbuffer(Context& context, GLenum target, GLenum point, GLenum renderbufferTarget, GLuint name);
void getFramebufferAttachmentParameter(Context& context, GLenum target, GLenum point, GLenum name,
                                       const Answer& answer);
void blitFramebuffer(Context& context, const Blit& blit);

/// For an object that is being deleted.
void detachFromBound(Context& context, const Attachment& object);

}  // namespace legacygl::commands
