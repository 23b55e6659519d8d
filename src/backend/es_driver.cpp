#include "backend/es_driver.hpp"

#include <glad/gl.h>

#include <cstdlib>

#include "diagnostics/output.hpp"
#include "state/limits.hpp"
#include "state/version.hpp"

namespace legacygl {
namespace {

constexpr int kNoVersion = 99;
constexpr int kAllButWebGl = 30;

struct AbilityRow {
  std::string_view name;
  bool Abilities::*ability;
  int since;  ///< The version that has it. WebGL needs an extension in any case.
  std::array<std::string_view, 2> extensions{};
};

constexpr auto kAbilities = std::to_array<AbilityRow>({
    {"base-vertex", &Abilities::baseVertex, 32, {"OES_draw_elements_base_vertex", "EXT_draw_elements_base_vertex"}},
    {"border-clamp", &Abilities::borderClamp, 32, {"OES_texture_border_clamp", "EXT_texture_border_clamp"}},
    {"buffer-storage", &Abilities::bufferStorage, kNoVersion, {"EXT_buffer_storage"}},
    {"clip-distances", &Abilities::clipDistances, kNoVersion, {"EXT_clip_cull_distance"}},
    {"deep-texels", &Abilities::deepTexels, kNoVersion, {"EXT_texture_norm16"}},
    {"depth-clamp", &Abilities::depthClamp, kNoVersion, {"EXT_depth_clamp"}},
    {"depth-reads", &Abilities::depthReads, kNoVersion, {"NV_read_depth"}},
    {"float-filters", &Abilities::floatFilters, kNoVersion, {"OES_texture_float_linear"}},
    {"float-targets", &Abilities::floatTargets, 32, {"EXT_color_buffer_float"}},
    {"framebuffer-fetch", &Abilities::framebufferFetch, kNoVersion, {"EXT_shader_framebuffer_fetch"}},
    {"free-buffers", &Abilities::freeBuffers, kAllButWebGl},
    {"reversed-depth", &Abilities::reversedDepth, kAllButWebGl},
    {"srgb-switch", &Abilities::srgbSwitch, kNoVersion, {"EXT_sRGB_write_control"}},
    {"swizzle", &Abilities::swizzle, kAllButWebGl},
});

/// `names` have commas between them.
void withhold(std::string_view names, Abilities& can) {
  while (!names.empty()) {
    const std::string_view name = names.substr(0, names.find(','));
    names.remove_prefix(std::min(name.size() + 1, names.size()));
    bool known = false;
    for (const AbilityRow& row : kAbilities) {
      if (name != row.name && name != "all") continue;
      can.*row.ability = false;
      known = true;
    }
    if (!known) report("LEGACYGL_WITHOUT: there is no ability '" + std::string(name) + "'");
  }
}

}  // namespace

EsDriver EsDriver::named(std::string_view versionString) {
  constexpr std::string_view kStart = "OpenGL ES";
  if (!versionString.starts_with(kStart)) return {};
  versionString.remove_prefix(std::min(kStart.size() + 1, versionString.size()));
  return {parseVersion(versionString.substr(0, 3)).value_or(10), versionString.find("WebGL") != std::string::npos, {}};
}

bool EsDriver::has(std::string_view extension) const {
  return std::ranges::count(extensions, "GL_" + std::string(extension)) != 0;
}

Abilities EsDriver::abilities() const {
  Abilities can{.desktop = false};
  for (const AbilityRow& row : kAbilities) {
    can.*row.ability = (!isWebGl && version >= row.since) || has(row.extensions[0]) || has(row.extensions[1]);
  }
  can.depthReads = can.depthReads && has("NV_read_stencil");
  if (const char* names = std::getenv("LEGACYGL_WITHOUT")) withhold(names, can);
  return can;
}

void EsDriver::loadRest(GladGLContext& gl, const Loader& loader, const Abilities& can) const {
  const auto find = [&]<typename Function>(Function& function, const std::string& name) {
    function = reinterpret_cast<Function>(loader(("gl" + name).c_str()));
  };
  // clang-format off
#define LOAD(name) find(gl.name, #name)
  LOAD(BindSampler); LOAD(ClearDepthf); LOAD(ClientWaitSync); LOAD(DeleteSamplers); LOAD(DeleteSync);
  LOAD(DepthRangef); LOAD(DrawArraysInstanced); LOAD(DrawElementsInstanced); LOAD(FenceSync); LOAD(GenSamplers);
  LOAD(GetBufferParameteri64v); LOAD(GetInteger64i_v); LOAD(GetSamplerParameterfv); LOAD(IsSampler);
  LOAD(SamplerParameterf); LOAD(SamplerParameterfv); LOAD(SamplerParameteri); LOAD(VertexAttribDivisor); LOAD(WaitSync);
#undef LOAD
  // clang-format on
  if (can.baseVertex) {
    const std::string suffix = version >= 32 ? "" : has("OES_draw_elements_base_vertex") ? "OES" : "EXT";
    find(gl.DrawElementsInstancedBaseVertex, "DrawElementsInstancedBaseVertex" + suffix);
    find(gl.DrawRangeElementsBaseVertex, "DrawRangeElementsBaseVertex" + suffix);
  }
  if (can.bufferStorage) find(gl.BufferStorage, "BufferStorageEXT");
  // A loader may find these although the context does not have them.
  gl.DebugMessageInsert = nullptr;
  if (!isWebGl) gl.GetBufferSubData = nullptr;
  if (version < 31) gl.GetTexLevelParameteriv = nullptr;
}

bool esHasState(GLenum name, const Abilities& can) {
  // clang-format off
  constexpr auto kMissing = std::to_array<GLenum>({
      GL_CLAMP_READ_COLOR, GL_COLOR_LOGIC_OP, GL_CONTEXT_FLAGS, GL_DOUBLEBUFFER, GL_LINE_SMOOTH, GL_LOGIC_OP_MODE,
      GL_MAX_RECTANGLE_TEXTURE_SIZE, GL_MULTISAMPLE, GL_POINT_SIZE, GL_POINT_SPRITE_COORD_ORIGIN, GL_POLYGON_MODE,
      GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_POINT, GL_POLYGON_SMOOTH, GL_PRIMITIVE_RESTART,
      GL_PRIMITIVE_RESTART_INDEX, GL_PROGRAM_POINT_SIZE, GL_PROVOKING_VERTEX, GL_SAMPLE_ALPHA_TO_ONE, GL_STEREO,
      GL_PACK_IMAGE_HEIGHT, GL_PACK_INVERT_MESA, GL_PACK_LSB_FIRST, GL_PACK_SKIP_IMAGES, GL_PACK_SWAP_BYTES,
      GL_UNPACK_LSB_FIRST, GL_UNPACK_SWAP_BYTES, GL_TEXTURE_LOD_BIAS});
  // clang-format on
  if (name - GL_CLIP_DISTANCE0 < kMaxClipPlanes) return can.clipDistances;
  if (name - GL_TEXTURE_SWIZZLE_R < 4) return can.swizzle;
  switch (name) {
    case GL_DEPTH_CLAMP: return can.depthClamp;
    case GL_FRAMEBUFFER_SRGB: return can.srgbSwitch;
    case GL_TEXTURE_BORDER_COLOR: return can.borderClamp;
    default: return std::ranges::count(kMissing, name) == 0;
  }
}

}  // namespace legacygl
