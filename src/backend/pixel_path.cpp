#include "backend/pixel_path.hpp"

#include <glad/gl.h>

namespace legacygl {
namespace {

constexpr std::array<GLenum, 16> kModes{
    GL_PACK_SWAP_BYTES,    GL_PACK_LSB_FIRST,   GL_PACK_ROW_LENGTH,    GL_PACK_SKIP_ROWS,
    GL_PACK_SKIP_PIXELS,   GL_PACK_ALIGNMENT,   GL_PACK_SKIP_IMAGES,   GL_PACK_IMAGE_HEIGHT,
    GL_UNPACK_SWAP_BYTES,  GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH,  GL_UNPACK_SKIP_ROWS,
    GL_UNPACK_SKIP_PIXELS, GL_UNPACK_ALIGNMENT, GL_UNPACK_SKIP_IMAGES, GL_UNPACK_IMAGE_HEIGHT};

}  // namespace

PixelPathReset::PixelPathReset(Driver& driver)
    : gl_(driver),
      packBuffer_(driver.getInteger(GL_PIXEL_PACK_BUFFER_BINDING)),
      unpackBuffer_(driver.getInteger(GL_PIXEL_UNPACK_BUFFER_BINDING)) {
  for (std::size_t i = 0; i < kModes.size(); ++i) {
    modes_[i] = {kModes[i], gl_.getInteger(kModes[i])};
    gl_->PixelStorei(kModes[i], kModes[i] == GL_PACK_ALIGNMENT || kModes[i] == GL_UNPACK_ALIGNMENT ? 4 : 0);
  }
  gl_->BindBuffer(GL_PIXEL_PACK_BUFFER, 0);
  gl_->BindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
}

void PixelPathReset::undo() const {
  for (const auto& [name, value] : modes_) gl_->PixelStorei(name, value);
  gl_->BindBuffer(GL_PIXEL_PACK_BUFFER, packBuffer_);
  gl_->BindBuffer(GL_PIXEL_UNPACK_BUFFER, unpackBuffer_);
}

}  // namespace legacygl
