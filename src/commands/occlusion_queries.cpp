#include "commands/occlusion_queries.hpp"

namespace legacygl::commands {

void genQueries(Context& context, GLsizei count, GLuint* names) {
  generateNames(context, context.queries, count, names);
}

void deleteQueries(Context& context, const ClientArray<GLuint>& names) {
  deleteNames(context, context.queries, names, [&](const std::shared_ptr<Query>& query) {
    if (query == context.activeQuery) endQuery(context, GL_SAMPLES_PASSED);
  });
}

GLboolean isQuery(Context& context, GLuint name) { return context.queries.find(name) != nullptr; }

void beginQuery(Context& context, GLenum target, GLuint name) {
  if (target != GL_SAMPLES_PASSED) return context.invalidEnum(target);
  if (name == 0) return context.invalidOperation("0 is no query");
  if (context.activeQuery) return context.invalidOperation("a query is under way");
  Driver& driver = context.renderer.deviceFor(FlushCause::Query).driver;
  context.activeQuery = context.queries.findOrCreate(name);
  if (!context.activeQuery->object) context.activeQuery->object = driver.create(ObjectKind::Query);
  driver.beginOcclusionQuery(context.activeQuery->object);
}

void endQuery(Context& context, GLenum target) {
  if (target != GL_SAMPLES_PASSED) return context.invalidEnum(target);
  if (!context.activeQuery) return context.invalidOperation("no query is under way");
  context.renderer.deviceFor(FlushCause::Query).driver.endOcclusionQuery();
  context.activeQuery.reset();
}

void getQuery(Context& context, GLenum target, GLenum name, const Answer& answer) {
  if (target != GL_SAMPLES_PASSED) return context.invalidEnum(target);
  if (name == GL_CURRENT_QUERY) return answer.give(nameOf(context.activeQuery));
  if (name == GL_QUERY_COUNTER_BITS) return answer.give(context.limits.queryCounterBits);
  context.invalidEnum(name);
}

void getQueryObject(Context& context, GLuint query, GLenum name, const Answer& answer) {
  const std::shared_ptr<Query> found = context.queries.find(query);
  if (!found || found == context.activeQuery) return context.invalidOperation("that is no finished query");
  if (name != GL_QUERY_RESULT && name != GL_QUERY_RESULT_AVAILABLE) return context.invalidEnum(name);
  answer.give(std::int64_t{context.renderer.deviceUnordered().driver.queryResult(found->object, name)});
}

}  // namespace legacygl::commands
