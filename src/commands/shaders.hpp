// Shader objects (section 2.15.1), and what they have in common with program objects.
#pragma once

#include "commands/passing.hpp"

namespace legacygl::commands {

/// Where a query puts a string, cut to fit.
struct TextOut {
  GLsizei capacity;
  GLsizei* length;
  GLchar* characters;

  bool check(Context& context) const;
  void give(const std::string& text) const;
};

/// A negative length stands for a terminator.
inline std::string_view countedText(GLint length, const GLchar* text) {
  if (!text) return {};
  return length < 0 ? std::string_view(text) : std::string_view(text, length);
}

/// Of a string as a query counts it: with its terminator, or 0 if it is empty.
inline int storedLength(const std::string& text) { return text.empty() ? 0 : static_cast<int>(text.size()) + 1; }

// Each is null, with the error set, if the name means no such object.
std::shared_ptr<ShaderObject> findShader(Context& context, GLuint name);
std::shared_ptr<ProgramObject> findProgram(Context& context, GLuint name);
/// The same with no error. In a borrowed context it takes over the host's.
std::shared_ptr<ProgramObject> lookUpProgram(Context& context, GLuint name);
std::shared_ptr<ShaderObject> lookUpShader(Context& context, GLuint name);

GLuint createShader(Context& context, GLenum stage);
void deleteShader(Context& context, GLuint name);
GLboolean isShader(Context& context, GLuint name);
void shaderSource(Context& context, GLuint name, GLsizei count, const GLchar* const* strings, const GLint* lengths);
void compileShader(Context& context, GLuint name);
void getShader(Context& context, GLuint name, GLenum parameter, const Answer& answer);
void getShaderInfoLog(Context& context, GLuint name, const TextOut& out);
void getShaderSource(Context& context, GLuint name, const TextOut& out);

/// Compiles a source that is no shader object's. Nothing if it is refused.
std::optional<CompiledShader> compileSource(Context& context, GLenum stage, const std::string& source,
                                            const std::shared_ptr<DriverObject>& inDriver, std::string& log,
                                            std::vector<std::string> includePaths = {});

/// Takes the driver's word for a shader that only it can read.
void adoptCompilation(Context& context, ShaderObject& shader);

/// For glSpecializeShader and glCompileShaderIncludeARB. If the driver refuses the call, the shader stays as it was.
template <typename Compile>
bool compileInDriver(Context& context, ShaderObject& shader, Compile compile) {
  if (shader.source) context.device.programs.setSource(shader.name(), *shader.source);
  if (driversVerdict(context, compile) != GL_NO_ERROR) return false;
  adoptCompilation(context, shader);
  return true;
}

inline const auto specializeShader = [](Context& context, const auto& command, GLuint name, auto... constants) {
  const auto shader = findShader(context, name);
  if (shader) compileInDriver(context, *shader, [&] { command(context, name, constants...); });
};

inline const auto shaderBinary = [](Context& context, const auto& command, GLsizei count, const GLuint* names,
                                    auto... binary) {
  if (driversVerdict(context, [&] { command(context, count, names, binary...); }) != GL_NO_ERROR) return;
  for (const GLuint name : ClientArray(count, names).span()) {
    const auto shader = lookUpShader(context, name);
    if (!shader) continue;
    shader->source.reset();
    adoptCompilation(context, *shader);
  }
};

}  // namespace legacygl::commands
