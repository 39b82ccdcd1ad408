// brume shader: the fog kit's shaders, for build systems.

#include <unistd.h>

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <stdexcept>

#include "base/utf8_path.h"
#include "cli/command.h"
#include "cli/output.h"
#include "cli/shader_manifest.h"
#include "shader/generate.h"

namespace brume::cli {
namespace {

using shader::Request;
using shader::Target;

template <size_t count>
std::vector<std::string> choices(const std::array<std::string_view, count>& words) {
    return {words.begin(), words.end()};
}

// An option that was left out has its first choice.
template <class Choice, size_t count>
Choice chosen(const Arguments& arguments, const std::string& option, const std::array<std::string_view, count>& words) {
    if (!arguments.has(option)) return {};
    return static_cast<Choice>(std::ranges::find(words, arguments.get(option)) - words.begin());
}

template <size_t count>
void require(const Arguments& arguments, const std::string& option, const std::array<std::string_view, count>& words) {
    if (!arguments.has(option)) throw std::runtime_error(option + " is needed: choose " + alternatives(choices(words)));
}

uint32_t number(const Arguments& arguments, const std::string& option) {
    const std::string text = arguments.get(option, "0");
    uint32_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error == std::errc::invalid_argument || end != text.data() + text.size()) {
        throw std::runtime_error(option + " cannot be '" + text + "': give a whole number, 0 or more");
    }
    return error == std::errc::result_out_of_range ? UINT32_MAX : value;  // generate() names the limit
}

Request request_of(const Arguments& arguments) {
    Request request;
    request.variant.key = {chosen<fog::Mode>(arguments, "--mode", shader::mode_words),
                           chosen<fog::Source>(arguments, "--source", shader::source_words),
                           chosen<fog::Distance>(arguments, "--distance", shader::distance_words)};
    request.variant.color_index = chosen<bool>(arguments, "--color", shader::color_words);
    request.variant.dither = arguments.has("--dither");
    request.target = chosen<Target>(arguments, "--target", shader::target_words);
    request.snippet = arguments.has("--snippet");
    request.set = number(arguments, "--set");
    request.binding = number(arguments, "--binding");
    request.prefix = arguments.get("--prefix", request.prefix);
    request.block_name = arguments.get("--block-name", request.block_name);
    return request;
}

void write_one(const Arguments& arguments) {
    require(arguments, "--mode", shader::mode_words);
    require(arguments, "--target", shader::target_words);
    const Request request = request_of(arguments);
    const std::string path = arguments.get("--output", "-");
    if (path == "-" && request.target == Target::spirv && isatty(STDOUT_FILENO) != 0) {
        throw std::runtime_error("SPIR-V is binary: give -o FILE, or redirect the output");
    }
    write_output(path, shader::generate(request));
}

// --target and --snippet narrow the set.
std::vector<Request> all_requests(const Arguments& arguments) {
    const Request given = request_of(arguments);
    std::vector<Request> requests;
    for (const shader::Variant& variant : shader::all_variants()) {
        for (const bool snippet : {false, true}) {
            for (size_t target = 0; target < shader::target_words.size(); ++target) {
                Request request = given;
                request.variant = variant;
                request.snippet = snippet;
                request.target = static_cast<Target>(target);
                if (arguments.has("--target") && request.target != given.target) continue;
                if (snippet || !given.snippet) requests.push_back(request);
            }
        }
    }
    return requests;
}

void write_all(const Arguments& arguments) {
    for (const std::string option : {"--mode", "--source", "--distance", "--color", "--dither", "--output"}) {
        if (arguments.has(option))
            throw std::runtime_error("--all writes every variant to DIR, and takes no " + option);
    }
    const std::vector<Request> requests = all_requests(arguments);
    std::vector<std::string> contents(requests.size());
    std::ranges::transform(requests, contents.begin(), shader::generate);

    const std::filesystem::path folder = utf8_path(arguments.get("--all"));
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error) throw std::runtime_error("cannot make the folder '" + folder.string() + "': " + error.message());
    for (size_t i = 0; i < requests.size(); ++i) {
        write_output((folder / shader_file_name(requests[i])).string(), contents[i]);
    }
    // Last, so that a build system can take it as the sign that all is there.
    write_output((folder / "manifest.json").string(), shader_manifest(requests));
}

Command shader_command() {
    return {
        .name = "shader",
        .help = "Write the fog shader, or a snippet for a shader of your own",
        .options = {{"--mode", "MODE", "The equation; dynamic reads mode, source and distance from the block",
                     choices(shader::mode_words)},
                    {"--source", "SOURCE", "The eye position (the default), or a fog coordinate",
                     choices(shader::source_words)},
                    {"--distance", "DISTANCE", "|z| (the default), z, or the true distance from the eye",
                     choices(shader::distance_words)},
                    {"--color", "COLOR", "Fog a colour (the default), or a colour index", choices(shader::color_words)},
                    {"--dither", "", "Add under half an 8-bit step of ordered noise to fogged colours"},
                    {"--snippet", "", "Write the block and a function, not a whole shader"},
                    {"--target", "TARGET", "GLSL 330, ESSL 300, SPIR-V, HLSL model 5 or MSL",
                     choices(shader::target_words)},
                    {"--set", "N", "The block's descriptor set, or HLSL register space (default 0)"},
                    {"--binding", "N", "The block's binding (default 0)"},
                    {"--prefix", "NAME", "Begins each function, input and output (default brume_fog)"},
                    {"--block-name", "NAME", "The name of the uniform block (default BrumeFog)"},
                    {"-o,--output", "FILE", "Write here, not to standard output"},
                    {"--all", "DIR", "Write every variant and manifest.json; --target and --snippet narrow it"}},
        .run = [](const Arguments& arguments) {
            arguments.has("--all") ? write_all(arguments) : write_one(arguments);
            return 0;
        }};
}

const Registration shader_registration(shader_command);

}  // namespace
}  // namespace brume::cli
