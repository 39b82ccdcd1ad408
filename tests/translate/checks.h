#pragma once

#include <gtest/gtest.h>

#include <string>

#include "translate/driver_text.h"
#include "translate/glsl/checker.h"

namespace brume::translate {

inline testing::AssertionResult is_core_glsl(Stage stage, const std::string& text) {
    const glsl::Verdict verdict = glsl::check(stage, text, {});
    if (verdict.valid && text.starts_with("#version 330 core\n")) return testing::AssertionSuccess();
    return testing::AssertionFailure() << verdict.log << text;
}

inline testing::AssertionResult has(const std::string& text, const std::string& part) {
    if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
    return testing::AssertionFailure() << "no \"" << part << "\" in:\n" << text;
}

inline std::string repeat(const std::string& text, size_t times) {
    std::string out;
    for (size_t i = 0; i < times; ++i) out += text;
    return out;
}

}  // namespace brume::translate
