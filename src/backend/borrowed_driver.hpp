// The use of a driver context that the program also drives itself.
#pragma once

#include <vector>

#include "backend/device.hpp"
#include "backend/pixel_path.hpp"

namespace legacygl {

/// Makes the driver ours to use, until `giveBack` restores the bindings that the program had made.
class BorrowedDriver {
 public:
  /// Reads the state that both kinds of drawing obey into `state`.
  BorrowedDriver(Device& device, State& state);
  /// Not the destructor's job: that may run when the driver's context is gone.
  void giveBack();

  bool hasProgram() const { return program_ != 0; }
  GLuint arrayBuffer() const { return arrayBuffer_; }
  GLuint elementBuffer() const { return elementBuffer_; }

  /// `plain` with the parts of the driver's state that only the program's own draws use.
  RasterState programsRasterState(RasterState plain) const;
  const PixelPathReset& pixelPath() const { return pixelPath_; }

  /// The program's binding.
  GLuint boundTexture(int unit, TextureTarget target);
  /// Makes it the program's binding.
  void bindTexture(int unit, TextureTarget target, GLuint name);
  /// Reads the images and parameters of the texture that has the same name in the driver.
  void describe(Texture& texture);
  /// Reads the contents of the buffer that has the same name in the driver.
  void download(Buffer& buffer);

 private:
  void readCommonState();
  TextureImage readImage(const ImageRef& image);
  TextureParameters readParameters(Texture& texture);

  Device& device_;
  Driver& gl_;
  State& state_;
  PixelPathReset pixelPath_;
  std::vector<TextureControl::Binding> textureBindings_;
  int program_;
  int vertexArray_;
  int provokingVertex_;
  bool primitiveRestart_;
  bool shaderPointSize_;
  GLenum polygonMode_ = GL_FILL;
  int arrayBuffer_;
  int elementBuffer_;
  int activeTexture_;
  GLenum activeInState_;
};

}  // namespace legacygl
