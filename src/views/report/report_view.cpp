// Records each frame for the report, since any may turn out to be the program's last.
#include <mutex>

#include "diagnostics/output.hpp"
#include "state/immortal.hpp"
#include "views/report/report.hpp"
#include "views/report/sheet.hpp"
#include "views/text.hpp"
#include "views/watcher.hpp"

namespace legacygl::views {
namespace {

/// One for all contexts, since a toolkit may show in one what the program drew in another.
struct Desk {
  std::mutex mutex;
  Sheet draft;
  Sheet finished;
  std::vector<NotedFinding> findings;
  std::size_t findingsPassed = 0;  ///< Those that no longer wait for an object.
};

Desk& desk() {
  static Immortal<Desk> instance;
  return instance.value;
}

void noteFinding(const RaisedFinding& finding) {
  const std::lock_guard lock(desk().mutex);
  desk().findings.push_back({finding});
}

void suggestReport(const RaisedFinding& /*finding*/) {
  static std::once_flag once;
  std::call_once(once, writeOutput, "  see: --report FILE.html (or LEGACYGL_REPORT) shows the scene from outside.\n");
}

std::uint32_t packed(const Vec4& color) {
  const auto byteOf = [](float value) { return truncateTo<std::uint32_t>(std::clamp(value, 0.0F, 1.0F) * 255 + 0.5F); };
  return byteOf(color.r) << 16 | byteOf(color.g) << 8 | byteOf(color.b);
}

/// Its colour is the one that it would have in a white light.
Piece::Corner cornerOf(const Geometry& geometry, std::size_t vertex, const State& state) {
  const auto& material = state.materials[kFront].colors;
  const bool hasOwnColor = !state.lighting || has(trackedColors(state), kDiffuse);
  return {geometry.valueAt(kPosition, vertex),
          packed(hasOwnColor ? geometry.valueAt(kColor, vertex) : material[kDiffuse] + material[kEmission])};
}

/// An unfilled polygon becomes its edges or its corners.
void addPolygon(Piece triangle, Mask edges, const Context& context, std::vector<Piece>& pieces) {
  const State& state = context.state;
  const glm::dmat4 toClip =
      glm::dmat4(context.matrices.projection.top()) * glm::dmat4(context.matrices.modelview.top());
  std::array<glm::dvec4, 3> clip{};
  for (int i = 0; i < 3; ++i) clip[i] = toClip * glm::dvec4(triangle.corners[i].position);
  const Face face = faceOf(clip, state).value_or(kFront);
  triangle.culled = state.culls(face);
  if (state.polygonMode[face] == GL_FILL) return pieces.push_back(triangle);
  const std::uint8_t cornerCount = state.polygonMode[face] == GL_LINE ? 2 : 1;
  for (const int edge : Bits(edges)) {
    pieces.push_back({{triangle.corners[edge], triangle.corners[(edge + 1) % 3]}, cornerCount, triangle.culled});
  }
}

void addPieces(const Geometry& geometry, const Context& context, Sheet& sheet) {
  Body& body = sheet.bodies.back();
  geometry.forEachPiece([&]<std::size_t kCount>(const std::array<std::size_t, kCount>& vertices, Origin origin) {
    body.isCut = sheet.pieceCount >= Sheet::kMostPieces;
    if (body.isCut) return;
    Piece piece{{}, kCount, false};
    for (std::size_t i = 0; i < kCount; ++i) piece.corners[i] = cornerOf(geometry, vertices[i], context.state);
    kCount == 3 ? addPolygon(piece, origin.edges, context, body.pieces) : body.pieces.push_back(piece);
    ++sheet.pieceCount;
  });
}

Json materialOf(const State& state, const Vec4& color) {
  const Material& material = state.materials[kFront];
  const auto colorOf = [&](MaterialColor which) {
    return has(trackedColors(state), which) ? color : material.colors[which];
  };
  return Json::object({{"ambient", colorOf(kAmbient)},
                       {"diffuse", colorOf(kDiffuse)},
                       {"specular", colorOf(kSpecular)},
                       {"emission", colorOf(kEmission)},
                       {"shininess", material.shininess}});
}

Json lightsOf(const State& state) {
  return Json::list(Bits(state.lighting ? state.enabledLights : 0), [&](int number) {
    const Light& light = state.lights[number];
    return Json::object({{"number", number},
                         {"position", light.position},
                         {"spot", light.spotCutoff == 180 ? Json() : Json(light.spotDirection)}});
  });
}

Json texturesOf(const Context& context) {
  Json result = Json::list();
  for (int unit = 0; unit < kMaxTextureUnits; ++unit) {
    const Mask enabled = context.state.enabledTargets[unit];
    if (enabled == 0) continue;
    const Texture& texture = *context.textures[unit][std::bit_width(enabled) - 1];
    const TextureImage image = texture.image(0, texture.baseLevel());
    const std::string contents =
        image.empty() ? "no image"
                      : text(image.size.x, "x", image.size.y, " ", enumText(nameOfBase(image.format->base)));
    result.add(text(enumText(kTargets[texture.target()].name, "TextureTarget"), " ", texture.name(), " on unit ", unit,
                    ": ", contents, ", ", enumText(texture.parameters().minFilter), ", ",
                    texture.complete() ? enumText(context.state.units[unit].mode) : "incomplete and so not applied"));
  }
  return result;
}

class ReportView final : public Recorder {
 public:
  using Recorder::Recorder;

