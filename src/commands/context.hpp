// One OpenGL context: its state, its objects and its way to the driver.
#pragma once

#include <atomic>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "commands/mixing.hpp"
#include "geometry/evaluator.hpp"
#include "lists/list_compiler.hpp"
#include "pipeline/immediate.hpp"
#include "pipeline/mesh_drawing.hpp"
#include "pixels/accumulation.hpp"
#include "pixels/glyph_atlas.hpp"
#include "state/name_table.hpp"

namespace legacygl {

/// What contexts that share have in common. It lives as long as the last of them.
struct ShareGroup {
  std::shared_ptr<Graveyard> graveyard = std::make_shared<Graveyard>();
  NameTable<DisplayList> lists;
  NameTable<Texture> textures;
  NameTable<Buffer> buffers;
  NameTable<Renderbuffer> renderbuffers;
  /// Counts the changes of images that a framebuffer might have attached.
  std::atomic<std::uint64_t> imageRevision = 1;
};

struct Query {
  explicit Query(GLuint programName) : name(programName) {}

  GLuint name;
  DriverObject object;
};

struct SavedAttributes {
  GLbitfield groups = 0;
  State state;
  GLenum drawBuffer = GL_NONE;
  GLenum readBuffer = GL_NONE;
  TextureBindings textures;
  std::array<std::array<TextureParameters, kTargetCount>, kMaxTextureUnits> parameters;
};

struct SavedClientAttributes {
  std::optional<PixelState> pixels;
  std::unique_ptr<ArrayState> arrays;
};

/// A GL error, and what was wrong.
struct Fault {
  GLenum error = GL_NO_ERROR;
  std::optional<double> argument;
  const char* reason = nullptr;
};

struct Context : DrawingState {
  Context(Loader driverLoader, Profile requested, std::shared_ptr<ShareGroup> group);

  /// The driver's context has just become current.
  void attach(Surface newSurface);

  // Each sets the error flag unless it is set. They return nothing, so that a handler can `return` them.
  void fail(const Fault& fault);
  void invalidEnum(GLenum argument) { fail({GL_INVALID_ENUM, argument}); }
  void invalidValue(double argument) { fail({GL_INVALID_VALUE, argument}); }
  void invalidOperation(const char* reason) { fail({GL_INVALID_OPERATION, {}, reason}); }

  /// The framebuffer bound to GL_DRAW_FRAMEBUFFER or GL_READ_FRAMEBUFFER, with its traits up to date.
  Framebuffer& framebuffer(GLenum target);
  /// False, with the error set, if that framebuffer is incomplete.
  bool checkFramebuffer(GLenum target);
  bool canDraw() { return drawFramebuffer == window || checkFramebuffer(GL_DRAW_FRAMEBUFFER); }
  Box boundsOf(const Framebuffer& target) const;

  Transfer transfer() const { return {state, pixelMaps}; }
  TextureUnit& activeUnit() { return state.units[state.activeUnit()]; }
  const std::shared_ptr<Texture>& boundTexture(TextureTarget target) const {
    return textures[state.activeUnit()][target];
  }

  /// Tells the surface that its frame is complete.
  void showFrame();

  std::optional<ListCompiler> compiler;  ///< Between glNewList and glEndList.
  int listDepth = 0;
  int callsTooDeep = 0;  ///< Ignored for their depth since the outermost glCallList began.
  GLenum error = GL_NO_ERROR;

  Loader loader;
  std::vector<ProcAddress> driverFunctions;  ///< Those that the program has called past us, by command.
  std::vector<ProcAddress> driverShortcuts;  ///< Those of them whose arguments we need not look at.
  std::optional<Mixing> mixing;              ///< Only if the program asked for a core context itself.
  Surface surface;
  bool loaded = false;
  Size largestViewport;
  std::string extensions;
  Counters counters;
  std::unique_ptr<Observer> observer;
  std::uint64_t drawsShown = 0;    ///< `counters.draws` when a frame was last shown.
  bool paintedSinceShown = false;  ///< By a clear or a blit, which are no draws.

  std::shared_ptr<ShareGroup> shared;
  RecentNames<DisplayList> recentLists;
  RecentNames<Texture> recentTextures;
  NameTable<Framebuffer> framebuffers;
  NameTable<Query> queries;
  std::shared_ptr<Framebuffer> window = std::make_shared<Framebuffer>(0);
  std::shared_ptr<Framebuffer> readFramebuffer = window;
  std::shared_ptr<Renderbuffer> renderbuffer;
  std::shared_ptr<Query> activeQuery;
  UnitBindings defaultTextures;
  UnitBindings proxyTextures;

  ArrayState arrays;
  PixelState pixels;
  PixelMaps pixelMaps;
  EvaluatorMaps curves = defaultEvaluatorMaps();
  EvaluatorMaps surfaces = defaultEvaluatorMaps();
  /// Entries beyond the depth are kept for reuse.
  std::vector<std::unique_ptr<SavedAttributes>> attributeStack;
  std::size_t attributeDepth = 0;
  std::vector<SavedClientAttributes> clientAttributeStack;

  Device device{shared->graveyard};
  Renderer renderer{*this, device, counters};
  GlyphAtlas glyphs{renderer};
  ImageDrawer images{renderer};
  Accumulation accumulation;
  Immediate immediate{state.current, renderer};
  MeshDrawer meshes{renderer};

 private:
  void load();
  void adoptWindow();
};

}  // namespace legacygl
