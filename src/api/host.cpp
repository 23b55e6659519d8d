#include "api/host.hpp"

#include <algorithm>
#include <limits>

#include "api/entry.hpp"
#include "api/thread_state.hpp"
#include "backend/es_images.hpp"
#include "commands/borrowing.hpp"
#include "commands/names.hpp"
#include "commands/offer.hpp"
#include "state/state_table.hpp"
#include "views/findings.hpp"
#include "views/watcher.hpp"

namespace legacygl::host {
namespace {

using api::thisThread;

thread_local bool threadIsExiting = false;

template <typename Action>
void withCurrent(Action action) noexcept {
  Context* context = thisThread.context;
  try {
    if (context) action(*context);
  } catch (const std::exception&) {
    context->fail({GL_OUT_OF_MEMORY, {}});
  }
}

const api::CommandInfo* commandNamed(std::string_view name) noexcept {
  const auto commands = api::registry();
  const auto found =
      std::ranges::lower_bound(commands, name, {}, [](const auto& command) { return std::string_view(command.name); });
  return found != commands.end() && found->name == name ? &*found : nullptr;
}

/// A context has no texture units until it has been current, and its default textures are its own.
void copyBindings(const Context& from, Context& to) {
  for (int unit = 0; unit < std::ssize(to.textures); ++unit) {
    for (int target = 0; target < kTargetCount; ++target) {
      const bool named = unit < std::ssize(from.textures) && from.textures[unit][target]->name() != 0;
      to.textures[unit][target] = named ? from.textures[unit][target] : to.defaultTextures[target];
      to.device.textures.noteBinding(unit, target, &to.textures[unit][target]->object);
    }
  }
  to.unitsInUse = std::max(to.unitsInUse, std::min(from.unitsInUse, static_cast<int>(to.textures.size())));
}

/// A thread's own objects are destroyed first when it exits, before any handler that the program gave to atexit.
struct ExitWatch {
  ~ExitWatch() { threadIsExiting = true; }
};

}  // namespace

std::shared_ptr<Context> createContext(const ContextOptions& options) {
  auto group = options.shareWith ? options.shareWith->shared : std::make_shared<ShareGroup>();
  auto context = std::make_shared<Context>(options.loader, options.request, std::move(group));
  views::watchIfAsked(*context);
  return context;
}

void makeCurrent(Context& context, Surface surface) {
  releaseCurrent();
  thread_local const ExitWatch watch;
  context.attach(std::move(surface));
  thisThread.context = &context;
}

ForeignFunctions::ForeignFunctions(Loader driver) : loader(std::move(driver)), found(api::registry().size()) {}

void makeForeignCurrent(ForeignFunctions& functions) {
  releaseCurrent();
  thisThread.foreign = &functions;
}

void releaseCurrent() noexcept {
  thisThread = {};
  api::directContext = nullptr;
}

Context* currentContext() noexcept { return thisThread.context; }

void flush(FlushCause cause) noexcept {
  withCurrent([cause](Context& context) {
    // Toolkits release their contexts from atexit, when the driver's shader compiler may be gone already.
    const bool switches = cause == FlushCause::ContextSwitch;
    if (switches && threadIsExiting) context.renderer.discard();
    context.renderer.deviceFor(cause);
    if (switches && !threadIsExiting && context.surface.accumBits > 0) {
      context.accumulator.leave(context.renderer, context.shared->names, *context.surface.draw,
                                context.counters.frames);
    }
    if (!context.offer.request.borrowed || context.inDoubt || context.immediate.inBlock()) return;
    commands::handBack(context);
    api::directContext = nullptr;
  });
}

void endFrame() noexcept {
  withCurrent([](Context& context) {
    if (!context.device.es || context.offer.request.borrowed) return;
    context.renderer.deviceFor(FlushCause::Swap).es->front.beforeSwap();
  });
  flush(FlushCause::Swap);
  withCurrent([](Context& context) { context.showFrame(); });
}

void startFrame() noexcept {
  withCurrent([](Context& context) {
    if (context.device.es) context.device.es->front.afterSwap();
  });
}

Picture readFrame() {
  Context& context = *thisThread.context;
  constexpr int kEndless = std::numeric_limits<int>::max();
  const Box box = boundsOfDrawable(context, context.surface.draw.get(), {0, 0, kEndless, kEndless});
  const std::size_t rowBytes = std::size_t{3} * box.width;
  Picture picture{{box.width, box.height}, std::vector<std::uint8_t>(rowBytes * box.height)};
  context.renderer.deviceFor(FlushCause::Pixels).framebuffers.readWindow(*context.window, box, picture.rgb.data());
  for (int low = 0, high = box.height - 1; low < high; ++low, --high) {
    std::swap_ranges(&picture.rgb[low * rowBytes], &picture.rgb[(low + 1) * rowBytes], &picture.rgb[high * rowBytes]);
  }
  return picture;
}

void finishViews() {
  views::raiseUnreadLogs();
  views::raiseHeld();
}

void copyState(const Context& from, Context& to, unsigned mask) {
  State source = from.state;
  settleColorMaterial(source);
  copyGroups(source, to.state, mask);
  if ((mask & GL_TEXTURE_BIT) && from.shared == to.shared) copyBindings(from, to);
  if (to.state.vertexProgram || to.state.fragmentProgram) to.shaders.matter = true;
  to.stateChanged = to.driverBehind = true;
  to.state.hasIndexedState = to.indexed.any();
}

bool hasBeenCurrent(const Context& context) noexcept { return context.offer.version != 0; }

bool sharesObjects(const Context& one, const Context& other) noexcept { return one.shared == other.shared; }

bool hasObjects(const Context& context) {
  const auto any = [](const auto&... tables) { return (... || tables.search([](const auto&) { return true; })); };
  const ShareGroup& group = *context.shared;
  return any(group.lists, group.textures, group.buffers, group.renderbuffers);
}

void inheritState(const Context& from, Context& to) {
  to.state = from.state;
  to.matrices = from.matrices;
  to.pixelMaps = from.pixelMaps;
  to.curves = from.curves;
  to.surfaces = from.surfaces;
  to.pixels = from.pixels;
}

void bindWindowTexture(unsigned target, const std::function<void()>& bind) {
  thisThread.context ? takeTextureFromWindow(*thisThread.context, target, bind) : bind();
}

unsigned driverName(Context& context, bool isRenderbuffer, unsigned name) {
  if (Context* current = thisThread.context; current && current->shared == context.shared) {
    flush(FlushCause::Requested);
    return commands::driverName(*current, isRenderbuffer ? ObjectKind::Renderbuffer : ObjectKind::Texture, name);
  }
  // The window system refuses the name 0.
  const auto nameIn = [name](const auto& table) {
    const auto found = table.find(name);
    return found ? found->object.name() : 0;
  };
  return isRenderbuffer ? nameIn(context.shared->renderbuffers) : nameIn(context.shared->textures);
}

int compatibilityVersion(int driverVersion) {
  return std::min(versionSetByUser().value_or(driverVersion), driverVersion);
}

const Counters& counters(const Context& context) noexcept { return context.counters; }

ProcAddress findCommand(std::string_view name) noexcept {
  const api::CommandInfo* command = commandNamed(name);
  return command ? api::exportedFunction(static_cast<CommandId>(command - api::registry().data())) : nullptr;
}

bool mayOffer(std::string_view name) noexcept {
  const api::CommandInfo* command = commandNamed(name);
  return !command || !thisThread.context || thisThread.context->offer.commands[command - api::registry().data()];
}

void onCommandWithoutContext(void (*handler)()) noexcept { api::withoutContextHandler = handler; }

}  // namespace legacygl::host
