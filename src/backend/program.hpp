// A linked shader program, and the uniform values that it holds.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "backend/driver.hpp"
#include "state/math.hpp"

namespace legacygl {

struct ProgramSource {
  std::string vertex;
  std::string fragment;
  /// Each is a vec4 or an array of them. `Program::set` names them by their place here.
  std::span<const char* const> uniforms;
  /// Each samples the texture unit of its place here.
  std::span<const char* const> samplers;
};

class Program {
 public:
  /// Leaves the program in use.
  Program(Driver& driver, const ProgramSource& source);

  const DriverObject& object() const { return object_; }
  bool uses(std::size_t uniform) const { return uniforms_[uniform].location >= 0; }

  /// Uploads only what the program uses and does not hold yet. The program must be in use.
  void set(std::size_t uniform, std::span<const Vec4> values) {
    if (uses(uniform)) upload(uniforms_[uniform], values);
  }

 private:
  struct Uniform {
    int location;
    std::vector<Vec4> values;
  };

  void attach(GLenum stage, const std::string& text);
  void upload(Uniform& uniform, std::span<const Vec4> values);

  Driver& gl_;
  DriverObject object_;
  std::vector<Uniform> uniforms_;
};

}  // namespace legacygl
