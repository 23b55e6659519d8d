// Explains GL errors, each kind once for each command.
#include <set>

#include "views/findings.hpp"
#include "views/text.hpp"
#include "views/view.hpp"

namespace legacygl::views {
namespace {

/// A fault holds only the value, so every parameter that had it is a suspect.
std::string blame(const Call& call, const Fault& fault, double value) {
  const bool wantsEnum = fault.error == GL_INVALID_ENUM;
  std::vector<Argument> suspects = argumentsOf(call);
  std::erase_if(suspects, [&](const Argument& each) { return each.value != value || call.name == "glCallList"; });
  const auto isUnlikely = [&](const Argument& each) { return each.isEnum != wantsEnum; };
  if (!std::ranges::all_of(suspects, isUnlikely)) std::erase_if(suspects, isUnlikely);
  if (suspects.empty()) return text(wantsEnum ? enumText(truncateTo<GLenum>(value)) : text(value), " is not allowed");
  std::vector<std::string> names;
  names.reserve(suspects.size());
  for (const Argument& suspect : suspects) names.emplace_back(suspect.parameter);
  return text(joined(names, " or "), " cannot be ", suspects[0].spelling);
}

const char* usualFix(const Call& call, const Fault& fault) {
  const double argument = fault.argument.value_or(0);
  if (call.name == "glBegin" && (argument == GL_LINE || argument == GL_POINT)) {
    return "Write GL_LINES or GL_POINTS; the names without an S are for glPolygonMode.";
  }
  switch (fault.error) {
    case GL_INVALID_ENUM: return "Use one of the constants that the command's reference page lists.";
    case GL_INVALID_VALUE: return "Keep to the range that the command's reference page gives.";
    case GL_STACK_OVERFLOW: return "Give every push a pop, on the same stack.";
    case GL_STACK_UNDERFLOW: return "Give every pop a push before it, on the same stack.";
    case GL_OUT_OF_MEMORY: return "Check the sizes, and delete what is no longer used.";
    case GL_INVALID_FRAMEBUFFER_OPERATION: return "Ask glCheckFramebufferStatus what the framebuffer lacks.";
    default: return "Check the calls before this one: it is not allowed in the state that they left.";
  }
}

class ErrorCheck final : public View {
 public:
  using View::View;

  void failed(const Call& call, const Fault& fault) override {
    if (!seen_.emplace(call.name, fault.error).second) return;
    std::vector<std::string> causes;
    if (fault.argument) causes.push_back(blame(call, fault, *fault.argument));
    if (fault.reason) causes.emplace_back(fault.reason);
    const std::string culprit = call.name.empty() ? "A command" : callText(call);
    raise(Finding::GlError,
          text(context.listDepth > 0 ? "A command in the list of " : "", culprit, " failed with ",
               enumText(fault.error, "ErrorCode"), causes.empty() ? "" : ": ", joined(causes, "; "), "."),
          usualFix(call, fault));
  }

 private:
  std::set<std::pair<std::string_view, GLenum>> seen_;
};

}  // namespace

std::unique_ptr<View> makeErrorCheck(const Context& context) { return std::make_unique<ErrorCheck>(context); }

}  // namespace legacygl::views