  void ran(const Call& call) override {
    Recorder::ran(call);
    if (call.role == Role::Clear) ++clears_;
  }

  void draws(const Geometry& geometry) override {
    const std::lock_guard lock(desk().mutex);
    Sheet& sheet = desk().draft;
    if (sheet.record.objectCount == 0) askTitle();
    if (!record(geometry, sheet.record, Sheet::kMostObjects)) return;
    while (sheet.bodies.size() < sheet.record.objects.size()) {
      Body& body = sheet.bodies.emplace_back(Body{{}, lookOf(geometry), {}});
      callerFinder.trace(body.trace);
    }
    if (geometry.isFixed()) addPieces(geometry, context, sheet);
    for (std::size_t& next = desk().findingsPassed; next < desk().findings.size(); ++next) {
      desk().findings[next].nextObject = {sheet.bodies.size() - 1, sheet.record.objects.back().caller};
    }
  }

  void frameEnds() override {
    const std::lock_guard lock(desk().mutex);
    askTitle();
    desk().finished = std::exchange(desk().draft, {});
    // The frame was only slow.
    std::erase_if(desk().findings, [](const NotedFinding& each) { return each.name == "never-shown"; });
    desk().findingsPassed = desk().findings.size();
  }

 private:
  void askTitle() const {
    const auto& window = context.surface.draw;
    if (window && window->askTitle) desk().draft.title = window->askTitle();
  }

  Json lookOf(const Geometry& geometry) const {
    const State& state = context.state;
    const Vec4 color = geometry.blocks.empty() ? state.current[kColor] : geometry.valueAt(kColor, 0);
    const bool testsDepth = state.depthTest && context.drawFramebuffer->hasDepthBuffer();
    const auto [x, y, width, height] = state.viewport;
    return Json::object({
        {"framebuffer", context.drawFramebuffer->name},
        {"viewport", Json::list({x, y, width, height})},
        {"clears", clears_},
        {"depthTest", (testsDepth ? state.depthFunc : GL_ALWAYS) - GL_NEVER},
        {"writesDepth", testsDepth && state.depthMask},
        {"isOpaque", !state.blend && !state.alphaTest && !state.stencilTest && state.colorMask != Flags4{}},
        {"clipPlanes", Json::list(Bits(state.enabledClipPlanes), [&](int plane) { return state.clipPlanes[plane]; })},
        {"color", color},
        {"material", state.lighting ? materialOf(state, color) : Json()},
        {"lights", lightsOf(state)},
        {"textures", geometry.shadesFragments ? Json::list() : texturesOf(context)},
        {"shadesFragments", geometry.shadesFragments},
    });
  }

  int clears_ = 0;
};

std::unique_ptr<View> makeView(const Context& context) { return std::make_unique<ReportView>(context); }

}  // namespace

void offerReport(bool wanted) {
  static std::once_flag once;
  std::call_once(once, [wanted] {
    if (wanted) makeReportView = makeView;
    findingListener = wanted ? noteFinding : suggestReport;
  });
}

std::string reportPage(long number, std::string_view png) {
  const std::lock_guard lock(desk().mutex);
  return pageOf(number == 0 ? desk().draft : desk().finished, desk().findings, number, png);
}

}  // namespace legacygl::views
