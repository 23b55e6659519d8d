#include "commands/query_objects.hpp"

namespace legacygl::commands {

void genQueries(Context& context, GLsizei count, GLuint* names) {
  generateNames(context, ObjectKind::Query, context.queries, count, names);
}

void deleteQueries(Context& context, const ClientArray<GLuint>& names) {
  context.renderer.deviceFor(FlushCause::Query);  // Deleting a query ends it.
  deleteNames(context, ObjectKind::Query, context.queries, names, [](const auto& /*query*/) {});
}

GLboolean isQuery(Context& context, GLuint name) { return context.queries.find(name) != nullptr; }

std::optional<GLuint> queryToStart(Context& context, GLenum target, GLuint name) {
  if (target != GL_SAMPLES_PASSED && !context.offer.reachesDriver()) {
    context.invalidEnum(target);
    return std::nullopt;
  }
  if (name == 0) return 0;
  if (!checkName(context, ObjectKind::Query, context.queries, name)) return std::nullopt;
  Driver& driver = context.renderer.deviceFor(FlushCause::Query).driver;
  if (target == GL_PRIMITIVES_GENERATED || isBetween(target, GL_VERTICES_SUBMITTED, GL_CLIPPING_OUTPUT_PRIMITIVES)) {
    context.primitivesAreCounted = context.stateChanged = true;
    context.shader.batchable = false;
  }
  Query& query = *context.queries.findOrCreate(name);
  if (!query.object) query.object = driver.create(ObjectKind::Query, name);
  return query.object.name();
}

/// WebGL has no result before the next frame, and a program would wait for ever. It is told that samples passed.
std::optional<GLint> askEsQuery(Context& context, GLuint query, GLenum what) {
  const Driver& driver = context.renderer.deviceFor(FlushCause::Query).driver;
  const bool canWait = driver.can().freeBuffers;
  const auto ask = [&] {
    if (canWait || !isOneOf(what, {GL_QUERY_RESULT, GL_QUERY_RESULT_AVAILABLE})) return driver.askQuery(query, what);
    return !driver.askQuery(query, GL_QUERY_RESULT_AVAILABLE) || driver.askQuery(query, what);
  };
  bool yes = false;
  if (driversVerdict(context, [&] { yes = ask(); }) != GL_NO_ERROR) return std::nullopt;
  return yes && what == GL_QUERY_RESULT ? static_cast<GLint>(bit(kEsCounterBits) - 1) : GLint{yes};
}

void renameCurrentQuery(Context& context, GLenum name, GLint* answer) {
  if (name != GL_CURRENT_QUERY || !answer) return;
  const auto query =
      context.queries.search([&](const Query& each) { return each.object.name() == static_cast<GLuint>(*answer); });
  if (query) *answer = static_cast<GLint>(query->name);
}

void adoptQueries(Context& context, GLsizei count, GLuint* names) {
  Driver& driver = context.device.driver;
  for (GLuint& name : std::span(names, names ? count : 0)) {
    DriverObject object = driver.adopt(ObjectKind::Query, name);
    if (!context.queries.take(name)) genQueries(context, 1, &name);
    context.queries.findOrCreate(name)->object = std::move(object);
  }
}

}  // namespace legacygl::commands
