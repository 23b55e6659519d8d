#include "commands/context.hpp"

#include <stdexcept>

#include "commands/offer.hpp"
#include "commands/shader_selection.hpp"

namespace legacygl {

Context::Context(Loader loader, const ContextRequest& request, std::shared_ptr<ShareGroup> group)
    : ImageState(static_cast<DrawingState&>(*this)),
      shared(std::move(group)),
      device(std::move(loader), shared->names, request.borrowed) {
  offer.request = request;
  device.draws.emulatesArrayZero = !offer.isCore();
}

void Context::attach(Surface newSurface) {
  if (offer.version == 0) load();
  inDoubt = offer.request.borrowed;
  ++eventsSinceNativeDraw;
  device.textures.noteBindings(unitsInUse);
  attachWindow(*this, std::move(newSurface));
}

void Context::load() {
  if (!device.driver.load()) throw std::runtime_error("the context is older than OpenGL 3.3 and OpenGL ES 3.0");
  limits = device.driver.queryLimits();
  offer = makeOffer(offer.request, limits);
  loadImageState(*this);
  if (!limits.can.desktop) standInForEs(*this);
  state.pointSizeMax = limits.pointSizes[1];
  device.raster.assume(plainRasterState(State()));
}

void Context::fail(const Fault& fault) {
  if (error == GL_NO_ERROR) error = fault.error;
  if (observer) observer->failed(fault);
  device.driver.postError(fault.error, fault.reason ? fault.reason : "an argument is not valid");
}

bool Context::checkDraw(bool withShaders) {
  if (shaders.matter && !commands::selectShaders(*this, withShaders)) return false;
  return drawFramebuffer == window || checkFramebuffer(GL_DRAW_FRAMEBUFFER);
}

bool Context::leaveBlocks() {
  immediate.inBlock() ? fail(kInsideBlock) : immediate.drawWaiting();
  return !immediate.inBlock();
}

Device& Context::catchUp() {
  renderer.flush(FlushCause::ModernCall);
  if (std::exchange(driverBehind, false) || !device.raster.holdsPrograms()) {
    device.raster.applyPrograms(programsRasterState(*this));
  }
  commands::catchUpShaders(*this);
  device.textures.catchUp(*this);
  return device;
}

void Context::askDriver(GLenum name) {
  if (!offer.reachesDriver()) return invalidEnum(name);
  catchUp();
  leaveToDriver();
}

}  // namespace legacygl
