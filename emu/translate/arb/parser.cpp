#include "translate/arb/parser.h"

#include <algorithm>
#include <deque>
#include <unordered_map>

#include "translate/arb/instructions.h"
#include "translate/arb/operands.h"
#include "translate/glsl/vocabulary.h"
#include "translate/source_text.h"

namespace brume::translate::arb {
namespace {

struct Symbol {
    enum class Kind : uint8_t { temporary, address, attribute, result, parameter, array };

    Kind kind;
    Register value;
    std::vector<Parameter> elements;
    bool indexed = false;
};

using Kind = Symbol::Kind;

// Counts the dependent texture reads, as ARB_fragment_program defines them.
class Indirections {
public:
    void add(bool is_texture, const std::vector<Operand>& operands, const std::string& destination) {
        if (is_texture && (written_.contains(operands[0].expression) || touched_by_arithmetic_.contains(destination))) {
            ++count_;
            written_.clear();
            touched_by_arithmetic_.clear();
        }
        written_.insert(destination);
        if (is_texture) return;
        touched_by_arithmetic_.insert(destination);
        for (const Operand& operand : operands) touched_by_arithmetic_.insert(operand.expression);
    }

    int count() const { return count_; }

private:
    std::set<std::string> written_;
    std::set<std::string> touched_by_arithmetic_;
    int count_ = 1;
};

class Parser {
public:
    Parser(Stage stage, std::string_view source, const Limits& limits, Form form)
        : stage_(stage),
          form_(form),
          limits_(limits),
          in_(source),
          bindings_(stage, form, limits, in_, out_.declarations) {}

    Parsed run() {
        in_.expect(stage_ == Stage::vertex ? "!!ARBvp1.0" : "!!ARBfp1.0");
        for (; in_.accept("OPTION"); in_.expect(";")) option(in_.take_word("the name of an option"));
        for (; in_.peek().text != "END"; in_.expect(";")) statement(in_.take_word("a statement or END"));
        defer_kills();
        if (stage_ == Stage::fragment) facts().counts.texture_indirections = indirections_.count();
        facts().counts.attributes = static_cast<int>(attributes_.size());
        out_.comments = in_.comments();
        return std::move(out_);
    }

private:
    Facts& facts() { return out_.declarations.facts; }

    // A look-up's level of detail is undefined after a discard, so a KIL that comes before one takes effect at the end.
    void defer_kills() {
        if (kills_.empty() || kills_.front() >= last_look_up_) return;
        for (const size_t kill : kills_) {
            std::string& text = out_.statements[kill].text;
            text.replace(text.rfind("discard"), std::string::npos, "brume_killed = true");
        }
        const auto first = out_.statements.begin() + static_cast<std::ptrdiff_t>(kills_.front());
        out_.statements.insert(first, {first->position, "bool brume_killed = false"});
        out_.statements.push_back({in_.peek().position, "if (brume_killed) discard"});
    }

    void option(const Token& name) {
        const bool fragment = stage_ == Stage::fragment;
        const FogOption fog = name.text == "ARB_fog_linear" ? FogOption::linear
                              : name.text == "ARB_fog_exp"  ? FogOption::exp
                              : name.text == "ARB_fog_exp2" ? FogOption::exp2
                                                            : FogOption::none;
        if (!fragment && name.text == "ARB_position_invariant") {
            facts().position_invariant = true;
        } else if (fragment && fog != FogOption::none) {
            if (facts().fog != FogOption::none && facts().fog != fog) fail(name, "a program has only one kind of fog");
            facts().fog = fog;
        } else if (fragment &&
                   (name.text == "ARB_precision_hint_fastest" || name.text == "ARB_precision_hint_nicest")) {
            if (!precision_.empty() && precision_ != name.text) fail(name, "a program has only one precision hint");
            precision_ = name.text;
        } else if (fragment && (name.text == "ARB_draw_buffers" || name.text == "ATI_draw_buffers")) {
            out_.declarations.draw_buffers = true;
        } else if (fragment && name.text == "ARB_fragment_program_shadow") {
            shadow_option_ = true;
        } else {
            fail(name, "the option " + quoted(name.text) + " is not supported");
        }
    }

    void statement(const Token& word) {
        if (word.text == "TEMP") return declare_variables(Kind::temporary);
        if (word.text == "ADDRESS" && stage_ == Stage::vertex) return declare_variables(Kind::address);
        if (word.text == "PARAM") return declare_parameter();
        if (word.text != "ATTRIB" && word.text != "OUTPUT" && word.text != "ALIAS") return instruction(word);
        const Token name = new_name();
        in_.expect("=");
        if (word.text == "ATTRIB") add(name, {Kind::attribute, bindings_.read_attribute()});
        if (word.text == "OUTPUT") add(name, {Kind::result, bindings_.read_result()});
        if (word.text == "ALIAS") names_.emplace(name.text, &find(in_.take_word("a name")));
    }

