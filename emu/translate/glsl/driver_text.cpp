// The text that the driver compiles. It keeps the user's line numbers.

#include <algorithm>

#include "translate/built_ins.h"
#include "translate/glsl/line_writer.h"
#include "translate/glsl/unit.h"

namespace brume::translate::glsl {
namespace {

class DriverWriter {
public:
    DriverWriter(const Unit& unit, const Linkage& linkage)
        : unit_(unit),
          tokens_(unit.tokens),
          linkage_(linkage),
          out_(declare_built_ins(unit.usage, unit.stage, Form::driver, unit.limits), 330) {
        for (const Port& port : unit.ports) {
            if (!port.is_attribute) varyings_.insert(port.variable.name);
        }
    }

    std::string run() {
        auto initializer = unit_.initializers.begin();
        size_t at = 0;
        for (const Range statement : unit_.outline.globals) {
            write({at, statement.begin});
            at = statement.begin;
            for (; initializer != unit_.initializers.end() && initializer->name < statement.end; ++initializer) {
                write({at, initializer->value.begin});
                at = initializer->value.end;
            }
            if (at == statement.begin) {
                write_global(statement);
            } else {
                write({at, statement.end + 1});
            }
            at = statement.end + 1;
        }
        write({at, tokens_.size() - 1});
        write_initializers();
        return out_.finish() + "\n";
    }

private:
    void write_global(Range statement) {
        size_t first = statement.begin;
        while (tokens_[first] == "invariant" || tokens_[first] == "centroid") ++first;
        if (tokens_[first] == "varying") return write_varyings(statement);
        if (first > statement.begin) return write_invariants({first, statement.end});
        // Core GLSL has no empty declaration.
        if (first < statement.end) write({first, statement.end + 1});
    }

    // The layer's gl_Position is always invariant, and its other built-ins are not outputs.
    void write_invariants(Range names) {
        for (size_t i = names.begin; i < names.end; ++i) {
            if (unit_.outline.roles[i] != Role::variable || linkage_.drops_invariant) continue;
            out_.write(tokens_[i], "invariant " + prefixed(Prefix::varying, tokens_[i].text) + ";");
        }
    }

    void write_varyings(Range statement) {
        std::string uniforms;
        for (size_t i = statement.begin; i < statement.end; i = unit_.outline.skip(i)) {
            // A redeclared built-in has its declaration already.
            if (unit_.outline.roles[i] == Role::built_in_variable) return;
            const auto unwritten = linkage_.unwritten.find(tokens_[i].text);
            if (unwritten == linkage_.unwritten.end()) continue;
            const Varying& varying = unwritten->second;
            uniforms += "uniform " + varying.type + " " + prefixed(Prefix::unwritten_varying, varying.name);
            uniforms += varying.array_size > 0 ? "[" + std::to_string(varying.array_size) + "];" : ";";
        }
        declaring_varyings_ = true;
        write({statement.begin, statement.end + 1});
        declaring_varyings_ = false;
        out_.write(tokens_[statement.end], uniforms);
    }

    void write_initializers() {
        if (!unit_.initializes()) return;
        out_.write(tokens_.back(), "void " + linkage_.initializer_name + "() {");
        for (const auto* list : {&unit_.constant_initializers, &unit_.initializers}) {
            if (list == &unit_.constant_initializers && unit_.stage != Stage::vertex) continue;
            for (const Initializer& initializer : *list) {
                write({initializer.name, initializer.name + 1});
                write(initializer.value);
                out_.write(tokens_[initializer.value.end], ";");
            }
        }
        out_.write(tokens_.back(), "}");
    }

    void write(Range range) {
        for (size_t i = range.begin; i < range.end; ++i) {
            const Role role = unit_.outline.roles[i];
            if (const auto pinned = pinned_subscripts_.find(i); pinned != pinned_subscripts_.end()) {
                out_.write(tokens_[i], "[" + std::to_string(pinned->second) + "]");
                i = unit_.outline.partners[i];
            } else if (write_sampler_choice(i)) {
                i = unit_.outline.partners[i + 1];
            } else if (role == Role::built_in_function) {
                i = write_call(i);
            } else {
                out_.write(tokens_[i], spelling(tokens_[i], role));
            }
        }
    }

