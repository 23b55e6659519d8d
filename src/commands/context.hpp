// One OpenGL context: its state, its objects and its way to the driver.
#pragma once

#include <atomic>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "commands/image_state.hpp"
#include "commands/shader_state.hpp"
#include "commands/window.hpp"
#include "geometry/evaluator.hpp"
#include "lists/list_compiler.hpp"
#include "pipeline/immediate.hpp"
#include "pipeline/mesh_drawing.hpp"
#include "pixels/glyph_atlas.hpp"
#include "pixels/image_drawer.hpp"
#include "state/indexed_binding.hpp"
#include "state/name_table.hpp"

namespace legacygl {

/// The buffer targets that only the driver's own commands read.
inline constexpr std::size_t kDriverBufferTargets = 12;

/// What contexts that share have in common. It lives as long as the last of them.
struct ShareGroup : SharedImages, SharedShaders {
  std::shared_ptr<NamePool> names = std::make_shared<NamePool>();
  NameTable<DisplayList> lists;
  NameTable<Buffer> buffers;
};

struct Query {
  explicit Query(GLuint programName) : name(programName) {}

  GLuint name;
  DriverObject object;
};

struct SavedAttributes {
  GLbitfield groups = 0;
  State state;
  IndexedState indexed;
  SavedImageState images;
  bool sampleShading = false;
};

struct SavedArrays {
  std::shared_ptr<VertexArrayObject> object;
  ArrayState contents;
  ArrayModes modes;
  Restart restart;
  std::shared_ptr<Buffer> arrayBuffer;
};

struct SavedClientAttributes {
  std::optional<PixelState> pixels;
  std::unique_ptr<SavedArrays> arrays;
};

/// A GL error, and what was wrong.
struct Fault {
  GLenum error = GL_NO_ERROR;
  std::optional<double> argument;
  const char* reason = nullptr;
};

inline constexpr Fault kInsideBlock{GL_INVALID_OPERATION, {}, "it is not allowed between glBegin and glEnd"};

struct Context : DrawingState, ImageState, WindowState {
  Context(Loader loader, const ContextRequest& request, std::shared_ptr<ShareGroup> group);

  /// The driver's context has just become current.
  void attach(Surface newSurface);

  // Each sets the error flag unless it is set. They return nothing, so that a handler can `return` them.
  void fail(const Fault& fault);
  void invalidEnum(GLenum argument) { fail({GL_INVALID_ENUM, argument}); }
  void invalidValue(double argument) { fail({GL_INVALID_VALUE, argument}); }
  void invalidOperation(const char* reason) { fail({GL_INVALID_OPERATION, {}, reason}); }

  // A function named check… returns false after setting the error.
  [[gnu::always_inline]] bool checkOffered(CommandId command) {
    if (offer.commands[command]) [[likely]] {
      return true;
    }
    invalidOperation("the context's version and extensions do not have the command");
    return false;
  }
  /// Also draws the blocks that wait, since the command may change what they need.
  [[gnu::always_inline]] bool checkOutsideBlock() {
    if (immediate.isIdle()) [[likely]] {
      return true;
    }
    return leaveBlocks();
  }
  [[gnu::cold]] bool leaveBlocks();

  /// The units beyond the first few have images, but no fixed-function state.
  bool checkUnitHasCoordinates() {
    const bool exists = state.activeUnit() < kMaxTextureUnits;
    if (!exists) invalidOperation("the active texture unit has no texture coordinates");
    return exists;
  }

  /// Draws what is waiting, and brings the driver up to the program's state, for a call of the program's own.
  Device& catchUp();
  /// For a handler whose row has a `+`: when it returns, the driver gets the very call that the program made.
  void leaveToDriver() { leftToDriver = true; }
  /// The same, for an enum that we do not know and a later version may.
  void askDriver(GLenum name);

  /// The framebuffer bound to GL_DRAW_FRAMEBUFFER or GL_READ_FRAMEBUFFER, with its traits up to date.
  Framebuffer& framebuffer(GLenum target);
  /// False, with the error set, if that framebuffer is incomplete.
  bool checkFramebuffer(GLenum target);
  /// Call before drawing in a way that a core profile lacks. False, with the error set, if nothing can be drawn.
  bool canDraw() { return (drawFramebuffer == window && !shaders.matter) || checkDraw(!offer.isCore()); }
  /// The same for any draw. Without shaders, the fixed stages draw whatever program is in use.
  bool checkDraw(bool withShaders);
  /// What lies inside the read framebuffer of `box`.
  Box readablePart(const Box& box);
  /// Of the read framebuffer. The drawable that is read need not be like the one that is drawn to.
  const FramebufferTraits& readTraits() const;

  /// False while a list is only compiled.
  bool executes() const { return !compiler || compiler->executes(); }

  Transfer transfer() const { return {state, pixelMaps}; }
  const std::shared_ptr<Texture>& boundTexture(TextureTarget target) const {
    return textures[state.activeUnit()][target];
  }

  /// Tells the surface that its frame is complete.
  void showFrame();

  std::optional<ListCompiler> compiler;  ///< Between glNewList and glEndList.
  int listDepth = 0;
  int callsTooDeep = 0;  ///< Ignored for their depth since the outermost glCallList began.
  GLenum error = GL_NO_ERROR;

  bool leftToDriver = false;
  /// The host has had the driver to itself, and may have changed its state.
  bool inDoubt = false;

  Counters counters;
  std::unique_ptr<Observer> observer;

  std::shared_ptr<ShareGroup> shared;
  RecentNames<DisplayList> recentLists;
  NameTable<Query> queries;

  RecentNames<Buffer> recentBuffers;
  std::shared_ptr<Buffer> arrayBuffer;
  std::array<std::shared_ptr<Buffer>, kDriverBufferTargets> driverBuffers;
  std::array<TakenBindings, kDriverBufferTargets> takenBindings;
  NameTable<VertexArrayObject> vertexArrays;
  RecentNames<VertexArrayObject> recentVertexArrays;
  std::shared_ptr<VertexArrayObject> defaultArrays = std::make_shared<VertexArrayObject>();
  std::shared_ptr<VertexArrayObject> arrays = defaultArrays;
  ArrayModes arrayModes;
  Restart restart;
  MatrixStack idleStack{kMaxTextureStackDepth};  ///< Takes the commands for a texture matrix that does not exist.
  IndexedState indexed;
  bool sampleShading = false;  ///< The driver keeps it. This copy is for the attribute stack.
  ShaderState shaders;
  EvaluatorMaps curves = defaultEvaluatorMaps();
  EvaluatorMaps surfaces = defaultEvaluatorMaps();
  /// Entries beyond the depth are kept for reuse.
  std::vector<std::unique_ptr<SavedAttributes>> attributeStack;
  std::size_t attributeDepth = 0;
  std::vector<SavedClientAttributes> clientAttributeStack;

  Device device;
  Renderer renderer{*this, device, counters};
  GlyphAtlas glyphs{renderer};
  ImageDrawer images{renderer};
  Immediate immediate{state.current, renderer};
  MeshDrawer meshes{renderer};

 private:
  void load();
};

}  // namespace legacygl
