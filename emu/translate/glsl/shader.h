#pragma once

// GLSL 1.10 and 1.20, to GLSL 3.30 core.

#include <memory>
#include <string>
#include <vector>

#include "translate/stage.h"

namespace brume::translate::glsl {

struct Unit;

struct Compiled {
    std::shared_ptr<const Unit> unit;  // null if the shader is wrong
    std::string log;
};

Compiled compile(Stage stage, std::string_view source, const Limits& limits);

struct Linked {
    bool valid = false;
    std::string log;
    TranslatedStage vertex;
    TranslatedStage fragment;
};

// Makes the checks that the driver's linker cannot make on the translation; the rest are left to it.
Linked link(const std::vector<std::shared_ptr<const Unit>>& units);

// A fragment input that no vertex shader writes becomes a uniform, so that the driver tells whether it matters.
bool is_unwritten_varying(std::string_view uniform);

// Whether a name in a translation stands for one of the user's.
bool is_users(std::string_view name);

// A name or a log from the driver, with the names that the user wrote.
std::string in_users_words(std::string_view text);

}  // namespace brume::translate::glsl
