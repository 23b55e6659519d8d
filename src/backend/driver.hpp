// The driver's functions for one context, and the making and deleting of its objects.
#pragma once

#include <memory>

#include "state/driver_object.hpp"
#include "state/limits.hpp"
#include "state/surface.hpp"

struct GladGLContext;

namespace legacygl {

class Driver {
 public:
  /// `shared` takes the objects that all contexts of a share group can see.
  explicit Driver(std::shared_ptr<Graveyard> shared);
  ~Driver();

  /// The driver's context must be current. False if it lacks OpenGL 3.3.
  bool load(const Loader& loader);
  DriverLimits queryLimits() const;

  const GladGLContext* operator->() const { return gl_.get(); }
  const GladGLContext& operator*() const { return *gl_; }

  DriverObject create(ObjectKind kind);
  /// Deletes the objects whose owners are gone.
  void reap();

  int getInteger(GLenum name) const;
  void getDoubles(GLenum name, double* values) const;
  void bindVertexArray(const DriverObject& array) const;
  void flush() const;
  void finish() const;

  /// The driver's own error flag. Only for calls that can fail in ways that we cannot foresee.
  GLenum takeError() const;

  void beginOcclusionQuery(const DriverObject& query) const;
  void endOcclusionQuery() const;
  GLuint queryResult(const DriverObject& query, GLenum name) const;

 private:
  void destroy(const Graveyard::Entry& entry) const;

  std::unique_ptr<GladGLContext> gl_;
  std::shared_ptr<Graveyard> shared_;
  std::shared_ptr<Graveyard> own_ = std::make_shared<Graveyard>();
  bool isLlvmpipe_ = false;
};

}  // namespace legacygl
