#include "shading/assembly.hpp"

#include <set>

#include "shading/assembly_bindings.hpp"
#include "shading/assembly_tables.hpp"

namespace legacygl::shading::arb {
namespace {

int limitOf(const Environment& environment, const std::string& name, int fallback) {
  const auto found = environment.limits.find(name);
  return found == environment.limits.end() ? fallback : found->second;
}

/// What a declared name stands for.
struct Symbol {
  enum class Kind : std::uint8_t { Temporary, Address, Bound, Array };

  Kind kind;
  std::string glsl;  ///< Of an array, empty until it is indexed by an address.
  std::vector<Binding> bindings = {};
  int firstSlot = 0;
};

class Assembler {
 public:
  Assembler(Stage stage, std::string_view source, std::size_t start, const Environment& environment)
      : stage_(stage), environment_(environment), reader_(source, start) {
    out_.slotsName = isFragment() ? "fragmentSlots" : "vertexSlots";
    out_.counts.textureIndirections = isFragment() ? 1 : 0;
  }

  Translation run() {
    while (reader_.take("OPTION")) readOption();
    while (!reader_.take("END")) {
      if (!readDeclaration()) readInstruction();
      reader_.expect(";");
    }
    finish();
    return std::move(out_);
  }

 private:
  bool isFragment() const { return stage_ == Stage::Fragment; }

  /// The row of a table that has the name and is for this stage, or null.
  template <typename Row, std::size_t kCount>
  const Row* find(const Row (&rows)[kCount], std::string_view name) const {
    for (const Row& row : rows) {
      if (row.name == name && glsl::contains(row.stages, isFragment() ? 'f' : 'v')) return &row;
    }
    return nullptr;
  }

  const Opcode* findOpcode(std::string_view name) const {
    const bool saturates = isFragment() && name.size() == 7 && name.ends_with("_SAT") && name != "KIL_SAT";
    return find(kOpcodes, saturates ? name.substr(0, 3) : name);
  }

  bool atBinding() const {
    return isAmong(reader_.peek(), "program result state") || reader_.peek() == (isFragment() ? "fragment" : "vertex");
  }

  void count(int& counter, int limit, std::string_view what) const {
    if (++counter > limit) reader_.refuse({"more than ", std::to_string(limit), " ", what});
  }

  void readOption() {
    const Option* option = find(kOptions, reader_.peek());
    if (!option || (!option->extension.empty() && !glsl::contains(environment_.extensions, option->extension))) {
      reader_.refuseToken("a known option");
    }
    if (options_.try_emplace(option->group, option).first->second != option) {
      reader_.refuse({"the option conflicts with an earlier one"});
    }
    reader_.next();
    reader_.expect(";");
  }

  // Declarations

  std::string_view readNewName() {
    const std::string_view name = reader_.peek();
    const bool reserved = findOpcode(name) || atBinding() ||
                          isAmong(name, "ALIAS ATTRIB END OPTION OUTPUT PARAM TEMP") ||
                          name == (isFragment() ? "texture" : "ADDRESS");
    if (!reader_.atWord() || reserved) reader_.refuseToken("a name");
    if (names_.count(name) != 0) reader_.refuse({"'", name.substr(0, 64), "' is declared twice"});
    count(declarations_, kMaxDeclarations, "declarations");
    return reader_.next();
  }

  const std::shared_ptr<Symbol>& readName() {
    const auto found = names_.find(reader_.peek());
    if (found == names_.end()) reader_.refuseToken("a declared name");
    reader_.next();
    return found->second;
  }

  std::vector<Binding> readAnyBindings() {
    if (!reader_.atWord()) return {readConstant(reader_)};
    const Reader start = reader_;
    const bool hasBuffers = options_.count("buffers") + options_.count("old buffers") != 0;
    const int buffers = hasBuffers ? limitOf(environment_, "gl_MaxDrawBuffers", kMaxColorAttachments) : 0;
    std::vector<Binding> bindings = readBindings(reader_, stage_, buffers);
    const Binding& first = bindings[0];
    if (first.location >= 0 && attributeAt_.try_emplace(first.location, first.glsl).first->second != first.glsl) {
      start.refuse({"a generic attribute and a conventional one in its place are both bound"});
    }
    return bindings;
  }

