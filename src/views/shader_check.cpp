// Shows the log of a shader that failed to compile or link, if the program does not read it.
#include <cstdlib>
#include <set>

#include "state/immortal.hpp"
#include "views/findings.hpp"
#include "views/text.hpp"
#include "views/view.hpp"

namespace legacygl::views {
namespace {

struct UnreadLog {
  const ShareGroup* group;
  GLuint name;
  std::string what;
  std::string log;
  const char* fix;
  Caller caller;
};

struct UnreadLogs {
  std::mutex mutex;
  std::vector<UnreadLog> waiting;
  std::set<std::string> shown;
};

UnreadLogs& unreadLogs() {
  static Immortal<UnreadLogs> instance;
  return instance.value;
}

std::string quotedLog(std::string_view log) {
  constexpr int kMostLines = 20;
  std::string result;
  for (int line = 0; !log.empty(); ++line) {
    if (line == kMostLines) return result + "\n    (the rest is cut)";
    if (const std::string_view content = takeUntil(log, '\n'); !content.empty()) result += text("\n    ", content);
  }
  return result;
}

class ShaderCheck final : public View {
 public:
  using View::View;

  /// A program may read its logs late, but hardly after it has tried to use what failed.
  void called(const Call& call) override {
    if (call.name.starts_with("glUseProgram") && call.name != "glUseProgramStages") {
      const auto program = context.shared->programs.find(objectOf(call));
      if (program && !program->executable) raiseUnreadLogs();
    }
  }

  void ran(const Call& call) override {
    if (call.name.starts_with("glCompileShader") || call.name.starts_with("glSpecializeShader")) {
      checkShader(objectOf(call));
    } else if (call.name.starts_with("glLinkProgram")) {
      checkProgram(objectOf(call));
    } else if (call.name == "glGetShaderInfoLog" || call.name == "glGetProgramInfoLog" ||
               call.name == "glGetInfoLogARB") {
      const std::lock_guard lock(unreadLogs().mutex);
      std::erase_if(unreadLogs().waiting, [&](const UnreadLog& each) {
        return each.group == context.shared.get() && each.name == objectOf(call);
      });
    }
  }

  void frameEnds() override { raiseUnreadLogs(); }

 private:
  static GLuint objectOf(const Call& call) { return truncateTo<GLuint>(call.arguments[0]); }

  void checkShader(GLuint name) const {
    const auto shader = context.shared->shaders.find(name);
    if (!shader || shader->compiled) return;
    await(*shader, text(enumText(shader->stage, "ShaderType"), " ", name, " did not compile"),
          "Correct the shader. After glCompileShader, ask for GL_COMPILE_STATUS and print glGetShaderInfoLog.");
  }

  void checkProgram(GLuint name) const {
    const auto program = context.shared->programs.find(name);
    const auto failed = [](const auto& shader) { return !shader->compiled && !shader->log.empty(); };
    if (!program || program->executable || std::ranges::any_of(program->attached, failed)) return;
    await(*program, text("Program ", name, " did not link"),
          "Correct the shaders. After glLinkProgram, ask for GL_LINK_STATUS and print glGetProgramInfoLog.");
  }

  void await(const ShadingObject& object, const std::string& what, const char* fix) const {
    static std::once_flag once;
    std::call_once(once, [] { std::atexit(raiseUnreadLogs); });
    const std::lock_guard lock(unreadLogs().mutex);
    unreadLogs().waiting.push_back({context.shared.get(), object.name(), what, object.log, fix, currentCaller()});
  }
};

}  // namespace

void raiseUnreadLogs() noexcept {
  try {
    const std::lock_guard lock(unreadLogs().mutex);
    for (const UnreadLog& each : std::exchange(unreadLogs().waiting, {})) {
      // A program may compile the same source again for each frame.
      if (!unreadLogs().shown.insert(each.log).second) continue;
      raise(Finding::ShaderFailed, text(each.what, ", and its log was never read:", quotedLog(each.log)), each.fix,
            each.caller);
    }
  } catch (const std::exception&) {
    return;
  }
}

std::unique_ptr<View> makeShaderCheck(const Context& context) { return std::make_unique<ShaderCheck>(context); }

}  // namespace legacygl::views
