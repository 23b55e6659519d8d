#include "commands/array_draws.hpp"

#include "commands/buffers.hpp"
#include "commands/gate.hpp"
#include "commands/shader_selection.hpp"
#include "commands/vertices.hpp"

namespace legacygl::commands {
namespace {

bool arraysAreNative(const ArrayState& arrays, const DrawMode& mode) {
  const Mask generics = arrays.enabled >> kGeneric0;
  const bool positionIsLegacy = has(arrays.enabled, kPosition) && !has(generics, 0);
  const bool dropped = isBetween(mode.primitive, GL_QUADS, GL_POLYGON);
  return (generics & ~arrays.genericsInBuffers) == 0 && !positionIsLegacy && !dropped &&
         (!mode.indexType || arrays.elementBuffer);
}

void leaveDrawToDriver(Context& context) {
  ++context.counters.draws;
  context.leaveToDriver();
}

/// Leaves the program's very call to the driver, if it needs nothing of ours.
bool drawsNatively(Context& context, const DrawMode& mode) {
  const bool core = context.offer.isCore();
  ShaderState& shaders = context.shaders;
  if ((!shaders.matter && !core) || context.compiler || context.immediate.inBlock()) return false;
  if (!shadesNatively(context, mode.primitive) || (!core && !arraysAreNative(*context.arrays, mode))) return false;
  DrawControl& draws = context.catchUp().draws;
  draws.catchUp(*context.arrays);
  draws.setRestart(context.restart);
  if (const Executable* executable = vertexExecutable(context)) {
    const InputMap& inputs = executable->traits.inputs;
    if (const Mask constants = inputs.locations & ~context.arrays->inDriver.enabled) {
      draws.setConstants(inputs, constants, context.state.current);
    }
    shaders.nativeMode = mode.primitive;
    shaders.nativeInputs = inputs.locations;
    if (!context.observer && !context.offer.request.borrowed) context.eventsSinceNativeDraw = 0;
  }
  if (context.observer) context.observer->driverDraws();
  leaveDrawToDriver(context);
  return true;
}

/// The same in a few instructions, where only uniforms and the vertex array object have changed since the last.
[[gnu::always_inline]] inline bool repeatsNativeDraw(Context& context, const DrawMode& mode) {
  if (context.eventsSinceNativeDraw != 0 || mode.primitive != context.shaders.nativeMode) return false;
  VertexArrayObject& arrays = *context.arrays;
  const Mask fed = arrays.inDriver.enabled;
  if (arrays.enabled != fed << kGeneric0 || (context.shaders.nativeInputs & ~fed) != 0) return false;
  if (arrays.changed || (mode.indexType && !arrays.elementBuffer)) return false;
  context.device.draws.catchUp(arrays);
  leaveDrawToDriver(context);
  return true;
}

bool anyMapped(const ArrayState& arrays) {
  for (const int attribute : Bits(arrays.enabled)) {
    const auto& buffer = arrays.arrays[attribute].buffer;
    if (buffer && buffer->mapped) return true;
  }
  return false;
}

/// What is wrong with a draw of that many vertices.
Fault faultOf(const Context& context, const DrawMode& mode, int leastCount) {
  if (isInBlock(context)) return kInsideBlock;
  if (leastCount < 0) return {GL_INVALID_VALUE, leastCount};
  if (!isPrimitive(context, mode.primitive)) return {GL_INVALID_ENUM, mode.primitive};
  if (mode.indexType && !isOneOf(*mode.indexType, {GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT})) {
    return {GL_INVALID_ENUM, *mode.indexType};
  }
  const auto& elements = context.arrays->elementBuffer;
  if (anyMapped(*context.arrays) || (mode.indexType && elements && elements->mapped)) {
    return {GL_INVALID_OPERATION, {}, "a buffer that it reads is mapped"};
  }
  return {};
}

/// False if the draw is done with: left to the driver, or refused.
bool startDraw(Context& context, const DrawMode& mode, int leastCount, const Instances& instances = {}) {
  if (drawsNatively(context, mode)) return false;
  if (instances.named && context.compiler) {
    context.invalidOperation("a display list takes no such draw");
    return false;
  }
  const Fault fault = faultOf(context, mode, std::min(leastCount, instances.count));
  if (fault.error != GL_NO_ERROR) failWhenRun(context, fault);
  return fault.error == GL_NO_ERROR;
}

bool canDrawArrays(Context& context) {
  if (!context.checkDraw(true)) return false;
  const VertexArrayObject& arrays = *context.arrays;
  if (context.offer.isCore() && context.shader.shadesVertices && arrays.name == 0 && !has(arrays.enabled, kPosition)) {
    context.invalidOperation("no vertex array object is bound");
    return false;
  }
  context.arrays->aliasesPosition = !context.offer.isCore() || context.shader.shadesVertices;
  return true;
}

/// Sets the driver up as for our own draw, and then leaves the program's call to it. False if that cannot be done.
bool lend(Context& context, const DrawMode& mode) {
  if (context.compiler || !canDrawArrays(context)) return false;
  const bool hasVertices = context.shader.shadesVertices || has(context.arrays->sources(), kPosition);
  if (!hasVertices ||
      !context.meshes.lend(*context.arrays, static_cast<Primitive>(mode.primitive), mode.indexType.has_value())) {
    return false;
  }
  context.device.draws.setRestart(context.restart);
  if (context.observer) context.observer->driverDraws();
  context.leaveToDriver();
  return true;
}

/// The same, only where the program could tell if we took the call apart.
bool lendIfWhole(Context& context, const DrawMode& mode) {
  const Executable* executable = context.shaders.matter ? vertexExecutable(context) : nullptr;
  return ((mode.indexType && context.restart.any()) || (executable && !executable->traits.batchable)) &&
         lend(context, mode);
}

int leastOf(const ClientArray<GLsizei>& counts) {
  return counts.span().empty() ? counts.count : std::ranges::min(counts.span());
}

void drawNothing(Context& /*context*/) {}

void compile(Context& context, ListCompiler& compiler, ArrayDraw what) {
  const ArrayState& arrays = *context.arrays;
  // Even a draw of nothing is an error if its list is called inside a block.
  if (what.count == 0 || !has(arrays.sources(), kPosition)) return gate<CommandKind::Listed, drawNothing>(context);
  if (context.meshes.fetchBuffers(arrays, arrays.sources(), what)) {
    compiler.drawArrays(arrays, what, signedRuleOf(context.offer.version));
  }
}

void draw(Context& context, GLenum mode, std::size_t count, const IndexSource& indices, const Instances& instances) {
  ArrayDraw what(static_cast<Primitive>(mode), count, indices);
  what.instances = instances.count;
  what.baseInstance = instances.first;
  const bool executes = context.executes() && canDrawArrays(context);
  if (context.compiler) compile(context, *context.compiler, what);
  if (!executes || count == 0 || instances.count == 0 || context.immediate.inBlock()) return;
  if (context.shader.shadesVertices || has(context.arrays->sources(), kPosition)) {
    context.meshes.draw(*context.arrays, what);
  }
}

/// Draws each run of indices between those that restart the primitive.
void drawRuns(Context& context, GLenum mode, std::size_t count, const IndexSource& source, const Instances& instances) {
  if (source.buffer) context.device.buffers.fetch(*source.buffer);
  const std::size_t width = sizeOfType(source.type);
  const auto highest = static_cast<GLuint>((std::uint64_t{1} << 8 * width) - 1);
  const GLuint restart = (context.restart.fixedIndex ? highest : context.restart.index) + source.first;
  std::vector<std::uint32_t> elements(count);
  source.read(0, elements);
  for (auto run = elements.begin(); run != elements.end();) {
    const auto end = std::find(run, elements.end(), restart);
    IndexSource part = source;
    part.pointer = reinterpret_cast<const void*>(source.offset() + (run - elements.begin()) * width);
    if (end != run) draw(context, mode, end - run, part, instances);
    run = end == elements.end() ? end : end + 1;
  }
}

/// Indices that lie outside their buffer draw nothing.
void drawIndexed(Context& context, const DrawMode& mode, int count, const void* indices, int baseVertex,
                 const Instances& instances) {
  const IndexSource source{mode.indexType.value_or(GL_NONE), static_cast<std::uint32_t>(baseVertex), indices,
                           context.arrays->elementBuffer.get()};
  const std::size_t bytes = static_cast<std::size_t>(count) * sizeOfType(source.type);
  if (source.buffer ? !source.buffer->holds(source.offset(), bytes) : !indices) return;
  (context.restart.any() ? drawRuns : draw)(context, mode.primitive, count, source, instances);
}

[[gnu::noinline]] void drawAnyArrays(Context& context, GLenum mode, int first, int count, const Instances& instances) {
  if (!startDraw(context, {mode}, std::min(first, count), instances) || lendIfWhole(context, {mode})) return;
  draw(context, mode, count, {.first = static_cast<GLuint>(first)}, instances);
}

[[gnu::noinline]] void drawAnyElements(Context& context, const DrawMode& mode, int count, const void* indices,
                                       int baseVertex, const Instances& instances) {
  if (!startDraw(context, mode, count, instances) || lendIfWhole(context, mode)) return;
  drawIndexed(context, mode, count, indices, baseVertex, instances);
}

/// A command of an indirect draw: the count, the instances, the first, perhaps the base vertex, and the base instance.
void drawCommand(Context& context, const DrawMode& mode, const std::byte* command) {
  const auto word = [command](std::size_t index) { return loadUnaligned<GLint>(command + index * sizeof(GLint)); };
  if (word(0) <= 0 || word(1) <= 0) return;
  const Instances instances{word(1), static_cast<GLuint>(word(mode.indexType ? 4 : 3))};
  const auto first = static_cast<GLuint>(word(2));
  if (!mode.indexType) return draw(context, mode.primitive, word(0), {.first = first}, instances);
  drawIndexed(context, mode, word(0), reinterpret_cast<const void*>(std::size_t{first} * sizeOfType(*mode.indexType)),
              word(3), instances);
}

}  // namespace

void arrayElement(Context& context, int element) {
  ArrayState& arrays = *context.arrays;
  arrays.aliasesPosition = !context.offer.isCore();
  if (context.restart.enabled && static_cast<GLuint>(element) == context.restart.index) {
    const bool restarts = context.immediate.inBlock() && !context.compiler;
    if (restarts) context.immediate.restart();
    return;
  }
  if (element < 0) return failWhenRun(context, {GL_INVALID_VALUE, element});
  const auto send = [&](int which) {
    ArrayDraw one(Primitive::Points, 1, {.first = static_cast<GLuint>(element)});
    const VertexArray& array = arrays.source(which);
    if ((array.buffer && array.buffer->mapped) || !context.meshes.fetchBuffers(arrays, bit(which), one)) return;
    Vec4 value;
    fetchElements(array, signedRuleOf(context.offer.version), elementsRead(array, one), &value);
    attribute(context, static_cast<Attribute>(which), value);
  };
  for (const int which : Bits(arrays.sources() & ~bit(kPosition))) send(which);
  if (has(arrays.sources(), kPosition)) send(kPosition);
}

void drawArrays(Context& context, GLenum mode, int first, int count, const Instances& instances) {
  if (!repeatsNativeDraw(context, {mode})) drawAnyArrays(context, mode, first, count, instances);
}

void drawElements(Context& context, const DrawMode& mode, int count, const void* indices, int baseVertex,
                  const Instances& instances) {
  if (!repeatsNativeDraw(context, mode)) drawAnyElements(context, mode, count, indices, baseVertex, instances);
}

// Programs get the range wrong often enough that it is not trusted.
void drawRangeElements(Context& context, const DrawMode& mode, GLuint start, GLuint end, int count, const void* indices,
                       int baseVertex) {
  if (repeatsNativeDraw(context, mode) || !startDraw(context, mode, count)) return;
  if (end < start) return failWhenRun(context, {GL_INVALID_VALUE, end});
  if (!lendIfWhole(context, mode)) drawIndexed(context, mode, count, indices, baseVertex, {});
}

void multiDrawArrays(Context& context, GLenum mode, const GLint* firsts, const ClientArray<GLsizei>& counts) {
  if (!startDraw(context, {mode}, leastOf(counts)) || !firsts || lendIfWhole(context, {mode})) return;
  for (const GLsizei count : counts.span()) {
    const GLint first = *firsts++;
    first < 0 ? failWhenRun(context, {GL_INVALID_VALUE, first})
              : draw(context, mode, count, {.first = static_cast<GLuint>(first)}, {});
  }
}

void multiDrawElements(Context& context, const DrawMode& mode, const ClientArray<GLsizei>& counts,
                       const void* const* indices, const GLint* baseVertices) {
  if (!startDraw(context, mode, leastOf(counts)) || !indices || lendIfWhole(context, mode)) return;
  for (const GLsizei count : counts.span()) {
    drawIndexed(context, mode, count, *indices++, baseVertices ? *baseVertices++ : 0, {});
  }
}

void multiModeDraw(Context& context, const GLenum* modes, int modeStride, std::optional<GLenum> indexType,
                   const ClientArray<GLsizei>& counts, const GLint* firsts, const void* const* indices) {
  if (!modes || (indexType ? !indices : !firsts)) return;
  for (int i = 0; i < std::ssize(counts.span()); ++i) {
    const DrawMode mode{
        loadUnaligned<GLenum>(reinterpret_cast<const std::byte*>(modes) + std::ptrdiff_t{i} * modeStride), indexType};
    const int count = counts.data[i];
    if (count <= 0) continue;
    if (const Fault fault = faultOf(context, mode, indexType ? 0 : firsts[i]); fault.error) {
      return failWhenRun(context, fault);
    }
    indexType ? drawIndexed(context, mode, count, indices[i], 0, {})
              : draw(context, mode.primitive, count, {.first = static_cast<GLuint>(firsts[i])}, {});
  }
}

void drawIndirect(Context& context, const DrawMode& mode, const void* commands, int count, int stride) {
  Buffer* buffer = findBufferBinding(context, GL_DRAW_INDIRECT_BUFFER)->get();
  // Only the compatibility profile takes its commands from client memory.
  if ((buffer || context.offer.isCore()) && drawsNatively(context, mode)) return;
  if (!passes(context, faultOf(context, mode, stride % 4 == 0 ? std::min(count, stride) : -1))) return;
  if (mode.indexType && !context.arrays->elementBuffer) return context.invalidOperation("no buffer holds the indices");
  if (context.compiler) return context.invalidOperation("a display list takes no such draw");
  if (count == 0 || (buffer && lend(context, mode))) return;
  const std::size_t size = (mode.indexType ? 5 : 4) * sizeof(GLuint);
  const std::size_t step = stride != 0 ? stride : size;
  const auto offset = reinterpret_cast<std::size_t>(commands);
  if (buffer ? buffer->mapped || !buffer->holds(offset, (count - 1) * step + size) : !commands) {
    return context.invalidOperation("the commands do not lie within an unmapped buffer");
  }
  if (buffer) context.device.buffers.fetch(*buffer);
  const std::byte* first = buffer ? &buffer->bytes[offset] : static_cast<const std::byte*>(commands);
  const std::vector<std::byte> copy(first, first + (count - 1) * step + size);
  for (int i = 0; i < count; ++i) drawCommand(context, mode, &copy[i * step]);
}

void drawUnseen(Context& context, const DrawMode& mode) {
  if (startDraw(context, mode, 0, instanced(1)) && !lend(context, mode)) {
    context.invalidOperation("such a draw needs a core primitive, and all its arrays in buffers");
  }
}

void primitiveRestartIndex(Context& context, GLuint index) { context.restart.index = index; }

}  // namespace legacygl::commands
