#include "translate/source_text.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <sstream>

namespace brume::translate {
namespace {

using namespace std::string_view_literals;

void append_utf8(std::string& out, uint32_t code) {
    if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) code = 0xFFFD;
    if (code < 0x80) {
        out += static_cast<char>(code);
        return;
    }
    const int trailing = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    out += static_cast<char>((0xFF80 >> trailing) | (code >> (6 * trailing)));
    for (int i = trailing - 1; i >= 0; --i) out += static_cast<char>(0x80 | ((code >> (6 * i)) & 0x3F));
}

std::string from_wide(std::string_view bytes, size_t width, bool big_endian) {
    const auto unit = [&](size_t at) {
        uint32_t value = 0;
        for (size_t i = 0; i < width; ++i) {
            value = value << 8 | static_cast<uint8_t>(bytes[at + (big_endian ? i : width - 1 - i)]);
        }
        return value;
    };
    std::string out;
    for (size_t at = 0; at + width <= bytes.size(); at += width) {
        uint32_t code = unit(at);
        if (code >> 10 == 0x36 && at + 2 * width <= bytes.size() && unit(at + width) >> 10 == 0x37) {
            at += width;
            code = 0x10000 + ((code & 0x3FF) << 10) + (unit(at) & 0x3FF);
        }
        if (code != 0xFEFF) append_utf8(out, code);
    }
    return out;
}

// The length of the UTF-8 sequence that `text` starts with, or 0.
size_t utf8_length(std::string_view text) {
    const auto lead = static_cast<uint8_t>(text[0]);
    const size_t length = lead < 0x80 ? 1 : lead < 0xC2 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : lead < 0xF5 ? 4 : 0;
    if (length > text.size()) return 0;
    for (size_t i = 1; i < length; ++i) {
        if ((text[i] & 0xC0) != 0x80) return 0;
    }
    return length;
}

uint32_t from_windows_latin1(uint8_t byte) {
    constexpr std::u16string_view from_0x80 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    static_assert(from_0x80.size() == 32);
    return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

size_t line_end_length(std::string_view text) {
    if (text.starts_with("\r\r\n")) return 3;
    if (text.starts_with("\r\n")) return 2;
    return text.starts_with('\n') || text.starts_with('\r') ? 1 : 0;
}

}  // namespace

Decoded decode_file(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) return {from_wide(bytes, 4, false)};
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) return {from_wide(bytes, 4, true)};
    // A shader starts with ASCII, so UTF-16 shows even without its mark.
    const auto zeros_at = [&](size_t first) { return bytes.size() >= 4 && bytes[first] == 0 && bytes[first + 2] == 0; };
    if (bytes.starts_with("\xFF\xFE") || zeros_at(1)) return {from_wide(bytes, 2, false)};
    if (bytes.starts_with("\xFE\xFF") || zeros_at(0)) return {from_wide(bytes, 2, true)};
    std::string out;
    int first_latin1_line = 0;
    while (!bytes.empty()) {
        const size_t length = utf8_length(bytes);
        if (length == 0 && first_latin1_line == 0)
            first_latin1_line = static_cast<int>(std::ranges::count(out, '\n')) + 1;
        if (length == 0) append_utf8(out, from_windows_latin1(static_cast<uint8_t>(bytes[0])));
        if (!bytes.starts_with(byte_order_mark)) out += bytes.substr(0, length);
        bytes.remove_prefix(length == 0 ? 1 : length);
    }
    return {std::move(out), first_latin1_line};
}

std::string plain_lines(std::string_view text) {
    std::string out;
    out.reserve(text.size());
    size_t joined = 0;
    while (!text.empty()) {
        if (const size_t end = line_end_length(text)) {
            out.append(joined + 1, '\n');
            joined = 0;
            text.remove_prefix(end);
        } else if (const size_t continued = text[0] == '\\' ? line_end_length(text.substr(1)) : 0) {
            ++joined;
            text.remove_prefix(continued + 1);
        } else {
            out += text[0];
            text.remove_prefix(1);
        }
    }
    return out;
}

size_t blank_length(std::string_view text) {
    // Beside the usual: a terminator counted in a length, DOS's end of file, and the no-break space in two encodings.
    constexpr std::array blanks = {" "sv,  "\t"sv,   "\v"sv,       "\f"sv,   "\r"sv,
                                   "\0"sv, "\x1A"sv, "\xC2\xA0"sv, "\xA0"sv, byte_order_mark};
    if (text.empty() || is_letter(text[0])) return 0;
    for (const std::string_view blank : blanks) {
        if (text.starts_with(blank)) return blank.size();
    }
    return 0;
}

std::string quoted(std::string_view text) {
    constexpr size_t longest = 200;
    constexpr std::string_view digits = "0123456789ABCDEF";
    std::string out = "'";
    for (const char c : text.substr(0, longest)) {
        const auto byte = static_cast<uint8_t>(c);
        if (byte >= ' ' && byte < 0x7F) {
            out += c;
        } else {
            out += {'\\', 'x', digits[byte >> 4], digits[byte & 15]};
        }
    }
    return out + (text.size() > longest ? "...'" : "'");
}

float decimal_value(std::string_view text) {
    std::istringstream stream{std::string(text)};
    stream.imbue(std::locale::classic());
    double value = 0;
    stream >> value;
    return static_cast<float>(std::min<double>(value, std::numeric_limits<float>::max()));
}

}  // namespace brume::translate
