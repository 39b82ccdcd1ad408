#include "target.h"
#include "translate/arb/program.h"
#include "translate/driver_text.h"
#include "translate/file.h"
#include "translate/glsl/checker.h"

using namespace brume::translate;

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const std::string_view source(reinterpret_cast<const char*>(data), size);
    const Stage stage = source.find("ARBfp") == std::string_view::npos ? Stage::vertex : Stage::fragment;
    const arb::Translation translation = arb::translate(stage, source, {}, Form::driver);
    if (translation.error_position >= 0) {
        require(static_cast<size_t>(translation.error_position) <= size && !translation.error.empty(), "a poor error");
        return 0;
    }
    // Whatever the parser takes must come out as valid GLSL.
    for (const std::string& text : {driver_text(stage, translation.stage.usage, translation.stage.units[0]),
                                    translate_file(source, "", stage).text}) {
        const glsl::Verdict verdict = glsl::check(stage, text, {});
        require(verdict.valid || text.empty(), verdict.log + text);
    }
    return 0;
}
