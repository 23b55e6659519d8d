#include "views/watcher.hpp"

#include <atomic>
#include <cstdlib>
#include <set>

#include "views/text.hpp"
#include "views/view.hpp"

namespace legacygl::views {
namespace {

using Views = std::vector<std::unique_ptr<View>>;

struct ViewRow {
  std::string_view word;
  std::unique_ptr<View> (*make)(const Context& context);
};

constexpr auto kViews = std::to_array<ViewRow>({
    {"explain", makeShaderCheck},
    {"explain", makeErrorCheck},
    {"explain", makeCameraCheck},
    {"explain", makeVisibilityCheck},
    {"explain", makeColorCheck},
    {"explain", makeTextureCheck},
    {"explain", makeTextCheck},
    {"explain", makeWindowCheck},
    {"explain", makeStackCheck},
    {"explain", makeEsCheck},
    {"pipeline", makePipelineView},
    {"stats", makeStatsView},
});

void complainOfWord(const std::string& word) {
  std::set<std::string> known;
  for (const ViewRow& row : kViews) known.emplace(row.word);
  const std::string list = joined(std::vector(known.begin(), known.end()), ", ");
  print("LEGACYGL_DEBUG", text("unknown word '", word, "'; the words are ", list));
}

Views viewsFor(const Context& context, const char* setting) {
  static std::atomic_flag checked;
  const bool complains = !checked.test_and_set();
  std::set<std::string, std::less<>> words;
  if (makeReportView) words.emplace("explain");
  for (std::string_view rest = setting; !rest.empty();) {
    const std::string word(takeUntil(rest, ','));
    const bool known = word.empty() || std::ranges::count(kViews, word, &ViewRow::word) != 0;
    if (words.insert(word).second && !known && complains) complainOfWord(word);
  }
  Views views;
  for (const ViewRow& row : kViews) {
    if (words.contains(row.word)) views.push_back(row.make(context));
  }
  // Last, so that the findings of a draw are there when it records it.
  if (makeReportView) views.push_back(makeReportView(context));
  return views;
}

/// Nothing if a draw call keeps its counts in memory.
std::optional<std::size_t> vertexCountOf(const Call& call) {
  if (call.name.starts_with("glMulti")) return std::nullopt;
  std::optional<std::size_t> total;
  for (const Argument& each : argumentsOf(call)) {
    if (each.parameter == "count" || each.parameter == "instancecount" || each.parameter == "primcount") {
      total = total.value_or(1) * static_cast<std::size_t>(std::max(each.value, 0.0));
    }
  }
  return call.name.starts_with("glDrawTransformFeedback") ? std::nullopt : total;
}

/// Turns what a context tells its observer into what the views hear.
class Watcher final : public Observer {
 public:
  Watcher(Context& context, Views views) : context_(context), views_(std::move(views)) {}

  void callBegins(std::string_view name, std::span<const double> arguments) noexcept override {
    if (nesting_++ != 0) return;
    takeDriversError("the driver refused it, which showed at the next call");
    call_ = Call(name, arguments);
    callFailed_ = false;
    tell(&View::called, call_);
  }

  void callEnds() noexcept override {
    if (nesting_ == 1) takeDriversError("the driver refused it");
    if (--nesting_ != 0) return;
    if (context_.compiler && call_.role >= Role::Clear) quietly([this] { followIntoList(); });
    if (!callFailed_ && (!context_.compiler || context_.compiler->executes())) tell(&View::ran, call_);
  }

  void failed(const Fault& fault) noexcept override {
    callFailed_ = true;
    tell(&View::failed, nesting_ != 0 ? call_ : Call(), fault);
  }

  void blockGrows(const Inputs& inputs, std::size_t count) noexcept override {
    quietly([&] {
      for (std::size_t i = 0; i < count; ++i) {
        block_.push_back({inputs[kPosition][i], inputs[kNormal][i], inputs[kColor][i]});
      }
    });
  }

  void blockEnds(Primitive primitive, const Inputs& inputs, std::size_t count) noexcept override {
    blockGrows(inputs, count);
    const VertexBlock block{primitive, static_cast<std::uint32_t>(block_.size())};
    draw({block.count, {&block, 1}, [this](Attribute which, std::size_t i) { return block_[i][which]; }});
    block_.clear();
  }

