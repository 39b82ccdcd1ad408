// brume translate: an old shader or ARB program, as core GLSL or as ESSL.

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <stdexcept>

#include "cli/command.h"
#include "cli/output.h"
#include "picture/file.h"
#include "translate/file.h"

namespace brume::cli {
namespace {

// Stops just past the limit, so that an endless file is refused like a large one.
std::string read_source(const std::string& path) try {
    constexpr size_t too_many = translate::max_source_bytes + 1;
    if (path != "-") return std::string(picture::InputFile(path).start(too_many));
    std::string bytes(too_many, '\0');
    bytes.resize(std::fread(bytes.data(), 1, bytes.size(), stdin));
    if (std::ferror(stdin)) throw std::runtime_error(std::strerror(errno));
    return bytes;
} catch (const std::runtime_error& error) {
    throw std::runtime_error("cannot read " + path + ": " + error.what());
}

int print_translation(const Arguments& arguments) {
    const std::string path = arguments.get("FILE");
    std::optional<translate::Stage> stage;
    if (arguments.has("--stage")) {
        stage = arguments.get("--stage") == "vertex" ? translate::Stage::vertex : translate::Stage::fragment;
    }
    const bool is_essl = arguments.has("--target") && arguments.get("--target") == "essl";
    const auto language = is_essl ? translate::Language::essl : translate::Language::glsl;
    const translate::TranslatedFile result = translate::translate_file(read_source(path), path, stage, language);
    for (std::string_view log = result.log; !log.empty();) {
        const std::string line(log.substr(0, log.find('\n')));
        log.remove_prefix(std::min(line.size() + 1, log.size()));
        std::fprintf(stderr, "brume: %s: %s\n", path == "-" ? "standard input" : path.c_str(), line.c_str());
    }
    write_output("-", result.text);
    return result.text.empty() ? 1 : 0;
}

Command translate_command() {
    return {"translate",
            "Print a GLSL 1.10 or 1.20 shader, or an ARB program, as GLSL 3.30 core or ESSL 3.00",
            {{.names = "FILE", .value = "FILE", .help = "The shader, or - for standard input", .required = true},
             {"--stage", "STAGE", "Its stage, if neither its name nor its text tells", {"vertex", "fragment"}},
             {"--target", "LANGUAGE", "What to print; glsl by default", {"glsl", "essl"}}},
            print_translation};
}

const Registration translate_registration(translate_command);

}  // namespace
}  // namespace brume::cli
