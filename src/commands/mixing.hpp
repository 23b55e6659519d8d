// Legacy drawing in a core context that the program also drives itself.
//
// The two take turns. During the program's turn its calls go straight to the driver, and our state goes stale. A legacy
// call starts our turn, which reads the driver's state, and the next modern call ends it, which writes it back.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "backend/borrowed_driver.hpp"

namespace legacygl {

struct Context;

class Mixing {
 public:
  Mixing(Context& context, Profile profile) : context_(context), profile_(profile) {}

  /// Call before a legacy command runs.
  void takeTurn();
  /// Call before the driver gets a call of the program's.
  void endTurn() {
    if (driver_) returnDriver();
  }

  // During our turn, each of these brings our picture of some of the program's objects up to date.
  void learnTextureUnits(Mask units);
  void learnArrayBindings();
  void learnArrayContents();
  /// Null if the driver has no such texture.
  std::shared_ptr<Texture> learnTexture(GLuint name, TextureTarget target);

  bool programHasShader() const;
  /// A core profile has no vertex array 0, so one of ours stands in for it.
  bool hasDefaultVertexArray() const { return profile_ == Profile::Compatibility; }
  void bindDefaultVertexArray();

  /// Once the program has made an image or set a parameter the old way, it needs us for the next ones too.
  bool usesLegacyTextures = false;

 private:
  void returnDriver();
  void learnFramebuffer();
  void learnPixelState();
  std::shared_ptr<Buffer> bufferNamed(GLuint name);
  void download(const std::shared_ptr<Buffer>& buffer);

  Context& context_;
  Profile profile_;
  DriverObject defaultVertexArray_;
  std::optional<BorrowedDriver> driver_;
  Mask learntUnits_ = 0;
  std::vector<const void*> learnt_;  ///< The objects that are up to date in this turn.
};

}  // namespace legacygl
