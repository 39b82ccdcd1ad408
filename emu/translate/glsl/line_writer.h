#pragma once

#include "translate/glsl/tokens.h"

namespace brume::translate::glsl {

// Writes words on the lines that their tokens came from.
class LineWriter {
public:
    // Before GLSL 3.30, #line gives the number of its own line rather than that of the next.
    LineWriter(std::string start, int version) : text_(std::move(start)), line_offset_(version < 330 ? -1 : 0) {}

    void write(const Token& where, std::string_view word) {
        constexpr int longest_gap = 16;
        if (where.file != file_ || where.line < line_ || where.line > line_ + longest_gap) {
            text_ += "\n#line " + std::to_string(where.line + line_offset_) + " " + std::to_string(where.file) + "\n";
        } else {
            text_.append(static_cast<size_t>(where.line - line_), '\n');
        }
        file_ = where.file;
        line_ = where.line;
        text_.append(word) += ' ';
    }

    std::string finish() { return std::move(text_); }

private:
    std::string text_;
    int line_offset_;
    int file_ = -1;
    int line_ = 0;
};

}  // namespace brume::translate::glsl
