// The part of a context that concerns the program's shaders.
#pragma once

#include <map>
#include <mutex>
#include <optional>

#include "pipeline/executable.hpp"
#include "shading/assembly.hpp"
#include "state/matrices.hpp"
#include "state/name_table.hpp"

namespace legacygl {

/// What shaders and programs have alike. Their names are the driver's.
struct ShadingObject {
  std::shared_ptr<DriverObject> object;
  std::string log;
  bool deleted = false;

  GLuint name() const { return object->name(); }
};

struct ShaderObject : ShadingObject {
  GLenum stage = GL_NONE;
  std::optional<std::string> source;
  std::optional<CompiledShader> compiled;
};

struct ProgramObject : ShadingObject {
  std::vector<std::shared_ptr<ShaderObject>> attached;
  LinkBindings bindings;
  std::shared_ptr<Executable> executable;  ///< Null unless the last link succeeded.
  bool validated = false;
};

/// A deleted shader or program keeps its name for as long as it is attached or in use.
template <typename Object>
class LingeringNames {
 public:
  std::shared_ptr<Object> find(GLuint name) const {
    const std::lock_guard lock(mutex_);
    const auto found = entries_.find(name);
    return found == entries_.end() ? nullptr : found->second.seen.lock();
  }

  void add(const std::shared_ptr<Object>& object) {
    const std::lock_guard lock(mutex_);
    entries_[object->name()] = {object, object};
  }

  void remove(GLuint name) {
    const std::lock_guard lock(mutex_);
    entries_[name].owned.reset();
    // A sweep that takes as long as the removals before it.
    if (++removals_ * 2 < entries_.size()) return;
    removals_ = 0;
    std::erase_if(entries_, [](const auto& entry) { return entry.second.seen.expired(); });
  }

 private:
  struct Entry {
    std::shared_ptr<Object> owned;
    std::weak_ptr<Object> seen;
  };

  mutable std::mutex mutex_;
  std::map<GLuint, Entry> entries_;
  std::size_t removals_ = 0;
};

inline constexpr std::uint64_t kNeverFilled = ~std::uint64_t{0};

struct AssemblyProgram {
  AssemblyProgram(GLuint programName, GLenum programTarget) : name(programName), target(programTarget) {}

  GLuint name;
  GLenum target;
  std::vector<Vec4> locals;  ///< Up to the last that was used.

  // Of the last source that was accepted.
  std::string source;
  std::shared_ptr<Executable> executable;
  shading::arb::Counts counts;
  std::vector<shading::arb::Slot> slots;
  int slotsUniform = -1;
  bool readsMatrices = false;
  std::uint64_t filledAt = kNeverFilled;  ///< The stamp of the parameters that the slots hold.
};

/// What a context has for GL_VERTEX_PROGRAM_ARB, and again for GL_FRAGMENT_PROGRAM_ARB.
struct AssemblyTarget {
  std::shared_ptr<AssemblyProgram> standard;  ///< Program 0. Null until the target is used.
  std::shared_ptr<AssemblyProgram> bound;
  std::vector<Vec4> env;
  std::uint64_t stamp = 0;
};

struct SharedShaders {
  NameTable<AssemblyProgram> assemblyPrograms;
  shading::NamedStrings namedStrings;
  LingeringNames<ShaderObject> shaders;
  LingeringNames<ProgramObject> programs;
};

/// What we know of one of the driver's program pipelines.
struct Pipeline {
  std::array<std::shared_ptr<ProgramObject>, shading::kStageCount> stages;
  std::shared_ptr<ProgramObject> active;
};

struct ShaderState {
  std::shared_ptr<ProgramObject> program;
  std::shared_ptr<Executable> installed;  ///< It stays when a later link of the program fails.
  std::map<GLuint, Pipeline> pipelines;
  Pipeline* pipeline = nullptr;
  /// For the vertex and the fragment stage, the enabled assembly program. It serves if GLSL leaves the stage out.
  std::array<std::shared_ptr<Executable>, 2> assembly;

  std::array<AssemblyTarget, 2> assemblyTargets;
  std::vector<MatrixStack> programMatrices;  ///< Empty until one is used.
  int assemblyErrorPosition = -1;
  std::string assemblyError;

  /// Whether anything above may take the place of a fixed stage, or did at the last draw. Set it after any change.
  bool matter = false;

  /// Of the last draw that was left to the driver: its mode, and the locations that its vertex shader reads.
  GLenum nativeMode = GL_NONE;
  Mask nativeInputs = 0;

  /// Executables that were put together from others, by the serials and stages of those.
  std::map<std::vector<std::uint64_t>, std::shared_ptr<Executable>> composed;

  /// Between glBeginTransformFeedback and its end or pause.
  bool capturing = false;
  GLenum capturedPrimitive = GL_POINTS;

  std::optional<shading::Environment> environment;
};

}  // namespace legacygl
