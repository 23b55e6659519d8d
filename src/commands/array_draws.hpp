// Drawing from vertex arrays (section 2.8). A display list takes a copy of the elements.
#pragma once

#include "commands/arguments.hpp"

namespace legacygl::commands {

void arrayElement(Context& context, int element);
void drawArrays(Context& context, GLenum mode, int first, int count);
void drawElements(Context& context, GLenum mode, int count, GLenum type, const void* indices);
void drawRangeElements(Context& context, GLenum mode, GLuint start, GLuint end, int count, GLenum type,
                       const void* indices);
void multiDrawArrays(Context& context, GLenum mode, const GLint* firsts, const ClientArray<GLsizei>& counts);
void multiDrawElements(Context& context, GLenum mode, const ClientArray<GLsizei>& counts, GLenum type,
                       const void* const* indices);

}  // namespace legacygl::commands
