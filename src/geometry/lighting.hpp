// The lighting equation (section 2.14.1), four vertices at a time.
#pragma once

#include "geometry/vertex_setup.hpp"

namespace legacygl {

/// Writes the colours of `count` vertices, and of up to three after them. `eye` is read only if the setup needs it.
void lightVertices(const State& state, const VertexSetup& setup, const Inputs& inputs, Stream eye, std::size_t count,
                   Vec4* out);

}  // namespace legacygl
