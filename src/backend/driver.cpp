#include "backend/driver.hpp"

#include <glad/gl.h>

#include <cmath>
#include <limits>

#include "state/math.hpp"
#include "state/version.hpp"

namespace legacygl {
namespace {

/// Mesa tells these only through glIsEnabled.
bool isEsExtensionsSwitch(GLenum name) { return name == GL_DEPTH_CLAMP || name - GL_CLIP_DISTANCE0 < kMaxClipPlanes; }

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

Driver::Driver(Loader loader, std::shared_ptr<NamePool> shared, bool borrowed)
    : loader_(std::move(loader)),
      gl_(std::make_unique<GladGLContext>()),
      shared_(std::move(shared)),
      borrowed_(borrowed) {
  ++shared_->contexts;
}

Driver::~Driver() { --shared_->contexts; }

bool Driver::load() {
  const auto find = [](void* user, const char* name) { return (*static_cast<const Loader*>(user))(name); };
  const int version = gladLoadGLContextUserPtr(gl_.get(), find, &loader_);
  if (gl_->GetString) es_ = EsDriver::named(stringOf(gl_->GetString(GL_VERSION)));
  if (es_.version != 0 ? es_.version < 30 : version < GLAD_MAKE_VERSION(3, 3)) return false;
  if (es_.version != 0) {
    es_.extensions = queryExtensions();
    can_ = es_.abilities();
    es_.loadRest(*gl_, loader_, can_);
    if (can_.srgbSwitch && !borrowed_) gl_->Disable(GL_FRAMEBUFFER_SRGB);
  } else {
    can_.bufferStorage = gl_->ARB_buffer_storage != 0;
  }
  const std::string renderer = stringOf(gl_->GetString(GL_RENDERER));
  isLlvmpipe_ = renderer.starts_with("llvmpipe");
  if (renderer.find("llvmpipe") != std::string::npos) keepHeapBetweenFrames();  // It may lie beneath zink.
  return true;
}

std::vector<std::string> Driver::queryExtensions() const {
  std::vector<std::string> names;
  for (int i = 0, count = getInteger(GL_NUM_EXTENSIONS); i < count; ++i) {
    names.push_back(stringOf(gl_->GetStringi(GL_EXTENSIONS, i)));
  }
  return names;
}

/// The extensions become those of the desktop that the abilities stand for.
void Driver::limitToEs(DriverLimits& limits) const {
  limits.version = kVersionOnEs;
  limits.rectangleSize = limits.textureSize;
  limits.drawBuffers = std::min(getInteger(GL_MAX_DRAW_BUFFERS), limits.drawBuffers);
  limits.s3tc = false;
  limits.extensions.clear();
  const auto addIf = [&](bool present, const char* name) {
    if (present) limits.extensions.emplace_back(name);
  };
  addIf(limits.anisotropy != 0, "GL_EXT_texture_filter_anisotropic");
  addIf(can_.depthClamp, "GL_ARB_depth_clamp");
  addIf(can_.srgbSwitch, "GL_ARB_framebuffer_sRGB");
  addIf(can_.srgbSwitch, "GL_EXT_framebuffer_sRGB");
  addIf(can_.freeBuffers, "GL_ARB_sync");
}

DriverLimits Driver::queryLimits() const {
  DriverLimits limits;
  limits.can = can_;
  limits.textureSize = std::min(getInteger(GL_MAX_TEXTURE_SIZE), 1 << (kMaxTextureLevels - 1));
  limits.texture3DSize = std::min(getInteger(GL_MAX_3D_TEXTURE_SIZE), limits.textureSize);
  limits.cubeMapSize = std::min(getInteger(GL_MAX_CUBE_MAP_TEXTURE_SIZE), limits.textureSize);
  limits.rectangleSize = getInteger(GL_MAX_RECTANGLE_TEXTURE_SIZE);
  limits.renderbufferSize = getInteger(GL_MAX_RENDERBUFFER_SIZE);
  limits.samples = getInteger(GL_MAX_SAMPLES);
  limits.subpixelBits = getInteger(GL_SUBPIXEL_BITS);
  limits.elementsVertices = getInteger(GL_MAX_ELEMENTS_VERTICES);
  limits.elementsIndices = getInteger(GL_MAX_ELEMENTS_INDICES);
  limits.vertexUniformComponents = getInteger(GL_MAX_VERTEX_UNIFORM_COMPONENTS);
  limits.fragmentUniformComponents = getInteger(GL_MAX_FRAGMENT_UNIFORM_COMPONENTS);
  limits.varyingComponents =
      std::min(getInteger(GL_MAX_VERTEX_OUTPUT_COMPONENTS), getInteger(GL_MAX_FRAGMENT_INPUT_COMPONENTS));
  gl_->GetIntegerv(GL_MAX_VIEWPORT_DIMS, limits.viewport.data());
  gl_->GetFloatv(can_.desktop ? GL_POINT_SIZE_RANGE : GL_ALIASED_POINT_SIZE_RANGE, limits.pointSizes.data());
  gl_->GetFloatv(GL_MAX_TEXTURE_LOD_BIAS, &limits.lodBias);
  if (gl_->EXT_texture_filter_anisotropic) gl_->GetFloatv(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, &limits.anisotropy);
  limits.s3tc = gl_->EXT_texture_compression_s3tc != 0;
  limits.contextFlags = getInteger(GL_CONTEXT_FLAGS);
  if (can_.desktop && (limits.contextFlags & GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT) == 0) {
    std::array<Vec2, 2> ranges{Vec2(1), Vec2(1)};
    gl_->GetFloatv(GL_ALIASED_LINE_WIDTH_RANGE, &ranges[0].x);
    gl_->GetFloatv(GL_SMOOTH_LINE_WIDTH_RANGE, &ranges[1].x);
    limits.lineWidth = std::max(std::min(ranges[0].y, ranges[1].y), 1.0F);
  }
  limits.version = 10 * getInteger(GL_MAJOR_VERSION) + getInteger(GL_MINOR_VERSION);
  limits.versionString = stringOf(gl_->GetString(GL_VERSION));
  limits.shadingVersionString = stringOf(gl_->GetString(GL_SHADING_LANGUAGE_VERSION));
  limits.extensions = queryExtensions();
  limits.vendor = stringOf(gl_->GetString(GL_VENDOR));
  limits.renderer = stringOf(gl_->GetString(GL_RENDERER));
  limits.hardSmoothPoints = isLlvmpipe_ || limits.renderer == "softpipe";
  limits.turnsUnclippedQuads = isLlvmpipe_;
  limits.rasterisesBesideUs = isLlvmpipe_;
  if (!can_.desktop) limitToEs(limits);
  return limits;
}

int Driver::getInteger(GLenum name) const {
  GLint value = 0;
  if (!hasState(name)) return 0;
  if (!can_.desktop && isEsExtensionsSwitch(name)) return gl_->IsEnabled(name);
  gl_->GetIntegerv(name, &value);
  return value;
}

bool Driver::getDoubles(GLenum name, double* values) const {
  if (can_.desktop) {
    gl_->GetDoublev(name, values);
  } else if (isEsExtensionsSwitch(name)) {
    *values = getInteger(name);
  } else if (hasState(name)) {
    Vec4 floats(std::numeric_limits<float>::infinity());  // No answer is that, or longer than this.
    gl_->GetFloatv(name, &floats.x);
    for (int i = 0; i < 4 && !std::isinf(floats[i]); ++i) values[i] = floats[i];
  }
  return hasState(name);
}

bool Driver::askQuery(GLuint query, GLenum name) const {
  GLuint answer = 0;
  gl_->GetQueryObjectuiv(query, name, &answer);
  return answer != 0;
}

void Driver::startWork() const { gl_->DeleteSync(gl_->FenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0)); }
void Driver::flush() const { gl_->Flush(); }
void Driver::finish() const { gl_->Finish(); }
GLenum Driver::takeError() const { return gl_->GetError(); }

void Driver::postError(GLenum error, const char* reason) const {
  if (!gl_->DebugMessageInsert) return;
  gl_->DebugMessageInsert(GL_DEBUG_SOURCE_THIRD_PARTY, GL_DEBUG_TYPE_ERROR, error, GL_DEBUG_SEVERITY_HIGH, -1, reason);
}

void Driver::setErrorAside() { errorSetAside_ = takeProgramsError(); }

GLenum Driver::takeProgramsError() {
  const GLenum latest = std::exchange(mayHoldError_, borrowed_) ? gl_->GetError() : GL_NO_ERROR;
  const GLenum earlier = std::exchange(errorSetAside_, GL_NO_ERROR);
  return earlier != GL_NO_ERROR ? earlier : latest;
}

ProcAddress Driver::findFunction(CommandId id, const char* name) {
  if (id >= functions_.size()) functions_.resize(id + 1);
  return functions_[id] = loader_(name);
}

}  // namespace legacygl
