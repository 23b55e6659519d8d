#include "commands/context.hpp"

#include <stdexcept>

namespace legacygl {

Context::Context(Loader driverLoader, Profile requested, std::shared_ptr<ShareGroup> group)
    : loader(std::move(driverLoader)), shared(std::move(group)) {
  if (requested != Profile::Legacy) mixing.emplace(*this, requested);
  drawFramebuffer = window;
  window->traits.status = GL_FRAMEBUFFER_UNDEFINED;
  for (int index = 0; index < kTargetCount; ++index) {
    defaultTextures[index] = std::make_shared<Texture>(0, static_cast<TextureTarget>(index));
    proxyTextures[index] = std::make_shared<Texture>(0, static_cast<TextureTarget>(index));
  }
  textures.fill(defaultTextures);
}

void Context::attach(Surface newSurface) {
  surface = std::move(newSurface);
  if (!loaded) load();
  device.textures.forgetBindings();
  if (!window->complete() && !mixing) adoptWindow();
}

void Context::load() {
  if (!device.driver.load(loader)) throw std::runtime_error("the context is older than OpenGL 3.3");
  loaded = true;
  limits = device.driver.queryLimits();
  state.pointSizeMax = limits.pointSizes[1];
  device.raster.assume(plainRasterState(State()));
  if (mixing && mixing->hasDefaultVertexArray()) mixing->bindDefaultVertexArray();
}

/// The first drawable gives the viewport and the scissor box their sizes. A surfaceless context may get one later.
void Context::adoptWindow() {
  if (drawFramebuffer != window || readFramebuffer != window) return;
  window->traits = device.framebuffers.queryTraits(GL_DRAW_FRAMEBUFFER, *window);
  window->drawBuffer = device.driver.getInteger(GL_DRAW_BUFFER);
  window->readBuffer = device.driver.getInteger(GL_READ_BUFFER);
  if (!window->complete()) return;
  std::array<double, 4> box{};
  device.driver.getDoubles(GL_VIEWPORT, box.data());
  largestViewport = {static_cast<int>(box[2]), static_cast<int>(box[3])};
  if (state.viewport == Box{}) set(state.viewport, {0, 0, largestViewport.width, largestViewport.height});
  if (state.scissor == Box{}) set(state.scissor, state.viewport);
  device.raster.forgetBoxes();
}

void Context::fail(const Fault& fault) {
  if (error == GL_NO_ERROR) error = fault.error;
  if (observer) observer->failed(fault);
}

Framebuffer& Context::framebuffer(GLenum target) {
  Framebuffer& bound = target == GL_READ_FRAMEBUFFER ? *readFramebuffer : *drawFramebuffer;
  const std::uint64_t revision = shared->imageRevision.load(std::memory_order_relaxed);
  if (!bound.isWindow() && bound.traitsRevision != revision) {
    bound.traits = renderer.deviceUnordered().framebuffers.queryTraits(target, bound);
    bound.traitsRevision = revision;
    stateChanged = true;
  }
  return bound;
}

bool Context::checkFramebuffer(GLenum target) {
  if (framebuffer(target).complete()) return true;
  fail({GL_INVALID_FRAMEBUFFER_OPERATION, {}, "the framebuffer is incomplete"});
  return false;
}

Box Context::boundsOf(const Framebuffer& target) const {
  if (target.isWindow()) {
    const Size size = surface.size ? surface.size() : largestViewport;
    // When mixing, the window may stand for a framebuffer of the program's, whose size only its viewports tell.
    const Size least = mixing ? largestViewport : Size{};
    return {0, 0, std::max(size.width, least.width), std::max(size.height, least.height)};
  }
  Box bounds{0, 0, std::numeric_limits<int>::max(), std::numeric_limits<int>::max()};
  for (const Attachment& attachment : target.attachments) {
    if (attachment.attached()) bounds = intersect(bounds, {0, 0, attachment.image().size.x, attachment.image().size.y});
  }
  return bounds;
}

void Context::showFrame() {
  if (observer) observer->frameEnds();
  renderer.deviceUnordered().draws.stream.endFrame();
  ++counters.frames;
  drawsShown = counters.draws;
  paintedSinceShown = false;
  if (surface.onFrame) surface.onFrame();
}

}  // namespace legacygl
