// What a page has in place of the shader compiler, unless the linker finds a reason to take that.

#include "base/notice.h"
#include "render/programs/compiler.h"

namespace brume::render {
namespace {

std::string explain() {
    std::string problem =
        "this program was linked without the shader compiler: take the property BRUME_FIXED_FUNCTION off its target";
    say_once(problem);
    return problem;
}

}  // namespace

[[gnu::weak]] const Compiler compiler{
    false,
    [](auto, auto, const auto&) {
        return translate::glsl::Compiled{nullptr, "ERROR: " + explain() + "\n"};
    },
    [](auto&, auto, const auto&, const auto&, std::string& log) {
        log = "ERROR: " + explain() + "\n";
        return std::shared_ptr<const GlslProgram>();
    },
    [](auto, auto, const auto&, auto) {
        return translate::arb::Translation{0, explain()};
    },
    nullptr,  // only what the others let through comes to it
};

}  // namespace brume::render