    const Opcode* opcode_of(std::string_view word) const {
        if (stage_ == Stage::fragment && word.ends_with("_SAT") && word != "KIL_SAT") word.remove_suffix(4);
        return find_opcode(word, stage_);
    }

    Token new_name() {
        const Token name = in_.take_word("a name");
        const bool vertex = stage_ == Stage::vertex;
        const std::string_view keywords[] = {"ALIAS",
                                             "ATTRIB",
                                             "END",
                                             "OPTION",
                                             "OUTPUT",
                                             "PARAM",
                                             "TEMP",
                                             "program",
                                             "result",
                                             "state",
                                             vertex ? "vertex" : "fragment",
                                             vertex ? "ADDRESS" : "texture"};
        if (opcode_of(name.text) || is_digit(name.text[0]) || std::ranges::count(keywords, name.text) > 0) {
            fail(name, quoted(name.text) + " is a reserved word");
        }
        if (names_.contains(name.text)) fail(name, quoted(name.text) + " is already declared");
        return name;
    }

    // The name itself where people will read it and GLSL allows it.
    std::string glsl_name(std::string_view name) const {
        const glsl::Dialect widest{120, 0xFF};
        const bool free = name.find('$') == std::string_view::npos && name.find("__") == std::string_view::npos &&
                          !name.starts_with("gl_") && !name.starts_with("GL_") && name != "main" &&
                          !glsl::is_keyword(name, widest) && !glsl::is_forbidden(name) && !glsl::is_taken_later(name) &&
                          !glsl::is_lasting_function(name, widest) && !glsl::find_texture_function(name, widest);
        if (free && form_ == Form::standalone) return std::string(name);
        return "brume_register" + std::to_string(symbols_.size());
    }

    void add(const Token& name, Symbol symbol) { names_.emplace(name.text, &symbols_.emplace_back(std::move(symbol))); }

    Symbol& find(const Token& name) {
        const auto found = names_.find(name.text);
        if (found == names_.end()) fail(name, quoted(name.text) + " is not declared");
        return *found->second;
    }

    static void count(int& counter, size_t more, int limit, const Token& where, const char* what) {
        counter += static_cast<int>(more);
        if (counter > limit) fail(where, "the program has more than " + std::to_string(limit) + " " + what);
    }

    void declare_variables(Kind kind) {
        do {
            const Token name = new_name();
            const std::string variable = glsl_name(name.text);
            if (kind == Kind::address) {
                count(facts().counts.address_registers, 1, max_address_registers, name, "address register");
                out_.statements.push_back({name.position, "int " + variable + " = 0"});
            } else {
                count(facts().counts.temporaries, 1, max_temporaries, name, "temporaries");
                out_.statements.push_back({name.position, "vec4 " + variable + " = vec4(0.0)"});
            }
            add(name, {kind, {variable}});
        } while (in_.accept(","));
    }

    // Equal bindings outside arrays count once.
    std::string single_parameter() {
        const Token where = in_.peek();
        std::string expression = bindings_.read_parameters(false)[0].expression;
        if (single_parameters_.insert(expression).second) {
            count(facts().counts.parameters, 1, max_parameters, where, "parameters");
        }
        return expression;
    }

    void declare_parameter() {
        const Token name = new_name();
        const std::string variable = glsl_name(name.text);
        if (!in_.accept("[")) {
            in_.expect("=");
            out_.statements.push_back({name.position, "vec4 " + variable + " = " + single_parameter()});
            return add(name, {Kind::parameter, {variable}});
        }
        const int length = in_.peek().text == "]" ? -1 : in_.take_integer(max_parameters + 1, "the array's length");
        for (const char* symbol : {"]", "=", "{"}) in_.expect(symbol);
        std::vector<Parameter> elements;
        do {
            const Token where = in_.peek();
            const std::vector<Parameter> more = bindings_.read_parameters(true);
            count(facts().counts.parameters, more.size(), max_parameters, where, "parameters");
            elements.insert(elements.end(), more.begin(), more.end());
        } while (in_.accept(","));
        in_.expect("}");
        if (length >= 0 && static_cast<size_t>(length) != elements.size()) {
            fail(name, quoted(name.text) + " is declared with " + std::to_string(length) + " elements and given " +
                           std::to_string(elements.size()));
        }
        add(name, {Kind::array, {variable}, std::move(elements)});
    }

    std::string address_register() {
        const Token name = in_.take_word("an address register");
        const Symbol& symbol = find(name);
        if (symbol.kind != Kind::address) fail(name, quoted(name.text) + " is not an address register");
        if (!in_.accept_member("x")) in_.unexpected("'.x'");
        return symbol.value.expression;
    }

    std::string array_element(Symbol& array) {
        in_.expect("[");
        std::string expression;
        if (in_.peek().kind == TokenKind::word) {
            expression = array.value.expression + "(" + address_register();
            if (in_.peek().text == "+" || in_.peek().text == "-") {
                expression.append(" ").append(in_.take().text).append(" ");
                expression += std::to_string(in_.take_integer(4 * max_parameters, "the offset"));
            }
            expression += ")";
            if (!array.indexed) out_.arrays.push_back({array.value.expression, array.elements});
            array.indexed = true;
        } else {
            const int index = in_.take_integer(static_cast<int>(array.elements.size()), "the element");
            expression = array.elements[static_cast<size_t>(index)].expression;
        }
        in_.expect("]");
        return expression;
    }

