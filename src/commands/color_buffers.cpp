#include "commands/color_buffers.hpp"

#include "backend/es_images.hpp"
#include "commands/accumulation.hpp"

namespace legacygl::commands {
namespace {

Driver& flushedDriver(Context& context) {
  Driver& driver = context.renderer.deviceFor(FlushCause::Requested).driver;
  const bool drawsToFront = !isOneOf(context.window->drawBuffers[0], {GL_BACK, GL_BACK_LEFT, GL_BACK_RIGHT, GL_NONE});
  const bool changed = context.counters.draws != context.drawsShown || context.paintedSinceShown;
  if (!drawsToFront || !changed || !context.drawFramebuffer->isWindow()) return driver;
  context.showFrame();
  if (context.device.es) context.device.es->front.show();
  return driver;
}

void clearIntegerBuffers(Context& context) {
  const Framebuffer& framebuffer = *context.drawFramebuffer;
  for (int index = 0; index < kMaxColorAttachments; ++index) {
    const InternalFormat* format = framebuffer.formatOf(framebuffer.drawBuffers[index]);
    if (format && format->isInteger()) {
      context.device.raster.clearIntegers(index, format->texels == Texels::Integers, context.state.clearColor);
    }
  }
}

/// Depth and stencil share their words, and a driver clears whole words faster than parts. Most windows have a stencil
/// buffer that nothing ever writes, and whose values are therefore undefined.
bool mayClearStencilToo(const Context& context) {
  const State& state = context.state;
  const bool whole = state.depthMask && !state.scissorTest && (~state.stencil[kFront].writeMask & 0xFFU) == 0;
  return whole && !RasterControl::stencilIsUsed() && context.drawFramebuffer->isWindow() &&
         !context.offer.request.borrowed;
}

}  // namespace

void clear(Context& context, GLbitfield buffers) {
  constexpr GLbitfield kDriverBuffers = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
  if ((buffers & ~(kDriverBuffers | GL_ACCUM_BUFFER_BIT)) != 0) return context.invalidValue(buffers);
  if (!context.checkFramebuffer(GL_DRAW_FRAMEBUFFER) || context.renderMode != RenderMode::Render) return;
  const State& state = context.state;
  if (buffers & GL_ACCUM_BUFFER_BIT) clearAccumulationBuffer(context);
  if ((buffers & kDriverBuffers) == 0) return;
  Device& device = context.renderer.deviceFor(FlushCause::Clear);
  if (buffers & GL_STENCIL_BUFFER_BIT) RasterControl::noteStencilUse();
  const bool addsStencil = (buffers & GL_DEPTH_BUFFER_BIT) && mayClearStencilToo(context);
  device.raster.clear(plainRasterState(state), (buffers & kDriverBuffers) | (addsStencil ? GL_STENCIL_BUFFER_BIT : 0),
                      {state.clearColor, state.clearDepth, addsStencil ? 0 : state.clearStencil});
  if ((buffers & GL_COLOR_BUFFER_BIT) && context.drawFramebuffer->traits.integerColors) clearIntegerBuffers(context);
  context.paintedSinceShown = true;
}

void flush(Context& context) { flushedDriver(context).flush(); }

void finish(Context& context) { flushedDriver(context).finish(); }

}  // namespace legacygl::commands
