#include "backend/program.hpp"

#include <glad/gl.h>

#include <array>
#include <cstdio>

namespace legacygl {
namespace {

/// Our shaders are valid GLSL, so a refusal means that we cannot work on this driver. That is worth a message.
void reportRefusal(GLuint name, GLenum status, PFNGLGETSHADERIVPROC get, PFNGLGETSHADERINFOLOGPROC getLog) {
  GLint succeeded = GL_TRUE;
  get(name, status, &succeeded);
  if (succeeded) return;
  std::array<char, 2048> log{};
  getLog(name, log.size(), nullptr, log.data());
  std::fprintf(stderr, "legacygl: the driver refused a shader: %s\n", log.data());
}

}  // namespace

Program::Program(Driver& driver, const ProgramSource& source)
    : gl_(driver), object_(driver.create(ObjectKind::Program)) {
  attach(GL_VERTEX_SHADER, source.vertex);
  attach(GL_FRAGMENT_SHADER, source.fragment);
  gl_->LinkProgram(object_.name());
  reportRefusal(object_.name(), GL_LINK_STATUS, gl_->GetProgramiv, gl_->GetProgramInfoLog);
  gl_->UseProgram(object_.name());
  for (const char* name : source.uniforms) uniforms_.push_back({gl_->GetUniformLocation(object_.name(), name), {}});
  GLint unit = 0;
  for (const char* name : source.samplers) gl_->Uniform1i(gl_->GetUniformLocation(object_.name(), name), unit++);
}

void Program::attach(GLenum stage, const std::string& text) {
  const GLuint shader = gl_->CreateShader(stage);
  const char* characters = text.c_str();
  gl_->ShaderSource(shader, 1, &characters, nullptr);
  gl_->CompileShader(shader);
  reportRefusal(shader, GL_COMPILE_STATUS, gl_->GetShaderiv, gl_->GetShaderInfoLog);
  gl_->AttachShader(object_.name(), shader);
  gl_->DeleteShader(shader);  // It now lives as long as the program.
}

void Program::upload(Uniform& uniform, std::span<const Vec4> values) {
  const auto held = std::as_bytes(std::span(uniform.values));
  if (held.size() == values.size_bytes() && std::memcmp(held.data(), values.data(), held.size()) == 0) return;
  uniform.values.assign(values.begin(), values.end());
  gl_->Uniform4fv(uniform.location, static_cast<GLsizei>(values.size()), &values[0].x);
}

}  // namespace legacygl
