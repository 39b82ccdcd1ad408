#pragma once

#include <string>
#include <string_view>

namespace brume::render {

// A stage of brume's own, without what its conditionals leave out, nor the macros and one-line definitions that the
// rest never names. A driver's preprocessor is slow, and variants that differ only in the other stage get equal text.
// A condition has whole numbers, macros of them, brackets and ! > >= == != && ||.
std::string live_lines(std::string_view text);

}  // namespace brume::render
