// What differs between the drivers beneath us. The defaults are those of a core profile.
#pragma once

namespace legacygl {

struct Abilities {
  /// False for OpenGL ES and WebGL, which never have 1D or rectangle textures, a bias on a texture, polygon modes,
  /// smooth lines, logic operations, counts of samples, a front buffer, or a free choice of pixel formats.
  bool desktop = true;

  bool baseVertex = true;
  bool borderClamp = true;
  bool bufferStorage = false;  ///< Buffers can stay mapped. A core profile has it as an extension.
  bool clipDistances = true;
  bool deepTexels = true;  ///< Fractions of 16 bits.
  bool depthClamp = true;
  bool depthReads = true;  ///< And those of stencil values.
  bool floatFilters = true;
  bool floatTargets = true;
  bool framebufferFetch = false;
  /// Buffers can be mapped, fences waited for, and one buffer holds vertices of any stride and indices of any value.
  bool freeBuffers = true;
  bool reversedDepth = true;  ///< The near end of the depth range may lie beyond the far one.
  bool srgbSwitch = true;
  bool swizzle = true;
};

}  // namespace legacygl
