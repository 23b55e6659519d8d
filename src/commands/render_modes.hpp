// Selection and feedback (sections 5.2 and 5.3).
#pragma once

#include "commands/arguments.hpp"

namespace legacygl::commands {

GLint renderMode(Context& context, GLenum mode);
void selectBuffer(Context& context, GLsizei size, GLuint* buffer);
void initNames(Context& context);
void pushName(Context& context, GLuint name);
void popName(Context& context);
void loadName(Context& context, GLuint name);
void feedbackBuffer(Context& context, GLsizei size, GLenum type, GLfloat* buffer);
void passThrough(Context& context, float token);

}  // namespace legacygl::commands