  Binding readBinding(std::initializer_list<Binding::Kind> kinds) {
    const Reader start = reader_;
    std::vector<Binding> bindings = readAnyBindings();
    if (bindings.size() != 1) start.refuse({"only an array can take several vectors"});
    if (!glsl::contains(kinds, bindings[0].kind)) start.refuse({"that kind of binding is not allowed here"});
    return std::move(bindings[0]);
  }

  Symbol readArray() {
    const int length = reader_.peek() == "]" ? -1 : reader_.index(kMaxLocalParameters + 1);
    for (const char* token : {"]", "=", "{"}) reader_.expect(token);
    Symbol array{Symbol::Kind::Array, {}};
    do {
      const Reader start = reader_;
      for (Binding& binding : readAnyBindings()) {
        if (binding.kind != Binding::Kind::Parameter) start.refuse({"an array takes only parameters"});
        count(declarations_, kMaxDeclarations, "declarations");
        array.bindings.push_back(std::move(binding));
      }
    } while (reader_.take(","));
    if (length >= 0 && static_cast<std::size_t>(length) != array.bindings.size()) {
      reader_.refuse({"the array's size is not the number of its bindings"});
    }
    reader_.expect("}");
    return array;
  }

  void declareRegisters(bool areAddresses) {
    do {
      const std::string name = "r" + std::to_string(names_.size());
      areAddresses ? count(out_.counts.addressRegisters, kMaxAddressRegisters, "address registers")
                   : count(out_.counts.temporaries, kMaxTemporaries, "temporaries");
      const std::string_view given = readNewName();
      names_[given] =
          std::make_shared<Symbol>(Symbol{areAddresses ? Symbol::Kind::Address : Symbol::Kind::Temporary, name});
      locals_ += join({areAddresses ? "int " : "vec4 ", name, areAddresses ? " = 0;\n" : " = vec4(0.0);\n"});
    } while (reader_.take(","));
  }

  bool readDeclaration() {
    const std::string_view keyword = reader_.peek();
    if (!isAmong(keyword, "ALIAS ATTRIB OUTPUT PARAM TEMP") && (isFragment() || keyword != "ADDRESS")) return false;
    reader_.next();
    if (keyword == "TEMP" || keyword == "ADDRESS") {
      declareRegisters(keyword == "ADDRESS");
      return true;
    }
    const std::string_view name = readNewName();
    const bool isArray = keyword == "PARAM" && reader_.take("[");
    if (!isArray) reader_.expect("=");
    const Binding::Kind kind = keyword == "ATTRIB"   ? Binding::Kind::Attribute
                               : keyword == "OUTPUT" ? Binding::Kind::Result
                                                     : Binding::Kind::Parameter;
    auto symbol = keyword == "ALIAS" ? readName()
                  : isArray          ? std::make_shared<Symbol>(readArray())
                                     : std::make_shared<Symbol>(Symbol{Symbol::Kind::Bound, {}, {readBinding({kind})}});
    names_[name] = std::move(symbol);
    return true;
  }

  // Operands

  int addSlot(const Slot& slot) {
    out_.slots.push_back(slot);
    return static_cast<int>(out_.slots.size()) - 1;
  }

  void countParameter() { count(out_.counts.parameters, maxParameters(stage_, environment_), "parameters"); }

  std::string valueOf(const Binding& binding) {
    const auto [entry, isNew] = values_.try_emplace(binding.glsl, binding.glsl);
    if (!isNew) return entry->second;
    binding.kind == Binding::Kind::Parameter ? countParameter() : void(++out_.counts.attributes);
    if (binding.glsl.starts_with("attrib")) out_.attributes[binding.glsl] = binding.location;
    if (binding.slot && !binding.isConstant()) entry->second = slotText(addSlot(*binding.slot));
    return entry->second;
  }

  std::string slotText(int slot) const { return join({out_.slotsName, "[", std::to_string(slot), "]"}); }

