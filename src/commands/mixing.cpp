#include "commands/mixing.hpp"

#include "commands/context.hpp"
#include "commands/pixel_modes.hpp"

namespace legacygl {

void Mixing::takeTurn() {
  if (driver_) return;
  const BorrowedDriver& driver = driver_.emplace(context_.device, context_.state);
  context_.device.raster.assume(driver.programsRasterState(plainRasterState(context_.state)));
  context_.stateChanged = true;
  learntUnits_ = 0;
  learnt_.clear();
  learnFramebuffer();
  learnPixelState();
}

void Mixing::returnDriver() {
  if (!driver_ || context_.immediate.inBlock()) return;
  Device& device = context_.renderer.deviceFor(FlushCause::ModernCall);
  device.raster.applyAll(driver_->programsRasterState(plainRasterState(context_.state)));
  for (const int unit : Bits(learntUnits_)) {
    for (const auto& texture : context_.textures[unit]) {
      if (texture->parametersStale && texture->object) device.textures.object(*texture);
      driver_->bindTexture(unit, texture->target(), texture->name());
    }
  }
  driver_->giveBack();
  driver_.reset();
}

/// Whatever framebuffer the program has bound stands in as the window.
void Mixing::learnFramebuffer() {
  Framebuffer& window = *context_.window;
  Driver& driver = context_.device.driver;
  window.traits = context_.device.framebuffers.queryBoundTraits();
  window.drawBuffer = driver.getInteger(GL_DRAW_BUFFER);
  window.readBuffer = driver.getInteger(GL_READ_BUFFER);
  const Box& viewport = context_.state.viewport;
  Size& largest = context_.largestViewport;
  largest = {std::max(largest.width, viewport.x + viewport.width),
             std::max(largest.height, viewport.y + viewport.height)};
}

void Mixing::learnPixelState() {
  if (!driver_) return;
  const PixelPathReset& path = driver_->pixelPath();
  for (const auto& [name, value] : path.modes()) *commands::findStoreField(context_, name) = value;
  context_.pixels.unpackBuffer = bufferNamed(path.unpackBuffer());
  download(context_.pixels.unpackBuffer);
}

void Mixing::learnTextureUnits(Mask units) {
  if (!driver_) return;
  for (const int unit : Bits(units & ~learntUnits_)) {
    for (int index = 0; index < kTargetCount; ++index) {
      const auto target = static_cast<TextureTarget>(index);
      if (auto texture = learnTexture(driver_->boundTexture(unit, target), target)) {
        context_.textures[unit][target] = texture;
      }
    }
    learntUnits_ |= bit(unit);
    context_.stateChanged = true;
  }
}

std::shared_ptr<Texture> Mixing::learnTexture(GLuint name, TextureTarget target) {
  auto texture = name != 0 ? context_.shared->textures.findOrCreate(name, target) : context_.defaultTextures[target];
  if (!driver_ || texture->target() != target) return nullptr;
  if (std::ranges::find(learnt_, texture.get()) == learnt_.end()) {
    driver_->describe(*texture);
    context_.stateChanged = true;
    learnt_.push_back(texture.get());
  }
  return texture;
}

std::shared_ptr<Buffer> Mixing::bufferNamed(GLuint name) {
  return name != 0 ? context_.shared->buffers.findOrCreate(name) : nullptr;
}

void Mixing::download(const std::shared_ptr<Buffer>& buffer) {
  if (!driver_ || !buffer || std::ranges::find(learnt_, buffer.get()) != learnt_.end()) return;
  driver_->download(*buffer);
  learnt_.push_back(buffer.get());
}

void Mixing::learnArrayBindings() {
  if (!driver_) return;
  context_.arrays.arrayBuffer = bufferNamed(driver_->arrayBuffer());
  context_.arrays.elementBuffer = bufferNamed(driver_->elementBuffer());
}

void Mixing::learnArrayContents() {
  learnArrayBindings();
  download(context_.arrays.elementBuffer);
  for (const int attribute : Bits(context_.arrays.enabled)) download(context_.arrays.arrays[attribute].buffer);
}

void Mixing::bindDefaultVertexArray() {
  Driver& driver = context_.device.driver;
  if (!defaultVertexArray_) defaultVertexArray_ = driver.create(ObjectKind::VertexArray);
  driver.bindVertexArray(defaultVertexArray_);
}

bool Mixing::programHasShader() const {
  return driver_ ? driver_->hasProgram() : context_.device.driver.getInteger(GL_CURRENT_PROGRAM) != 0;
}

}  // namespace legacygl
