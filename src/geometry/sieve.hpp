// Finds the primitives that can give no fragment: those outside the view, and triangles that are culled or pass between
// the centres of pixels. In doubt a primitive stays, so the picture is the same with the sieve as without.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "geometry/streams.hpp"
#include "state/state.hpp"

namespace legacygl {

class Sieve {
 public:
  /// How the driver will rasterise, with one sample at the centre of each pixel.
  struct Raster {
    Topology topology = Topology::Triangles;
    Box viewport;
    int subpixelBits = 0;
    bool clipsDepth = true;
    float keptWinding = 0;  ///< 1 if clockwise triangles are culled, -1 if the others are, and 0 if none are.
  };

  /// Forgets the last vertices, and makes room for those numbered below `vertexCount`.
  void start(const Raster& raster, std::size_t vertexCount);
  /// Takes vertices from number `first` on, in clip coordinates.
  void place(std::size_t first, Stream positions, std::size_t count);
  /// The same, for vertices that the matrix takes there.
  void place(std::size_t first, Stream positions, std::size_t count, const Mat4& toClip);

  /// Closes up the primitives of a list that may show, in their order, and returns them.
  std::span<std::uint32_t> sift(std::span<std::uint32_t> list) const;
  std::span<std::uint16_t> sift(std::span<std::uint16_t> triangles) const;

  /// In the viewport, in fixed point, from the centre of its first pixel. The lowest bits of each are flags.
  struct Place {
    std::int32_t x;
    std::int32_t y;
  };

 private:
  Raster raster_;
  std::int32_t margin_ = 0;  ///< How far from its place the driver may put a vertex, along each axis.
  std::vector<Place> places_;
};

}  // namespace legacygl
