#include "backend/driver.hpp"

#include <glad/gl.h>

namespace legacygl {
namespace {

std::string stringOf(const GLubyte* text) { return text ? reinterpret_cast<const char*>(text) : ""; }

/// llvmpipe allocates megabytes in small blocks for each frame. If they lie at the top of the heap, glibc hands them
/// back to the kernel after every frame, and faulting them in again takes longer than the drawing. Freeing one large
/// block, which is never touched, teaches it to keep that much, unless the user has tuned it.
void keepHeapBetweenFrames() {
  constexpr std::size_t kBytes = std::size_t{31} << 20;
  static std::once_flag once;
  std::call_once(once, [] {
    void* volatile block = ::operator new(kBytes, std::nothrow);
    ::operator delete(block);
  });
}

}  // namespace

Driver::Driver(std::shared_ptr<Graveyard> shared)
    : gl_(std::make_unique<GladGLContext>()), shared_(std::move(shared)) {}

Driver::~Driver() = default;

bool Driver::load(const Loader& loader) {
  const auto find = [](void* user, const char* name) { return (*static_cast<const Loader*>(user))(name); };
  if (gladLoadGLContextUserPtr(gl_.get(), find, const_cast<Loader*>(&loader)) < GLAD_MAKE_VERSION(3, 3)) return false;
  isLlvmpipe_ = stringOf(gl_->GetString(GL_RENDERER)).starts_with("llvmpipe");
  if (isLlvmpipe_) keepHeapBetweenFrames();
  return true;
}

DriverLimits Driver::queryLimits() const {
  DriverLimits limits;
  limits.textureSize = std::min(getInteger(GL_MAX_TEXTURE_SIZE), 1 << (kMaxTextureLevels - 1));
  limits.texture3DSize = std::min(getInteger(GL_MAX_3D_TEXTURE_SIZE), limits.textureSize);
  limits.cubeMapSize = std::min(getInteger(GL_MAX_CUBE_MAP_TEXTURE_SIZE), limits.textureSize);
  limits.rectangleSize = getInteger(GL_MAX_RECTANGLE_TEXTURE_SIZE);
  limits.renderbufferSize = getInteger(GL_MAX_RENDERBUFFER_SIZE);
  limits.samples = getInteger(GL_MAX_SAMPLES);
  limits.subpixelBits = getInteger(GL_SUBPIXEL_BITS);
  limits.elementsVertices = getInteger(GL_MAX_ELEMENTS_VERTICES);
  limits.elementsIndices = getInteger(GL_MAX_ELEMENTS_INDICES);
  gl_->GetQueryiv(GL_SAMPLES_PASSED, GL_QUERY_COUNTER_BITS, &limits.queryCounterBits);
  gl_->GetIntegerv(GL_MAX_VIEWPORT_DIMS, limits.viewport.data());
  gl_->GetFloatv(GL_POINT_SIZE_RANGE, limits.pointSizes.data());
  gl_->GetFloatv(GL_MAX_TEXTURE_LOD_BIAS, &limits.lodBias);
  if (gl_->EXT_texture_filter_anisotropic) gl_->GetFloatv(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, &limits.anisotropy);
  limits.s3tc = gl_->EXT_texture_compression_s3tc != 0;
  limits.forwardCompatible = (getInteger(GL_CONTEXT_FLAGS) & GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT) != 0;
  limits.vendor = stringOf(gl_->GetString(GL_VENDOR));
  limits.renderer = stringOf(gl_->GetString(GL_RENDERER));
  limits.hardSmoothPoints = isLlvmpipe_ || limits.renderer == "softpipe";
  limits.turnsUnclippedQuads = isLlvmpipe_;
  return limits;
}

DriverObject Driver::create(ObjectKind kind) {
  GLuint name = 0;
  switch (kind) {
    case ObjectKind::Buffer: gl_->GenBuffers(1, &name); return {kind, name, shared_};
    case ObjectKind::Texture: gl_->GenTextures(1, &name); return {kind, name, shared_};
    case ObjectKind::Renderbuffer: gl_->GenRenderbuffers(1, &name); return {kind, name, shared_};
    case ObjectKind::Program: return {kind, gl_->CreateProgram(), shared_};
    case ObjectKind::Fence:
      return {kind, reinterpret_cast<std::uintptr_t>(gl_->FenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0)), shared_};
    case ObjectKind::Framebuffer: gl_->GenFramebuffers(1, &name); break;
    case ObjectKind::VertexArray: gl_->GenVertexArrays(1, &name); break;
    case ObjectKind::Query: gl_->GenQueries(1, &name); break;
  }
  return {kind, name, own_};
}

void Driver::reap() {
  for (Graveyard* graveyard : {own_.get(), shared_.get()}) {
    for (const Graveyard::Entry& entry : graveyard->take()) destroy(entry);
  }
}

void Driver::destroy(const Graveyard::Entry& entry) const {
  const auto name = static_cast<GLuint>(entry.name);
  switch (entry.kind) {
    case ObjectKind::Buffer: return gl_->DeleteBuffers(1, &name);
    case ObjectKind::Texture: return gl_->DeleteTextures(1, &name);
    case ObjectKind::Renderbuffer: return gl_->DeleteRenderbuffers(1, &name);
    case ObjectKind::Program: return gl_->DeleteProgram(name);
    case ObjectKind::Fence: return gl_->DeleteSync(reinterpret_cast<GLsync>(entry.name));
    case ObjectKind::Framebuffer: return gl_->DeleteFramebuffers(1, &name);
    case ObjectKind::VertexArray: return gl_->DeleteVertexArrays(1, &name);
    case ObjectKind::Query: return gl_->DeleteQueries(1, &name);
  }
}

int Driver::getInteger(GLenum name) const {
  GLint value = 0;
  gl_->GetIntegerv(name, &value);
  return value;
}

void Driver::getDoubles(GLenum name, double* values) const { gl_->GetDoublev(name, values); }
void Driver::bindVertexArray(const DriverObject& array) const { gl_->BindVertexArray(array.name()); }
void Driver::flush() const { gl_->Flush(); }
void Driver::finish() const { gl_->Finish(); }
GLenum Driver::takeError() const { return gl_->GetError(); }

void Driver::beginOcclusionQuery(const DriverObject& query) const { gl_->BeginQuery(GL_SAMPLES_PASSED, query.name()); }
void Driver::endOcclusionQuery() const { gl_->EndQuery(GL_SAMPLES_PASSED); }

GLuint Driver::queryResult(const DriverObject& query, GLenum name) const {
  GLuint result = 0;
  gl_->GetQueryObjectuiv(query.name(), name, &result);
  return result;
}

}  // namespace legacygl
