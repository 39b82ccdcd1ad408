#pragma once

// The built-in variables that the core profile lacks, and what stands for them. ARB programs use the same ones.

#include <string>
#include <string_view>
#include <vector>

#include "translate/stage.h"

namespace brume::translate {

// `name` comes without "gl_". A name that the core profile still has keeps its "gl_".
std::string built_in_spelling(std::string_view name, Stage stage, Form form);

bool is_built_in_uniform(std::string_view name);

std::string declare_built_ins(const Usage& usage, Stage stage, Form form, const Limits& limits);

std::vector<Input> built_in_inputs(const Usage& usage);

// The statements with which a stand-alone shader ends, to do what OpenGL did after it. The layer has its own.
std::string standalone_epilogue(Usage& usage, Stage stage);

}  // namespace brume::translate
