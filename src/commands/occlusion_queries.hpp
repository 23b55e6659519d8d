// Occlusion queries (section 4.1.7).
#pragma once

#include "commands/arguments.hpp"

namespace legacygl::commands {

void genQueries(Context& context, GLsizei count, GLuint* names);
void deleteQueries(Context& context, const ClientArray<GLuint>& names);
GLboolean isQuery(Context& context, GLuint name);
void beginQuery(Context& context, GLenum target, GLuint name);
void endQuery(Context& context, GLenum target);
void getQuery(Context& context, GLenum target, GLenum name, const Answer& answer);
void getQueryObject(Context& context, GLuint query, GLenum name, const Answer& answer);

}  // namespace legacygl::commands
