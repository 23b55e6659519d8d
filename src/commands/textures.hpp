// Texture objects and their parameters (sections 3.8.4 and 3.8.12).
#pragma once

#include "commands/arguments.hpp"

namespace legacygl::commands {

void activeTexture(Context& context, GLenum unit);
void genTextures(Context& context, GLsizei count, GLuint* names);
void deleteTextures(Context& context, const ClientArray<GLuint>& names);
GLboolean isTexture(Context& context, GLuint name);
void bindTexture(Context& context, GLenum target, GLuint name);
void prioritizeTextures(Context& context, const ClientArray<GLuint>& names, const ClientArray<GLfloat>& priorities);
GLboolean areTexturesResident(Context& context, const ClientArray<GLuint>& names);
void texParameter(Context& context, GLenum target, const Parameter& parameter);
void getTexParameter(Context& context, GLenum target, GLenum name, const Answer& answer);

/// The one way to change them. Does nothing if they are the same.
void setTextureParameters(Context& context, Texture& texture, const TextureParameters& parameters);

}  // namespace legacygl::commands
