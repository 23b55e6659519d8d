// Which context is current on this thread, and through which interface.
#include "platform/binding.hpp"

#include <utility>

#include "state/immortal.hpp"

namespace legacygl::platform {
namespace {

Binding& threadBinding() noexcept {
  thread_local Immortal<Binding> binding;
  return binding.value;
}

}  // namespace

const Binding& currentBinding() noexcept { return threadBinding(); }

// Each of these tells the core first, because replacing the binding may free the context that was current.

void bind(Binder binder, ContextRecord record, Surface surface) {
  host::makeCurrent(*record.context, std::move(surface));
  threadBinding() = {binder, std::move(record)};
}

void bindForeign(Binder binder, host::ForeignFunctions& functions) {
  host::makeForeignCurrent(functions);
  threadBinding() = {binder, {}};
}

void unbind(Binder binder) noexcept {
  if (threadBinding().binder != binder) return;
  host::releaseCurrent();
  threadBinding() = {};
}

}  // namespace legacygl::platform