    // GLSL 3.30 indexes samplers only by constants, so a call on samplers[i] becomes a choice among calls on each.
    bool write_sampler_choice(size_t name) {
        constexpr int most_copies = 256;
        const Role role = unit_.outline.roles[name];
        if (unit_.sampler_arrays.empty() || (role != Role::function && role != Role::built_in_function)) return false;
        const bool look_up = find_texture_function(tokens_[name].text, unit_.dialect) != nullptr;
        const size_t close = unit_.outline.partners[name + 1];
        for (size_t i = name + 2; i < close; i = unit_.outline.skip(i)) {
            if (tokens_[i + 1] != "[" || (tokens_[i - 1] != "," && i != name + 2)) continue;
            const auto array = std::ranges::find(unit_.sampler_arrays, tokens_[i].text, &SamplerArray::name);
            const size_t end = unit_.outline.partners[i + 1];
            if (array == unit_.sampler_arrays.end() || pinned_subscripts_.contains(i + 1)) continue;
            if (end == i + 3 && tokens_[i + 2].kind == TokenKind::number) continue;
            if (array->of_structures && !(look_up && i == name + 2) && tokens_[end + 1] == ".") continue;
            if (array->size > most_copies / copies_) continue;

            copies_ *= array->size;
            out_.write(tokens_[name], "(");
            for (int element = 0; element < array->size; ++element) {
                const bool last = element + 1 == array->size;
                if (!last) {
                    out_.write(tokens_[name], "(");
                    write({i + 2, end});
                    out_.write(tokens_[end], ") == " + std::to_string(element) + " ?");
                }
                pinned_subscripts_[i + 1] = element;
                write({name, close + 1});
                out_.write(tokens_[close], last ? ")" : ":");
            }
            pinned_subscripts_.erase(i + 1);
            copies_ /= array->size;
            return true;
        }
        return false;
    }

    // Gives the last token that it dealt with.
    size_t write_call(size_t name) {
        const Token& token = tokens_[name];
        const size_t close = unit_.outline.partners[name + 1];
        if (token == "ftransform") {
            out_.write(token, "(brume_ModelViewProjectionMatrix * brume_Vertex)");
            return close;
        }
        const bool is_look_up = find_texture_function(token.text, unit_.dialect) != nullptr;
        out_.write(token, (is_look_up ? "brume_" : "") + std::string(token.text));
        return name;
    }

    std::string spelling(const Token& token, Role role) const {
        if (token == "invariant" && role == Role::keyword && linkage_.drops_invariant) return "";
        if (token == "attribute") return "BRUME_ATTRIBUTE";
        if (role == Role::keyword && token.text.starts_with("sampler")) return "brume_" + std::string(token.text);
        if (token == "varying") return unit_.stage == Stage::vertex ? "out" : "in";
        if (role == Role::built_in_variable) return built_in_spelling(token.text.substr(3), unit_.stage, Form::driver);
        if (role == Role::function && token == "main") return linkage_.main_name;
        if (role == Role::variable && varyings_.contains(token.text)) {
            const bool unwritten = !declaring_varyings_ && linkage_.unwritten.contains(token.text);
            return prefixed(unwritten ? Prefix::unwritten_varying : Prefix::varying, token.text);
        }
        return users_spelling(token, role);
    }

    const Unit& unit_;
    const Tokens& tokens_;
    const Linkage& linkage_;
    LineWriter out_;
    std::unordered_set<std::string_view> varyings_;
    bool declaring_varyings_ = false;
    std::map<size_t, int> pinned_subscripts_;  // by their '['
    int copies_ = 1;                           // of the text in hand, that sampler choices are making
};

}  // namespace

std::string text_for_driver(const Unit& unit, const Linkage& linkage) {
    return DriverWriter(unit, linkage).run();
}

}  // namespace brume::translate::glsl