  /// An array that is indexed by an address lies in a run of slots, or if it has built-in state in a copy.
  void layOut(Symbol& array) {
    const auto hasSlot = [](const Binding& binding) { return binding.slot.has_value(); };
    const bool inSlots = std::all_of(array.bindings.begin(), array.bindings.end(), hasSlot);
    array.glsl = inSlots ? out_.slotsName : "copy" + std::to_string(locals_.size());
    array.firstSlot = inSlots ? static_cast<int>(out_.slots.size()) : 0;
    if (!inSlots) locals_ += join({"vec4 ", array.glsl, "[", std::to_string(array.bindings.size()), "];\n"});
    int index = 0;
    for (const Binding& binding : array.bindings) {
      if (!binding.isConstant() && !indexed_.insert(binding.glsl).second) {
        reader_.refuse({"the arrays that are indexed by an address bind one vector twice"});
      }
      if (inSlots && binding.slot) {
        const std::string slot = slotText(addSlot(*binding.slot));
        if (binding.isConstant() || values_.try_emplace(binding.glsl, slot).second) countParameter();
      } else {
        locals_ += join({array.glsl, "[", std::to_string(index++), "] = ", valueOf(binding), ";\n"});
      }
    }
  }

  std::string readAddress() {
    const Reader start = reader_;
    const Symbol& symbol = *readName();
    if (symbol.kind != Symbol::Kind::Address) start.refuseToken("an address register");
    reader_.expect(".");
    reader_.expect("x");
    return symbol.glsl;
  }

  /// An address beyond the array, whose result is undefined, reads the nearest element.
  std::string readElement(Symbol& array) {
    const auto length = static_cast<int>(array.bindings.size());
    if (!reader_.atWord()) return valueOf(array.bindings[reader_.index(length)]);
    const std::string address = readAddress();
    const int sign = reader_.take("+") ? 1 : reader_.take("-") ? -1 : 0;
    const int offset = sign != 0 ? sign * reader_.index(kMaxLocalParameters) : 0;
    if (array.glsl.empty()) layOut(array);
    return join({array.glsl, "[", std::to_string(array.firstSlot), " + int(clamp(float(", address, " + ",
                 std::to_string(offset), "), 0.0, ", std::to_string(length - 1), ".0))]"});
  }

  std::string readRegister() {
    if (!reader_.atWord() || atBinding()) {
      return valueOf(readBinding({Binding::Kind::Attribute, Binding::Kind::Parameter}));
    }
    const Reader start = reader_;
    Symbol& symbol = *readName();
    if (symbol.kind == Symbol::Kind::Temporary) return symbol.glsl;
    if (symbol.kind == Symbol::Kind::Address || symbol.bindings[0].kind == Binding::Kind::Result) {
      start.refuse({"that register cannot be read"});
    }
    if (symbol.kind == Symbol::Kind::Bound) return valueOf(symbol.bindings[0]);
    reader_.expect("[");
    std::string element = readElement(symbol);
    reader_.expect("]");
    return element;
  }

  std::string_view readSign() { return !reader_.take("+") && reader_.take("-") ? "-" : ""; }

  /// With its sign and its swizzle. `read` gets the register.
  std::string readSource(bool isScalar, std::string& read) {
    const std::string_view sign = readSign();
    read = readRegister();
    if (!isScalar && reader_.peek() != ".") return join({sign, read});
    reader_.expect(".");
    const std::string swizzle = componentsOf(reader_.peek(), isFragment());
    if (swizzle.size() != 1 && (isScalar || swizzle.size() != 4)) {
      reader_.refuseToken(isScalar ? "one component" : "one component or four");
    }
    reader_.next();
    return join({sign, "vec4(", read, ".", swizzle, ")"});
  }

  std::string readExtendedSwizzle(std::string& read) {
    read = readRegister();
    std::string text;
    std::string letters;
    for (int i = 0; i < 4; ++i) {
      reader_.expect(",");
      text += join({i > 0 ? ", " : "", readSign()});
      const bool isNumber = isAmong(reader_.peek(), "0 1");
      if (!isNumber) letters += reader_.peek();
      const std::string components = componentsOf(letters, isFragment());
      if (!isNumber && (reader_.peek().size() != 1 || components.empty())) reader_.refuseToken("0, 1 or a component");
      text += isNumber ? join({reader_.peek(), ".0"}) : read + "." + components.back();
      reader_.next();
    }
    return join({"vec4(", text, ")"});
  }

