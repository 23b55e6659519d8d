#include "commands/buffers.hpp"

#include "commands/names.hpp"

namespace legacygl::commands {
namespace {

/// A target that only the driver's own commands read. The driver gets its bindings at once.
struct DriverTarget {
  GLenum name;
  GLenum binding;
  DriverUse use;
};

constexpr std::array<DriverTarget, kDriverBufferTargets> kDriverTargets{{
    {GL_UNIFORM_BUFFER, GL_UNIFORM_BUFFER_BINDING, DriverUse::Reads},
    {GL_COPY_READ_BUFFER, GL_COPY_READ_BUFFER_BINDING, DriverUse::Reads},
    {GL_COPY_WRITE_BUFFER, GL_COPY_WRITE_BUFFER_BINDING, DriverUse::Reads},
    {GL_TEXTURE_BUFFER, GL_TEXTURE_BUFFER_BINDING, DriverUse::Reads},
    {GL_DRAW_INDIRECT_BUFFER, GL_DRAW_INDIRECT_BUFFER_BINDING, DriverUse::Reads},
    {GL_DISPATCH_INDIRECT_BUFFER, GL_DISPATCH_INDIRECT_BUFFER_BINDING, DriverUse::Reads},
    {GL_PARAMETER_BUFFER, GL_PARAMETER_BUFFER_BINDING, DriverUse::Reads},
    {GL_TRANSFORM_FEEDBACK_BUFFER, GL_NONE, DriverUse::WritesAnyTime},
    {GL_SHADER_STORAGE_BUFFER, GL_SHADER_STORAGE_BUFFER_BINDING, DriverUse::WritesAnyTime},
    {GL_ATOMIC_COUNTER_BUFFER, GL_ATOMIC_COUNTER_BUFFER_BINDING, DriverUse::WritesAnyTime},
    {GL_QUERY_BUFFER, GL_QUERY_BUFFER_BINDING, DriverUse::WritesAnyTime},
    {GL_EXTERNAL_VIRTUAL_MEMORY_BUFFER_AMD, GL_NONE, DriverUse::WritesAnyTime},
}};

const DriverTarget* findDriverTarget(const Context& context, GLenum value, GLenum DriverTarget::*column) {
  const auto* row = std::ranges::find(kDriverTargets, value, column);
  return row != kDriverTargets.end() && value != GL_NONE && context.offer.reachesDriver() ? row : nullptr;
}

GLuint exposedName(Context& context, const std::shared_ptr<Buffer>& buffer, DriverUse use) {
  return buffer ? context.device.buffers.expose(*buffer, use).name() : 0;
}

}  // namespace

std::shared_ptr<Buffer>* findBufferBinding(Context& context, GLenum target) {
  switch (target) {
    case GL_ARRAY_BUFFER: return &context.arrayBuffer;
    case GL_ELEMENT_ARRAY_BUFFER: return &context.arrays->elementBuffer;
    case GL_PIXEL_PACK_BUFFER: return &context.pixels.packBuffer;
    case GL_PIXEL_UNPACK_BUFFER: return &context.pixels.unpackBuffer;
    default: break;
  }
  const DriverTarget* row = findDriverTarget(context, target, &DriverTarget::name);
  return row ? &context.driverBuffers[row - kDriverTargets.data()] : nullptr;
}

GLenum driversTarget(const Context& context, const ObjectName& which) {
  return !which.direct && findDriverTarget(context, which.target, &DriverTarget::name) ? which.target : GL_NONE;
}

std::optional<Values> queryBufferBinding(Context& context, GLenum name) {
  if (name == GL_ARRAY_BUFFER_BINDING) return Values(nameOf(context.arrayBuffer));
  if (name == GL_ELEMENT_ARRAY_BUFFER_BINDING) return Values(nameOf(context.arrays->elementBuffer));
  const DriverTarget* row = findDriverTarget(context, name, &DriverTarget::binding);
  if (!row || context.offer.request.borrowed) return std::nullopt;
  return Values(nameOf(*findBufferBinding(context, row->name)));
}

Buffer* findBuffer(Context& context, const ObjectName& which) {
  const auto* binding = which.direct ? nullptr : findBufferBinding(context, which.target);
  if (!which.direct && !binding) {
    context.invalidEnum(which.target);
    return nullptr;
  }
  Buffer* buffer = binding ? binding->get() : context.shared->buffers.find(which.name).get();
  if (!buffer && which.direct && context.device.driver.isHosts(ObjectKind::Buffer, which.name)) {
    buffer = bufferToBind(context, which.name).value_or(nullptr).get();
  }
  if (!buffer) context.invalidOperation(which.direct ? "there is no such buffer" : "no buffer is bound");
  return buffer;
}

std::optional<std::shared_ptr<Buffer>> bufferToBind(Context& context, GLuint name) {
  if (name == 0) return nullptr;
  NameTable<Buffer>& table = context.shared->buffers;
  std::shared_ptr<Buffer> buffer = context.recentBuffers.find(table, name);
  if (!buffer) {
    if (!checkName(context, ObjectKind::Buffer, table, name)) return std::nullopt;
    buffer = table.findOrCreate(name);
  }
  if (context.offer.request.borrowed) context.device.buffers.describe(*buffer);
  return buffer;
}

void genBuffers(Context& context, GLsizei count, GLuint* names) {
  generateNames(context, ObjectKind::Buffer, context.shared->buffers, count, names);
}

void createBuffers(Context& context, GLsizei count, GLuint* names) {
  genBuffers(context, count, names);
  for (const GLuint name : ClientArray(count, names).span()) bufferToBind(context, name);
}

void deleteBuffers(Context& context, const ClientArray<GLuint>& names) {
  const auto unbind = [&](const std::shared_ptr<Buffer>& buffer) {
    if (buffer->exposed) context.renderer.deviceFor(FlushCause::ModernCall);
    if (buffer->mapping.pointer) context.device.buffers.unmap(*buffer);
    if (!buffer->copy) context.device.driver.releaseName(ObjectKind::Buffer, buffer->name);
    for (auto* binding : {&context.arrayBuffer, &context.pixels.packBuffer, &context.pixels.unpackBuffer}) {
      if (*binding == buffer) binding->reset();
    }
    std::ranges::replace(context.driverBuffers, buffer, nullptr);
    context.arrays->detach(buffer);
  };
  deleteNames(context, ObjectKind::Buffer, context.shared->buffers, names, unbind);
}

GLboolean isBuffer(Context& context, GLuint name) { return context.shared->buffers.find(name) != nullptr; }

void bindBuffer(Context& context, GLenum target, GLuint name) {
  std::shared_ptr<Buffer>* binding = findBufferBinding(context, target);
  if (!binding) return context.invalidEnum(target);
  auto buffer = bufferToBind(context, name);
  if (!buffer) return;
  *binding = std::move(*buffer);
  if (target == GL_ELEMENT_ARRAY_BUFFER) context.arrays->changed = true;
  if (const DriverTarget* row = findDriverTarget(context, target, &DriverTarget::name)) {
    context.device.buffers.bind(target, exposedName(context, *binding, row->use));
  }
}

void bindIndexedBuffer(Context& context, GLenum target, const IndexedBinding& binding, GLuint name,
                       const std::function<void(GLuint)>& send) {
  const DriverTarget* row = findDriverTarget(context, target, &DriverTarget::name);
  if (!row) return context.invalidEnum(target);
  const auto buffer = bufferToBind(context, name);
  if (!buffer) return;
  const GLuint driversName = exposedName(context, *buffer, row->use);
  TakenBindings& taken = context.takenBindings[row - kDriverTargets.data()];
  const bool locked = target == GL_TRANSFORM_FEEDBACK_BUFFER && context.shaders.capturing;
  if (taken.cover(binding) && !locked) {
    send(driversName);
  } else {
    if (driversVerdict(context, [&] { send(driversName); }) != GL_NO_ERROR) return;
    if (*buffer) taken.add(binding);
  }
  *findBufferBinding(context, target) = *buffer;
}

}  // namespace legacygl::commands
