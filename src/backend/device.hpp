// The whole of the driver, as the layers above see it.
#pragma once

#include "backend/draw_control.hpp"
#include "backend/framebuffer_control.hpp"
#include "backend/raster_control.hpp"
#include "backend/texture_control.hpp"

namespace legacygl {

struct Device {
  explicit Device(std::shared_ptr<Graveyard> shared) : driver(std::move(shared)) {}

  Driver driver;
  RasterControl raster{driver};
  DrawControl draws{driver};
  TextureControl textures{driver};
  FramebufferControl framebuffers{driver, textures};
};

}  // namespace legacygl