  /// Returns the lookup.
  std::string readTexture(std::string_view opcode) {
    reader_.expect("texture");
    int unit = 0;
    if (reader_.take("[")) {
      unit = reader_.index(limitOf(environment_, "gl_MaxTextureImageUnits", 16));
      reader_.expect("]");
    }
    reader_.expect(",");
    const auto isNamed = [this](const Target& each) { return each.name == reader_.peek(); };
    const Target* target = std::find_if(std::begin(kTargets), std::end(kTargets), isNamed);
    if (target == std::end(kTargets) || (target->name.starts_with("SHADOW") && options_.count("shadow") == 0)) {
      reader_.refuseToken("a texture target");
    }
    const auto [entry, isNew] = targetOn_.try_emplace(unit, target);
    if (entry->second != target) reader_.refuse({"the unit is already sampled with another target"});
    reader_.next();
    const std::string sampler = "unit" + std::to_string(unit);
    if (isNew) globals_ += join({"uniform ", target->sampler, " ", sampler, ";\n"});
    out_.samplers[sampler] = unit;
    const bool biased = opcode == "TXB" && !target->name.ends_with("RECT");
    return join({target->lookup, "(", sampler, ", a.", target->coordinates, opcode == "TXP" ? " / a.w" : "",
                 biased ? ", a.w)" : ")"});
  }

  /// A result is a local vector until the end.
  std::string readDestination() {
    const Reader start = reader_;
    const Symbol symbol =
        atBinding() ? Symbol{Symbol::Kind::Bound, {}, {readBinding({Binding::Kind::Result})}} : *readName();
    if (symbol.kind == Symbol::Kind::Temporary) return symbol.glsl;
    if (symbol.kind != Symbol::Kind::Bound || symbol.bindings[0].kind != Binding::Kind::Result) {
      start.refuse({"that register cannot be written"});
    }
    const std::string& result = symbol.bindings[0].glsl;
    if (result == "gl_Position" && options_.count("invariant") != 0) {
      start.refuse({"a position-invariant program cannot write the position"});
    }
    const auto [entry, isNew] = results_.try_emplace(result, "result" + std::to_string(results_.size()));
    if (isNew) locals_ += join({"vec4 ", entry->second, " = vec4(0.0, 0.0, 0.0, 1.0);\n"});
    return entry->second;
  }

  std::string readMask() {
    if (!reader_.take(".")) return {};
    const std::string mask = componentsOf(reader_.peek(), isFragment());
    std::string inOrder = "xyzw";
    std::erase_if(inOrder, [&](char component) { return !glsl::contains(mask, component); });
    if (mask.empty() || mask != inOrder) reader_.refuseToken("a write mask");
    reader_.next();
    return "." + mask;
  }

  // Instructions

  void readInstruction() {
    const Opcode* opcode = findOpcode(reader_.peek());
    if (!opcode) reader_.refuseToken("an instruction, a declaration or END");
    count(out_.counts.instructions, kMaxInstructions, "instructions");
    const bool saturates = reader_.next() != opcode->name;
    const bool kills = opcode->name == "KIL";
    kills_ = kills_ || kills;
    const bool addresses = opcode->name == "ARL";
    const std::string destination = kills ? "killed" : addresses ? readAddress() : readDestination();
    const std::string mask = kills || addresses ? "" : readMask();
    std::string value(opcode->glsl);
    std::array<std::string, 3> read;
    for (std::size_t i = 0; i < opcode->operands.size(); ++i) {
      if (!kills) reader_.expect(",");
      const char operand = opcode->operands[i];
      if (operand == 't') {
        value = readTexture(opcode->name);
      } else {
        const std::string source = operand == 'x' ? readExtendedSwizzle(read[i]) : readSource(operand == 's', read[i]);
        body_ += join({std::string_view("abc").substr(i, 1), " = ", source, "; "});
      }
    }
    body_ += join(
        {destination, mask, saturates ? " = clamp(" : " = (", value, saturates ? ", 0.0, 1.0)" : ")", mask, ";\n"});
    if (isFragment()) countPhases(kills || opcode->operands == "vt", destination, read);
  }

  /// A lookup starts an indirection if it depends on the present one, or overwrites what that computes with.
  void countPhases(bool isLookup, const std::string& written, const std::array<std::string, 3>& read) {
    ++(isLookup ? out_.counts.textureInstructions : out_.counts.aluInstructions);
    if (isLookup && (writtenInPhase_.count(read[0]) != 0 || computedInPhase_.count(written) != 0)) {
      ++out_.counts.textureIndirections;
      writtenInPhase_.clear();
      computedInPhase_.clear();
    }
    if (!isLookup) computedInPhase_.insert(read.begin(), read.end());
    if (written.starts_with("result")) return;
    if (!isLookup) computedInPhase_.insert(written);
    writtenInPhase_.insert(written);
  }

