#include "target.h"
#include "translate/file.h"
#include "translate/glsl/shader.h"

using namespace brume::translate;

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const std::string_view source(reinterpret_cast<const char*>(data), size);
    const Stage stage = source.find("gl_Position") == std::string_view::npos ? Stage::fragment : Stage::vertex;
    const glsl::Compiled compiled = glsl::compile(stage, source, {});
    if (!compiled.unit) {
        require(compiled.log.find("ERROR: ") != std::string::npos, "a refusal without a reason");
        return 0;
    }
    const glsl::Linked linked = glsl::link({compiled.unit});
    require(linked.valid == linked.log.empty(), "a link's log does not match its verdict");
    const TranslatedFile file = translate_file(source, "", stage);
    require(!file.text.empty() || !file.log.empty(), "neither a translation nor a reason");
    return 0;
}
