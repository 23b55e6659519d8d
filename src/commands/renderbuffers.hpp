// Renderbuffers, of EXT_framebuffer_object and ARB_framebuffer_object.
#pragma once

#include "commands/arguments.hpp"

namespace legacygl::commands {

void genRenderbuffers(Context& context, GLsizei count, GLuint* names);
void deleteRenderbuffers(Context& context, const ClientArray<GLuint>& names);
GLboolean isRenderbuffer(Context& context, GLuint name);
void bindRenderbuffer(Context& context, GLenum target, GLuint name);
void renderbufferStorage(Context& context, GLenum target, int samples, GLenum internalFormat, const Size& size);
void getRenderbufferParameter(Context& context, GLenum target, GLenum name, const Answer& answer);

}  // namespace legacygl::commands