    std::string attribute(const Register& used) {
        bindings_.use(used);
        attributes_.insert(used.expression);
        return used.expression;
    }

    std::string source_register() {
        if (bindings_.at_attribute()) return attribute(bindings_.read_attribute());
        if (bindings_.at_parameter()) return single_parameter();
        const Token name = in_.take_word("an operand");
        Symbol& symbol = find(name);
        if (symbol.kind == Kind::result || symbol.kind == Kind::address)
            fail(name, quoted(name.text) + " cannot be read");
        if (symbol.kind == Kind::attribute) return attribute(symbol.value);
        return symbol.kind == Kind::array ? array_element(symbol) : symbol.value.expression;
    }

    Operand operand(bool scalar) {
        const bool negated = !in_.accept("+") && in_.accept("-");
        std::string expression = source_register();
        return {std::move(expression), read_swizzle(in_, stage_, scalar), negated};
    }

    std::string destination_register() {
        Register written;
        if (in_.peek().text == "result") {
            written = bindings_.read_result();
        } else {
            const Token name = in_.take_word("a destination");
            const Symbol& symbol = find(name);
            if (symbol.kind == Kind::temporary) return symbol.value.expression;
            if (symbol.kind != Kind::result) fail(name, quoted(name.text) + " cannot be written by this instruction");
            written = symbol.value;
        }
        bindings_.use(written);
        out_.results.insert(written.expression);
        return written.expression;
    }

    Operand texture_look_up(const Opcode& opcode, const Operand& coordinates) {
        for (const char* symbol : {",", "texture"}) in_.expect(symbol);
        const int units = std::min(limits_.texture_image_units, max_texture_image_units);
        const int unit = in_.take_optional_subscript(units, "texture unit");
        in_.expect(",");
        const Token where = in_.peek();
        const Texture texture = read_texture_target(in_, shadow_option_);
        Texture& known = facts().textures[static_cast<size_t>(unit)];
        if (known.target != TextureTarget::none && known != texture) {
            fail(where, "texture unit " + std::to_string(unit) + " is already used with another target");
        }
        known = texture;
        return {look_up(opcode, coordinates, unit, texture, form_, out_.declarations.usage)};
    }

    void instruction(const Token& word) {
        const Opcode* opcode = opcode_of(word.text);
        if (!opcode) fail(word, quoted(word.text) + " is not an instruction of this kind of program");
        count(facts().counts.instructions, 1, max_instructions, word, "instructions");
        out_.opcodes.insert(opcode->name);
        const Shape shape = opcode->shape;
        std::string destination;
        std::string mask = "xyzw";
        if (shape == Shape::address) {
            destination = address_register();
        } else if (shape != Shape::kill) {
            destination = destination_register();
            mask = read_write_mask(in_, stage_);
        }
        std::vector<Operand> operands;
        for (const char kind : opcode->operands) {
            if (shape != Shape::kill) in_.expect(",");
            operands.push_back(operand(kind == 's'));
        }
        if (shape == Shape::extended_swizzle) {
            in_.expect(",");
            operands.push_back({source_register()});
        }
        const bool is_texture = shape == Shape::texture || shape == Shape::kill;
        facts().counts.texture_instructions += is_texture ? 1 : 0;
        indirections_.add(is_texture, operands, destination);
        if (shape == Shape::extended_swizzle) operands = {{read_extended_swizzle(in_, stage_, operands[0].expression)}};
        if (shape == Shape::texture) operands = {texture_look_up(*opcode, operands[0])};

        std::string text = evaluate(*opcode, operands, mask);
        if (word.text.ends_with("_SAT")) text = "clamp(" + text + ", 0.0, 1.0)";
        if (shape != Shape::kill) text = destination + (mask.size() == 4 ? "" : "." + mask) + " = " + text;
        if (shape == Shape::kill) kills_.push_back(out_.statements.size());
        if (shape == Shape::texture) last_look_up_ = out_.statements.size();
        out_.statements.push_back({word.position, std::move(text)});
    }

    Stage stage_;
    Form form_;
    const Limits& limits_;
    Scanner in_;
    Parsed out_;
    Bindings bindings_;
    std::deque<Symbol> symbols_;
    std::unordered_map<std::string_view, Symbol*> names_;
    std::set<std::string> single_parameters_;
    std::set<std::string> attributes_;
    Indirections indirections_;
    std::vector<size_t> kills_;  // these two count statements
    size_t last_look_up_ = 0;
    std::string_view precision_;
    bool shadow_option_ = false;
};

}  // namespace

Parsed parse(Stage stage, std::string_view source, const Limits& limits, Form form) {
    return Parser(stage, source, limits, form).run();
}

}  // namespace brume::translate::arb
