#pragma once

// What `brume translate` does, for a file of any kind.

#include <optional>
#include <string>
#include <string_view>

#include "translate/cross_compile.h"

namespace brume::translate {

struct TranslatedFile {
    std::string text;  // empty if the file is wrong
    std::string log;
};

// An ARB program says which stage it is. For GLSL without a `stage`, the file's name decides, and then
// the built-ins that it uses.
TranslatedFile translate_file(std::string_view bytes, std::string_view name, std::optional<Stage> stage,
                              Language language = Language::glsl);

}  // namespace brume::translate