  std::string ending() const {
    // Discarding comes last, as it would leave later lookups without their derivatives.
    std::string text = isFragment() ? (kills_ ? "if (killed) discard;\n" : "") : "gl_Position = vec4(0.0);\n";
    const auto fog = options_.find("fog");
    for (const auto& [result, local] : results_) {
      if (fog != options_.end() && isAmong(result, "gl_FragColor gl_FragData[0]")) {
        text += join({local, ".rgb = mix(gl_Fog.color.rgb, clamp(", local, ".rgb, 0.0, 1.0), clamp(", fog->second->glsl,
                      ", 0.0, 1.0));\n"});
      }
      const char* part = result == "gl_FragDepth" ? ".z" : isAmong(result, "gl_FogFragCoord gl_PointSize") ? ".x" : "";
      text += join({result, " = ", local, part, ";\n"});
    }
    if (isFragment()) return text;
    return text + (options_.count("invariant") != 0
                       ? "gl_Position = ftransform();\ngl_ClipVertex = gl_ModelViewMatrix * gl_Vertex;\n"
                       : "gl_ClipVertex = gl_ProjectionMatrixInverse * gl_Position;\n");
  }

  void finish() {
    std::string layout;
    for (const auto& [group, option] : options_) {
      if (option->extension == kConventions) layout += join({layout.empty() ? "" : ", ", option->glsl});
    }
    if (!layout.empty()) {
      layout = join({"#extension ", kConventions, " : require\nlayout(", layout, ") in vec4 gl_FragCoord;\n"});
    }
    if (!out_.slots.empty()) globals_ += join({"uniform vec4 ", slotText(static_cast<int>(out_.slots.size())), ";\n"});
    for (const auto& [name, location] : out_.attributes) globals_ += join({"attribute vec4 ", name, ";\n"});
    out_.glsl = join({"#version 120\n#extension GL_ARB_texture_rectangle : enable\n", layout, globals_, kPrelude,
                      locals_, body_, ending(), "}\n"});
  }

  Stage stage_;
  const Environment& environment_;
  Reader reader_;
  Translation out_;

  std::map<std::string_view, const Option*> options_;  ///< By group.
  std::map<std::string_view, std::shared_ptr<Symbol>> names_;
  int declarations_ = 0;
  std::map<int, std::string> attributeAt_;
  std::map<int, const Target*> targetOn_;
  std::map<std::string, std::string> values_;   ///< Of the bindings that are read.
  std::map<std::string, std::string> results_;  ///< The local vector of each.
  std::set<std::string> indexed_;               ///< The bindings that an address can reach.
  std::set<std::string> writtenInPhase_;
  std::set<std::string> computedInPhase_;
  bool kills_ = false;

  std::string globals_;
  std::string locals_;
  std::string body_;
};

}  // namespace

int maxParameters(Stage stage, const Environment& environment) {
  constexpr int kForFixedWork = 32;
  const char* name = stage == Stage::Vertex ? "gl_MaxVertexUniformComponents" : "gl_MaxFragmentUniformComponents";
  return std::min(limitOf(environment, name, 1024) / 4 - kForFixedWork, 1024);
}

Assembly assemble(Stage stage, std::string_view source, const Environment& environment) {
  const std::string_view header = stage == Stage::Vertex ? "!!ARBvp1.0" : "!!ARBfp1.0";
  try {
    if (!source.starts_with(header)) throw Refusal{0, join({"the program must start with ", header})};
    if (source.size() > kMaxProgramBytes) {
      throw Refusal{kMaxProgramBytes, join({"more than ", std::to_string(kMaxProgramBytes), " bytes"})};
    }
    return {Assembler(stage, source, header.size(), environment).run(), -1, {}};
  } catch (const Refusal& refusal) {
    const std::string_view before = source.substr(0, refusal.position);
    const auto line = 1 + std::count(before.begin(), before.end(), '\n');
    const std::size_t column = before.size() - (before.rfind('\n') + 1) + 1;
    return {std::nullopt, static_cast<int>(refusal.position),
            join({"line ", std::to_string(line), ", column ", std::to_string(column), ": ", refusal.reason})};
  }
}

}  // namespace legacygl::shading::arb
