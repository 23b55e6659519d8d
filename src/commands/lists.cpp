#include "commands/lists.hpp"

#include "commands/lighting.hpp"
#include "commands/vertices.hpp"

namespace legacygl::commands {
namespace {

/// More names than this in one call are refused as too many to keep.
constexpr GLsizei kMaxRange = 1 << 22;

/// Has a part of the materials follow the colour for a while. The materials keep their values.
class Tracking {
 public:
  Tracking(Context& context, MaterialPart part)
      : context_(context), programs_{context.state.colorMaterialFace, context.state.colorMaterialMode} {
    track(true, part);
  }
  ~Tracking() { track(false, programs_); }

 private:
  void track(bool on, MaterialPart part) {
    context_.set(context_.state.colorMaterial, on);
    context_.set(context_.state.colorMaterialFace, part.face);
    context_.set(context_.state.colorMaterialMode, part.name);
  }

  Context& context_;
  MaterialPart programs_;
};

/// Makes the calls that the mesh came from.
void replay(Context& context, const Mesh& mesh, MaterialPart part) {
  const std::uint32_t* element = mesh.elements.data();
  for (const VertexBlock& block : mesh.blocks) {
    runBegin(context, block.primitive);
    for (const std::uint32_t* end = element + block.count; element != end; ++element) {
      paint(context, {part, mesh.values(kMaterialColor)[*element]});
      for (const int attribute : Bits(mesh.attributes & ~bit(kPosition) & ~bit(kMaterialColor))) {
        runAttribute(context, static_cast<Attribute>(attribute), mesh.values(attribute)[*element]);
      }
      runAttribute(context, kPosition, mesh.values(kPosition)[*element]);
    }
    runEnd(context);
  }
}

void drawPainted(Context& context, Mesh& mesh, MaterialPart part) {
  const State& state = context.state;
  const bool shows = state.lighting && (part.colors() & ~trackedColors(state)) != 0;
  if (context.executable || (shows && state.colorMaterial)) return replay(context, mesh, part);
  if (!shows) return context.meshes.draw(mesh);
  context.renderer.prepare();  // Blocks that wait must not be tracked.
  const Tracking tracking(context, part);
  context.meshes.draw(mesh.painted());
}

struct StepRunner {
  void operator()(const DisplayList::Call& call) const { call(context); }
  void operator()(const DisplayList::Set& set) const { runAttribute(context, set.attribute, set.value); }
  void operator()(const DisplayList::Paint& given) const { paint(context, given); }
  void operator()(DisplayList::Begin begin) const { runBegin(context, begin.primitive); }
  void operator()(DisplayList::End /*end*/) const { runEnd(context); }
  void operator()(const DisplayList::Draw& mesh) const {
    if (canDrawBlocks()) context.meshes.draw(*mesh);
  }
  void operator()(const DisplayList::PaintedDraw& draw) const {
    if (canDrawBlocks()) drawPainted(context, *draw.mesh, draw.part);
  }

  bool canDrawBlocks() const {
    if (!context.immediate.inBlock()) return context.canDraw();
    context.invalidOperation("the list has a glBegin, and a block is open");
    return false;
  }

  Context& context;
};

class Nesting {
 public:
  explicit Nesting(int& depth) : depth_(++depth) {}
  ~Nesting() { --depth_; }

 private:
  int& depth_;
};

int widthOf(GLenum type) {
  if (isBetween(type, GL_2_BYTES, GL_4_BYTES)) return static_cast<int>(type - GL_2_BYTES) + 2;
  return type == GL_DOUBLE ? 0 : sizeOfType(type);
}

GLuint offsetAt(const ListOffsets& offsets, std::size_t index) {
  const std::byte* bytes = offsets.bytes.data + index * offsets.width;
  if (offsets.type < GL_2_BYTES) {
    return visitType(offsets.type, [bytes]<typename T>(T) {
      return static_cast<GLuint>(truncateTo<std::int64_t>(loadUnaligned<T>(bytes)));
    });
  }
  GLuint offset = 0;
  for (int i = 0; i < offsets.width; ++i) offset = offset << 8U | static_cast<GLuint>(bytes[i]);
  return offset;
}

}  // namespace

void newList(Context& context, GLuint name, GLenum mode) {
  if (name == 0) return context.invalidValue(name);
  if (mode != GL_COMPILE && mode != GL_COMPILE_AND_EXECUTE) return context.invalidEnum(mode);
  if (context.compiler) return context.invalidOperation("the last glNewList has had no glEndList");
  context.compiler.emplace(name, mode);
}

void endList(Context& context) {
  if (!context.compiler) return context.invalidOperation("there is no glNewList to end");
  ListCompiler compiler = std::move(*context.compiler);
  context.compiler.reset();
  context.shared->lists.assign(compiler.name(), compiler.finish());
}

void callList(Context& context, GLuint name) {
  // A list that calls itself twice would make 2^64 calls. Once that is plain, the lists under way run out without any.
  constexpr int kMostCallsTooDeep = 1 << 16;
  if (context.listDepth == 0) context.callsTooDeep = 0;
  if (context.callsTooDeep == kMostCallsTooDeep) return;
  if (context.listDepth == kMaxListNesting) {
    ++context.callsTooDeep;
    return;
  }
  const std::shared_ptr<DisplayList> list = context.recentLists.find(context.shared->lists, name);
  if (!list) return;
  const Nesting nesting(context.listDepth);
  for (const DisplayList::Step& step : list->steps) std::visit(StepRunner{context}, step);
}

ListOffsets::ListOffsets(GLsizei length, GLenum offsetType, const void* offsets)
    : count(length),
      type(offsetType),
      width(widthOf(type)),
      bytes(truncateTo(1.0 * count * width), static_cast<const std::byte*>(offsets)) {}

ListOffsets ListOffsets::kept() const {
  ListOffsets result = *this;
  result.bytes = bytes.kept();
  return result;
}

void callLists(Context& context, const ListOffsets& offsets) {
  if (offsets.width == 0) return context.invalidEnum(offsets.type);
  if (offsets.count < 0) return context.invalidValue(offsets.count);
  if (!offsets.bytes.data) return;
  const GLuint base = context.state.listBase;
  for (int i = 0; i < offsets.bytes.count / offsets.width; ++i) callList(context, base + offsetAt(offsets, i));
}

GLuint genLists(Context& context, GLsizei range) {
  if (range < 0) context.invalidValue(range);
  if (range > kMaxRange) throw std::bad_alloc();
  return range > 0 ? context.shared->lists.reserve(range) : 0;
}

void deleteLists(Context& context, GLuint first, GLsizei range) {
  if (range < 0) return context.invalidValue(range);
  context.shared->lists.erase(first, range);
}

GLboolean isList(Context& context, GLuint name) { return context.shared->lists.inUse(name); }

}  // namespace legacygl::commands
