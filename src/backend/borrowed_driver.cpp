#include "backend/borrowed_driver.hpp"

#include <glad/gl.h>

#include <algorithm>

#include "state/state_table.hpp"

namespace legacygl {
namespace {

/// The rows of the state table that a core profile has too.
constexpr auto kCommonRows = std::to_array<GLenum>({
    GL_VIEWPORT,
    GL_DEPTH_RANGE,
    GL_POINT_SIZE,
    GL_LINE_SMOOTH,
    GL_CULL_FACE,
    GL_CULL_FACE_MODE,
    GL_FRONT_FACE,
    GL_POLYGON_SMOOTH,
    GL_POLYGON_OFFSET_POINT,
    GL_POLYGON_OFFSET_LINE,
    GL_POLYGON_OFFSET_FILL,
    GL_POLYGON_OFFSET_FACTOR,
    GL_POLYGON_OFFSET_UNITS,
    GL_MULTISAMPLE,
    GL_SAMPLE_ALPHA_TO_COVERAGE,
    GL_SAMPLE_ALPHA_TO_ONE,
    GL_SAMPLE_COVERAGE,
    GL_SAMPLE_COVERAGE_VALUE,
    GL_SAMPLE_COVERAGE_INVERT,
    GL_SCISSOR_TEST,
    GL_SCISSOR_BOX,
    GL_STENCIL_TEST,
    GL_STENCIL_FUNC,
    GL_STENCIL_REF,
    GL_STENCIL_VALUE_MASK,
    GL_STENCIL_WRITEMASK,
    GL_STENCIL_FAIL,
    GL_STENCIL_PASS_DEPTH_FAIL,
    GL_STENCIL_PASS_DEPTH_PASS,
    GL_STENCIL_CLEAR_VALUE,
    GL_DEPTH_TEST,
    GL_DEPTH_WRITEMASK,
    GL_DEPTH_FUNC,
    GL_DEPTH_CLEAR_VALUE,
    GL_BLEND,
    GL_DITHER,
    GL_COLOR_LOGIC_OP,
    GL_COLOR_WRITEMASK,
    GL_BLEND_SRC_RGB,
    GL_BLEND_DST_RGB,
    GL_BLEND_SRC_ALPHA,
    GL_BLEND_DST_ALPHA,
    GL_BLEND_EQUATION_RGB,
    GL_BLEND_EQUATION_ALPHA,
    GL_BLEND_COLOR,
    GL_LOGIC_OP_MODE,
    GL_COLOR_CLEAR_VALUE,
});

}  // namespace

BorrowedDriver::BorrowedDriver(Device& device, State& state)
    : device_(device),
      gl_(device.driver),
      state_(state),
      pixelPath_(gl_),
      program_(gl_.getInteger(GL_CURRENT_PROGRAM)),
      vertexArray_(gl_.getInteger(GL_VERTEX_ARRAY_BINDING)),
      provokingVertex_(gl_.getInteger(GL_PROVOKING_VERTEX)),
      primitiveRestart_(gl_->IsEnabled(GL_PRIMITIVE_RESTART) != 0),
      shaderPointSize_(gl_->IsEnabled(GL_PROGRAM_POINT_SIZE) != 0),
      arrayBuffer_(gl_.getInteger(GL_ARRAY_BUFFER_BINDING)),
      elementBuffer_(gl_.getInteger(GL_ELEMENT_ARRAY_BUFFER_BINDING)),
      activeTexture_(gl_.getInteger(GL_ACTIVE_TEXTURE)),
      activeInState_(std::min<GLenum>(activeTexture_, GL_TEXTURE0 + kMaxTextureUnits - 1)) {
  textureBindings_.reserve(std::size_t{kOwnUnit + 1} * kTargetCount);
  readCommonState();
  gl_->ProvokingVertex(GL_LAST_VERTEX_CONVENTION);
  gl_->Disable(GL_PRIMITIVE_RESTART);
  device.draws.forgetBindings();
  device.textures.forgetBindings();
  device.textures.logBindings(&textureBindings_);
}

void BorrowedDriver::giveBack() {
  pixelPath_.undo();
  device_.textures.logBindings(nullptr);
  for (const auto& [unit, target, name] : textureBindings_) {
    gl_->ActiveTexture(GL_TEXTURE0 + unit);
    gl_->BindTexture(kTargets[target].name, name);
  }
  gl_->ActiveTexture(state_.activeTexture == activeInState_ ? activeTexture_ : state_.activeTexture);
  gl_->UseProgram(program_);
  gl_->BindVertexArray(vertexArray_);
  gl_->BindBuffer(GL_ARRAY_BUFFER, arrayBuffer_);
  gl_->ProvokingVertex(provokingVertex_);
  if (primitiveRestart_) gl_->Enable(GL_PRIMITIVE_RESTART);
  // A list or glPopAttrib may have changed these.
  gl_->ClearColor(state_.clearColor.r, state_.clearColor.g, state_.clearColor.b, state_.clearColor.a);
  gl_->ClearDepth(state_.clearDepth);
  gl_->ClearStencil(state_.clearStencil);
  gl_->PointSize(state_.pointSize);
}

void BorrowedDriver::readCommonState() {
  std::array<double, 4> numbers{};
  for (const GLenum name : kCommonRows) {
    gl_.getDoubles(name, numbers.data());
    findStateRow(name)->write(state_, numbers.data());
  }
  state_.enabledClipPlanes = 0;
  for (int plane = 0; plane < kMaxClipPlanes; ++plane) {
    if (gl_->IsEnabled(GL_CLIP_DISTANCE0 + plane)) state_.enabledClipPlanes |= bit(plane);
  }
  state_.activeTexture = activeInState_;
  gl_.getDoubles(GL_POLYGON_MODE, numbers.data());
  polygonMode_ = static_cast<GLenum>(numbers[0]);
}

RasterState BorrowedDriver::programsRasterState(RasterState plain) const {
  plain.turn(RasterState::kShaderPointSize, shaderPointSize_);
  plain.switches |= state_.enabledClipPlanes << RasterState::kClipDistance0;
  plain.polygonMode = polygonMode_;
  return plain;
}

GLuint BorrowedDriver::boundTexture(int unit, TextureTarget target) {
  return device_.textures.logged(unit, target).name;
}

void BorrowedDriver::bindTexture(int unit, TextureTarget target, GLuint name) {
  device_.textures.logged(unit, target).name = name;
}

void BorrowedDriver::describe(Texture& texture) {
  if (!texture.object) texture.object = DriverObject(ObjectKind::Texture, texture.name(), nullptr);
  texture.parametersStale = false;  // The driver has the truth, so nothing of ours may be sent meanwhile.
  const TextureParameters parameters = readParameters(texture);
  texture.setParameters(parameters);
  const int levels = texture.target() == kTextureRectangle
                         ? 1
                         : std::bit_width(static_cast<unsigned>(gl_.getInteger(kTargets[texture.target()].sizeLimit)));
  for (int level = std::min(parameters.baseLevel, kMaxTextureLevels); level < std::min(levels, kMaxTextureLevels);
       ++level) {
    for (int face = 0; face < texture.faceCount(); ++face) {
      texture.parametersStale = false;
      texture.setImage(face, level, readImage({texture, face, level}));
    }
    if (!texture.image(0, level).format) break;
  }
  // GL_CLAMP stands for one of two modes in the driver, depending on filters that the program may have changed.
  texture.parametersStale = std::ranges::find(parameters.wrap, GLenum{GL_CLAMP}) != parameters.wrap.end();
}

TextureImage BorrowedDriver::readImage(const ImageRef& image) {
  const auto ask = [&](GLenum name) { return device_.textures.queryLevel(image, name); };
  const int width = ask(GL_TEXTURE_WIDTH);
  if (width == 0) return {};
  const Extent size(width, ask(GL_TEXTURE_HEIGHT), ask(GL_TEXTURE_DEPTH));
  const auto storage = static_cast<GLenum>(ask(GL_TEXTURE_INTERNAL_FORMAT));
  if (const TextureImage known = image.image(); known.size == size && known.format->storage == storage) return known;
  if (const InternalFormat* format = findInternalFormat(storage)) return {format, size};
  // A format of a later version behaves as the nearest old one.
  if (ask(GL_TEXTURE_DEPTH_SIZE) != 0) return {findInternalFormat(GL_DEPTH_COMPONENT), size};
  return {findInternalFormat(ask(GL_TEXTURE_ALPHA_SIZE) != 0 ? GL_RGBA : GL_RGB), size};
}

TextureParameters BorrowedDriver::readParameters(Texture& texture) {
  device_.textures.object(texture);
  const GLenum target = kTargets[texture.target()].name;
  TextureParameters p = texture.parameters();
  const auto read = [&]<typename T>(GLenum name, T& field) {
    GLfloat value = 0;
    gl_->GetTexParameterfv(target, name, &value);
    field = std::floating_point<T> ? static_cast<T>(value) : static_cast<T>(truncateTo(value));
  };
  read(GL_TEXTURE_MIN_FILTER, p.minFilter);
  read(GL_TEXTURE_MAG_FILTER, p.magFilter);
  read(GL_TEXTURE_MIN_LOD, p.minLod);
  read(GL_TEXTURE_MAX_LOD, p.maxLod);
  read(GL_TEXTURE_LOD_BIAS, p.lodBias);
  read(GL_TEXTURE_BASE_LEVEL, p.baseLevel);
  read(GL_TEXTURE_MAX_LEVEL, p.maxLevel);
  read(GL_TEXTURE_COMPARE_MODE, p.compareMode);
  read(GL_TEXTURE_COMPARE_FUNC, p.compareFunc);
  if (gl_->EXT_texture_filter_anisotropic) read(GL_TEXTURE_MAX_ANISOTROPY_EXT, p.anisotropy);
  gl_->GetTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, &p.borderColor.x);
  GLenum* wrap = p.wrap.data();
  for (const GLenum name : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}) {
    const bool wasClamp = *wrap == GL_CLAMP;
    read(name, *wrap);
    if (wasClamp && (*wrap == GL_CLAMP_TO_EDGE || *wrap == GL_CLAMP_TO_BORDER)) *wrap = GL_CLAMP;
    ++wrap;
  }
  return p;
}

void BorrowedDriver::download(Buffer& buffer) {
  buffer.bytes.clear();
  if (!gl_->IsBuffer(buffer.name)) return;
  gl_->BindBuffer(GL_ARRAY_BUFFER, buffer.name);
  GLint size = 0;
  gl_->GetBufferParameteriv(GL_ARRAY_BUFFER, GL_BUFFER_SIZE, &size);
  buffer.bytes.resize(size);
  gl_->GetBufferSubData(GL_ARRAY_BUFFER, 0, size, buffer.bytes.data());
  buffer.indexRange = {};
  buffer.copy = DriverObject(ObjectKind::Buffer, buffer.name, nullptr);
}

}  // namespace legacygl
