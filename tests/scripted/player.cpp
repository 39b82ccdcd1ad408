// A legacy OpenGL program that makes whatever calls it reads on stdin. player.py writes them and reads the answers.
//
//   NAME RESULT ARGUMENT...   calls a GL function, and answers with its result and its output buffers, in hexadecimal
//   context                   starts again on a new context;  release  leaves the thread without one
//   kept                      answers with the last kept buffer
//   picture PATH              saves the colour buffer
//   end                       sends the answers, a line for each line read
//
// RESULT is v (none), i (32 bits), c (8 bits), s (string) or p (pointer). An argument is a letter and its value:
// i and l are integers of 32 bits and of a pointer's size, f and d are floats, b is bytes, s is a pointer to a pointer
// to bytes, k is bytes that are kept until the next context, o is the size of a buffer to be written to, and z
// stands for a large block of zeros.
// All bytes end at a guard page, and of those given only kept ones outlive their call.

#include <GL/glx.h>
#include <ffi.h>

#include <cstdint>
#include <cstring>
#include <deque>
#include <iostream>
#include <map>
#include <optional>
#include <sstream>

#include "picture/png.h"
#include "support/gl_context.h"
#include "support/guarded_bytes.h"

namespace brume::test {
namespace {

constexpr ContextOptions canvas{.width = 64, .height = 64, .accumulation = true};
constexpr uint8_t unwritten = 0xa5;

std::string to_hex(const void* bytes, size_t size) {
    std::string text;
    for (const uint8_t byte : std::span(static_cast<const uint8_t*>(bytes), size)) {
        for (const int digit : {byte >> 4, byte & 15}) text += "0123456789abcdef"[digit];
    }
    return text;
}

void from_hex(const char* text, std::span<uint8_t> bytes) {
    const auto digit = [&] { return *text <= '9' ? *text++ - '0' : *text++ - 'a' + 10; };
    for (uint8_t& byte : bytes) {
        byte = digit() << 4;
        byte |= digit();
    }
}

class Player {
public:
    explicit Player(size_t slack) : slack_(slack) {}

    std::string answer(const std::string& line) {
        std::istringstream words(line);
        std::string name;
        words >> name >> std::ws;
        if (name == "context") {
            context_.reset();
            kept_.clear();
            open_context();
        } else if (name == "release") {
            GlContext::release_current();
        } else if (name == "kept") {
            if (!kept_.empty()) return to_hex(kept_.back().data(), kept_.back().size());
        } else if (name == "picture") {
            std::getline(words, name);
            save_picture(name);
        } else {
            return call(name, words);
        }
        return {};
    }

private:
    union Value {
        int32_t integer;
        intptr_t wide;
        float single;
        double precise;
        const void* pointer;
    };

    struct Arguments {
        std::vector<ffi_type*> types;
        std::deque<Value> values;
        std::vector<void*> addresses;
        std::deque<const void*> indirect;
        std::deque<GuardedBytes> inputs;
        std::vector<std::span<uint8_t>> outputs;
    };

    const void* place(std::deque<GuardedBytes>& buffers, const char* hex) const {
        GuardedBytes& bytes = buffers.emplace_back(std::strlen(hex) / 2, slack_);
        from_hex(hex, bytes);
        return bytes.data();
    }

    // Mapping pages for each of a scene's thousands of queries would take longer than answering them.
    std::span<uint8_t> output_room(size_t place_in_call, size_t size) {
        return outputs_.try_emplace({place_in_call, size}, size, slack_).first->second;
    }

    void add(Arguments& arguments, char kind, const char* text) {
        Value& value = arguments.values.emplace_back();
        arguments.addresses.push_back(&value);
        arguments.types.push_back(kind == 'i'   ? &ffi_type_sint32
                                  : kind == 'f' ? &ffi_type_float
                                  : kind == 'd' ? &ffi_type_double
                                                : &ffi_type_pointer);
        switch (kind) {
            case 'i': value.integer = static_cast<int32_t>(std::stoll(text)); break;
            case 'l': value.wide = std::stoll(text); break;
            case 'f': value.single = std::strtof(text, nullptr); break;
            case 'd': value.precise = std::strtod(text, nullptr); break;
            case 'b': value.pointer = place(arguments.inputs, text); break;
            case 'k': value.pointer = place(kept_, text); break;
            case 's': value.pointer = &arguments.indirect.emplace_back(place(arguments.inputs, text)); break;
            case 'z': value.pointer = std::memset(zeros_.data(), 0, zeros_.size()); break;
            default:
                const std::span<uint8_t> output = output_room(arguments.outputs.size(), std::stoul(text));
                arguments.outputs.push_back(output);
                value.pointer = std::memset(output.data(), unwritten, output.size());
        }
    }

    std::string call(const std::string& name, std::istream& words) {
        char result_kind = 'v';
        words >> result_kind;
        Arguments arguments;
        for (std::string word; words >> word;) add(arguments, word[0], word.c_str() + 1);

        ffi_cif signature;
        ffi_prep_cif(&signature, FFI_DEFAULT_ABI, arguments.types.size(), &ffi_type_pointer, arguments.types.data());
        Value result{};
        ffi_call(&signature, glXGetProcAddressARB(reinterpret_cast<const GLubyte*>(name.c_str())), &result,
                 arguments.addresses.data());

        std::string text;
        if (result_kind == 'i') text = to_hex(&result, sizeof(int32_t));
        if (result_kind == 'c') text = to_hex(&result, 1);
        if (result_kind == 'p') text = result.pointer ? "01" : "00";
        if (result_kind == 's' && result.pointer) {
            text = to_hex(result.pointer, std::strlen(static_cast<const char*>(result.pointer)));
        }
        for (const std::span<uint8_t> output : arguments.outputs) text += to_hex(output.data(), output.size());
        return text;
    }

    // By itself Mesa 25 has no accumulation buffer, and no script that is compared with the driver needs one.
    void open_context() {
        try {
            context_.emplace(canvas);
        } catch (const std::runtime_error&) {
            context_.emplace(ContextOptions{.width = canvas.width, .height = canvas.height, .window = true});
        }
    }

    static void save_picture(const std::string& path) {
        picture::Picture frame(canvas.width, canvas.height);
        glReadPixels(0, 0, frame.width, frame.height, GL_RGBA, GL_UNSIGNED_BYTE, frame.rgba.data());
        frame.flip_rows();
        picture::write_png(path, frame);
    }

    size_t slack_;
    GuardedBytes zeros_{size_t{1} << 16};
    std::deque<GuardedBytes> kept_;
    std::map<std::pair<size_t, size_t>, GuardedBytes> outputs_;
    std::optional<GlContext> context_;
};

}  // namespace
}  // namespace brume::test

// The one argument is how many bytes to leave before each guard page: the reference driver is not under test.
int main(int argc, char** argv) try {
    brume::test::Player player(argc > 1 ? std::stoul(argv[1]) : 0);
    std::ios::sync_with_stdio(false);
    std::string answers;
    for (std::string line; std::getline(std::cin, line);) {
        if (line == "end") {
            std::cout << answers << std::flush;
            answers.clear();
        } else {
            answers += player.answer(line) + '\n';
        }
    }
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return EXIT_FAILURE;
}
