// Buffer objects and their bindings (section 2.9).
#pragma once

#include <functional>

#include "commands/passing.hpp"

namespace legacygl::commands {

void genBuffers(Context& context, GLsizei count, GLuint* names);
void createBuffers(Context& context, GLsizei count, GLuint* names);
void deleteBuffers(Context& context, const ClientArray<GLuint>& names);
GLboolean isBuffer(Context& context, GLuint name);
void bindBuffer(Context& context, GLenum target, GLuint name);

/// The buffer of that name, made if it is new, or null for 0. Nothing, with the error set, if it cannot be.
std::optional<std::shared_ptr<Buffer>> bufferToBind(Context& context, GLuint name);
/// Null, with the error set, if there is none.
Buffer* findBuffer(Context& context, const ObjectName& which);
/// Null if there is no such target.
std::shared_ptr<Buffer>* findBufferBinding(Context& context, GLenum target);
/// The target, if its binding is the driver's too; otherwise GL_NONE.
GLenum driversTarget(const Context& context, const ObjectName& which);
/// Nothing if `name` asks for no buffer binding.
std::optional<Values> queryBufferBinding(Context& context, GLenum name);

/// glBindBufferBase and glBindBufferRange, which bind to `target` too. `send` gets the driver's name of the buffer.
void bindIndexedBuffer(Context& context, GLenum target, const IndexedBinding& binding, GLuint name,
                       const std::function<void(GLuint)>& send);

inline const auto bindBufferRange = [](Context& context, const auto& command, GLenum target, GLuint index, GLuint name,
                                       auto... range) {
  const auto send = [&](GLuint buffer) { passOn(context, command, target, index, buffer, range...); };
  bindIndexedBuffer(context, target, {index, range...}, name, std::cref(send));
};

}  // namespace legacygl::commands
