// Buffer objects (section 2.9).
#pragma once

#include "commands/arguments.hpp"

namespace legacygl::commands {

void genBuffers(Context& context, GLsizei count, GLuint* names);
void deleteBuffers(Context& context, const ClientArray<GLuint>& names);
GLboolean isBuffer(Context& context, GLuint name);
void bindBuffer(Context& context, GLenum target, GLuint name);
void bufferData(Context& context, GLenum target, GLsizeiptr size, const void* data, GLenum usage);
void bufferSubData(Context& context, GLenum target, GLintptr offset, GLsizeiptr size, const void* data);
void getBufferSubData(Context& context, GLenum target, GLintptr offset, GLsizeiptr size, void* data);
void* mapBuffer(Context& context, GLenum target, GLenum access);
GLboolean unmapBuffer(Context& context, GLenum target);
void getBufferParameter(Context& context, GLenum target, GLenum name, const Answer& answer);
void getBufferPointer(Context& context, GLenum target, GLenum name, void** out);

}  // namespace legacygl::commands
