// ARB_shading_language_include. The driver checks the calls and answers the queries; we keep the strings too, for the
// shaders that we translate.
#pragma once

#include "commands/shaders.hpp"

namespace legacygl::commands {

inline const auto namedString = [](Context& context, const auto& command, GLenum type, GLint nameLength,
                                   const GLchar* name, GLint length, const GLchar* text) {
  if (driversVerdict(context, [&] { command(context, type, nameLength, name, length, text); }) == GL_NO_ERROR) {
    context.shared->namedStrings.set(countedText(nameLength, name), countedText(length, text));
  }
};

inline const auto deleteNamedString = [](Context& context, const auto& command, GLint length, const GLchar* name) {
  if (driversVerdict(context, [&] { command(context, length, name); }) == GL_NO_ERROR) {
    context.shared->namedStrings.erase(countedText(length, name));
  }
};

/// Call after the driver has compiled the shader, whose result stands unless the source needs translating.
void translateWithIncludes(Context& context, ShaderObject& shader, std::vector<std::string> paths);

inline const auto compileShaderInclude = [](Context& context, const auto& command, GLuint name, GLsizei count,
                                            const GLchar* const* paths, const GLint* lengths) {
  const auto shader = lookUpShader(context, name);
  if (!shader) return context.invalidOperation("there is no such shader");
  if (!compileInDriver(context, *shader, [&] { command(context, name, count, paths, lengths); })) return;
  std::vector<std::string> searched;
  for (GLsizei i = 0; paths && i < count; ++i) searched.emplace_back(countedText(lengths ? lengths[i] : -1, paths[i]));
  translateWithIncludes(context, *shader, std::move(searched));
};

}  // namespace legacygl::commands
