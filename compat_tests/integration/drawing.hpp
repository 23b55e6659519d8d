// The little drawing and reading that the context tests need.
#pragma once

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>

#include <array>
#include <cstdint>
#include <string>

namespace legacygl::test {

using Rgb = std::uint32_t;

inline constexpr int kSize = 32;
inline constexpr Rgb kBlack = 0x000000;
inline constexpr Rgb kRed = 0xFF0000;
inline constexpr Rgb kGreen = 0x00FF00;
inline constexpr Rgb kBlue = 0x0000FF;

inline std::array<GLubyte, 4> bytesOf(Rgb colour) {
  return {static_cast<GLubyte>(colour >> 16), static_cast<GLubyte>(colour >> 8), static_cast<GLubyte>(colour), 255};
}

/// Covers the view from `left` to the right edge, with glBegin.
inline void fill(Rgb colour, float left = -1, float depth = 0) {
  glColor4ubv(bytesOf(colour).data());
  glBegin(GL_QUADS);
  glVertex3f(left, -1, depth);
  glVertex3f(1, -1, depth);
  glVertex3f(1, 1, depth);
  glVertex3f(left, 1, depth);
  glEnd();
}

inline Rgb pixel(int x = kSize / 2, int y = kSize / 2) {
  std::array<GLubyte, 4> bytes{};
  glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes.data());
  return bytes[0] << 16 | bytes[1] << 8 | bytes[2];
}

inline GLint integer(GLenum name) {
  GLint value = -1;
  glGetIntegerv(name, &value);
  return value;
}

inline std::string version() {
  const GLubyte* text = glGetString(GL_VERSION);
  return text ? reinterpret_cast<const char*>(text) : "";
}

/// Makes and binds a texture whose first texel has this colour.
inline GLuint solidTexture(Rgb colour, int size = 1) {
  GLuint texture = 0;
  glGenTextures(1, &texture);
  glBindTexture(GL_TEXTURE_2D, texture);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytesOf(colour).data());
  return texture;
}

/// A modern program's way to do what `fill` does. It stays bound between draws, apart from its program.
class ModernFiller {
 public:
  ModernFiller() {
    addShader(GL_VERTEX_SHADER, R"(#version 330 core
        uniform float left, depth;
        layout(location = 0) in vec2 corner;
        void main() { gl_Position = vec4(max(corner.x, left), corner.y, depth, 1); })");
    addShader(GL_FRAGMENT_SHADER, R"(#version 330 core
        uniform vec4 colour;
        uniform float textured;
        uniform sampler2D image;
        out vec4 result;
        void main() { result = mix(colour, texture(image, vec2(0)), textured); })");
    glLinkProgram(program);
    constexpr std::array<GLfloat, 8> kCorners{-1, -1, 1, -1, -1, 1, 1, 1};
    glGenVertexArrays(1, &vertexArray);
    glBindVertexArray(vertexArray);
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof kCorners, kCorners.data(), GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, nullptr);
    glEnableVertexAttribArray(0);
  }

  void fill(Rgb colour, float left = -1, float depth = 0) const { draw(colour, left, depth, 0); }
  void fillWithTexture() const { draw(kBlack, -1, 0, 1); }

  GLuint program = glCreateProgram();
  GLuint vertexArray = 0;
  GLuint buffer = 0;

 private:
  void addShader(GLenum stage, const char* source) const {
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
  }

  void draw(Rgb colour, float left, float depth, float textured) const {
    const auto channel = [&](int index) { return static_cast<float>(bytesOf(colour).at(index)) / 255; };
    glUseProgram(program);
    glUniform4f(glGetUniformLocation(program, "colour"), channel(0), channel(1), channel(2), 1);
    glUniform1f(glGetUniformLocation(program, "left"), left);
    glUniform1f(glGetUniformLocation(program, "depth"), depth);
    glUniform1f(glGetUniformLocation(program, "textured"), textured);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glUseProgram(0);
  }
};

}  // namespace legacygl::test