  void drawsArrays(const ArrayState& arrays, Mask fetched, const ArrayDraw& what) noexcept override {
    const auto valueAt = [&](Attribute which, std::size_t i) {
      Vec4 value = context_.state.current[which];
      if (!has(fetched, which) || arrays.source(which).divisor != 0) return value;
      std::uint32_t element = 0;
      what.indices.read(i, {&element, 1});
      fetchElements(arrays.source(which), signedRuleOf(context_.offer.version), {element, 1}, &value);
      return value;
    };
    const VertexBlock block{what.primitive, static_cast<std::uint32_t>(what.count)};
    draw({what.count * what.instances,
          {&block, has(fetched, kPosition) ? 1U : 0U},
          std::cref(valueAt),
          has(arrays.enabled, kColor)});
  }

  void drawsMesh(const Mesh& mesh) noexcept override {
    const auto valueAt = [&](Attribute which, std::size_t i) {
      return has(mesh.attributes, which) ? mesh.values(which)[mesh.elements[i]] : context_.state.current[which];
    };
    draw({mesh.elements.size(), mesh.blocks, std::cref(valueAt), has(mesh.attributes, kColor)});
  }

  void driverDraws() noexcept override {
    const ShaderState& shaders = context_.shaders;
    const bool shades = shaders.installed || shaders.pipeline || context_.executable;
    quietly([&] {
      const auto count = vertexCountOf(call_);
      if (count != 0U) {
        tell(&View::draws,
             Geometry{.vertexCount = count.value_or(0), .shadesVertices = shades, .shadesFragments = shades});
      }
    });
  }

  void frameEnds() noexcept override { tell(&View::frameEnds); }

 private:
  /// Out of memory, the views miss an event, and the program goes on as if nobody watched.
  template <typename Action>
  static void quietly(Action action) noexcept {
    try {
      action();
    } catch (const std::exception&) {
      return;
    }
  }

  template <typename Event, typename... Arguments>
  void tell(Event event, const Arguments&... arguments) noexcept {
    quietly([&] {
      for (const auto& view : views_) (*view.*event)(arguments...);
    });
  }

  void draw(Geometry geometry) noexcept {
    if (geometry.vertexCount == 0 || context_.renderMode != RenderMode::Render) return;
    const ShaderTraits& shader = context_.shader;
    geometry.shadesVertices = shader.shadesVertices;
    geometry.shadesFragments = shader.shadesFragments;
    const bool hasPositions = !shader.shadesVertices || has(shader.inputs.attributes, kPosition);
    if (!hasPositions || (!geometry.blocks.empty() && !isClassic(geometry.blocks[0].primitive))) geometry.blocks = {};
    tell(&View::draws, geometry);
  }

  /// glGetError still finds it. A host's errors are for the host to take.
  void takeDriversError(const char* reason) noexcept {
    const GLenum error = context_.offer.request.borrowed ? GL_NO_ERROR : context_.device.driver.takeProgramsError();
    if (error == GL_NO_ERROR) return;
    if (context_.error == GL_NO_ERROR) context_.error = error;
    failed({error, {}, reason});
  }

  /// The call has just ended the list's mesh, so one more step after it leaves the drawing as it was.
  void followIntoList() {
    if (!context_.compiler) return;
    context_.compiler->call([call = call_](Context& caller) {
      if (caller.observer) static_cast<Watcher&>(*caller.observer).tell(&View::ran, call);
    });
  }

  Context& context_;
  Views views_;
  Call call_;
  int nesting_ = 0;
  bool callFailed_ = false;
  std::vector<std::array<Vec4, kColor + 1>> block_;
};

}  // namespace

long wantedFrame() {
  const char* setting = std::getenv("LEGACYGL_FRAME");
  return setting ? std::max(std::strtol(setting, nullptr, 10), 1L) : 1;
}

void watchIfAsked(Context& context) {
  const char* setting = std::getenv("LEGACYGL_DEBUG");
  Views views = setting || makeReportView ? viewsFor(context, setting ? setting : "") : Views();
  if (views.empty()) return;
  context.observer = std::make_unique<Watcher>(context, std::move(views));
  context.renderer.observer = context.observer.get();
}

}  // namespace legacygl::views
