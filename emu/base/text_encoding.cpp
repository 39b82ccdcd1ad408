#include "base/text_encoding.h"

#include <bit>
#include <cstdint>

namespace brume {
namespace {

constexpr uint32_t replacement = 0xFFFD;

uint32_t byte_at(std::string_view bytes, size_t at) {
    return static_cast<unsigned char>(bytes[at]);
}

bool is_surrogate(uint32_t code) {
    return code >= 0xD800 && code < 0xE000;
}

int utf8_length(uint32_t code) {
    return 1 + (code >= 0x80 ? 1 : 0) + (code >= 0x800 ? 1 : 0) + (code >= 0x10000 ? 1 : 0);
}

void append(std::string& text, uint32_t code) {
    const int length = utf8_length(code);
    const uint32_t lead = length == 1 ? 0 : 0xFF00U >> length;
    text += static_cast<char>(lead | code >> 6 * (length - 1));
    for (int left = length - 2; left >= 0; --left) text += static_cast<char>(0x80 | (code >> 6 * left & 0x3F));
}

bool is_utf8(std::string_view bytes) {
    for (size_t at = 0; at < bytes.size();) {
        const auto lead = static_cast<unsigned char>(bytes[at++]);
        const int length = std::countl_one(lead);
        if (length == 0) continue;
        if (length == 1 || length > 4) return false;
        uint32_t code = lead & 0x7FU >> length;
        for (int i = 1; i < length; ++i, ++at) {
            if (at == bytes.size() || (byte_at(bytes, at) & 0xC0) != 0x80) return false;
            code = code << 6 | (byte_at(bytes, at) & 0x3F);
        }
        if (utf8_length(code) != length || is_surrogate(code) || code > 0x10FFFF) return false;
    }
    return true;
}

std::string from_windows_1252(std::string_view bytes) {
    // Where it differs from Latin-1: 0x80 to 0x9F.
    constexpr std::u16string_view own =
        u"\u20AC\uFFFD\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\uFFFD\u017D\uFFFD"
        u"\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\uFFFD\u017E\u0178";
    std::string text;
    for (size_t at = 0; at < bytes.size(); ++at) {
        const uint32_t code = byte_at(bytes, at);
        append(text, code >= 0x80 && code < 0xA0 ? own[code - 0x80] : code);
    }
    return text;
}

std::string from_utf16(std::string_view bytes, bool big_endian) {
    const auto unit = [&](size_t at) {
        if (at + 1 >= bytes.size()) return replacement;
        return byte_at(bytes, big_endian ? at : at + 1) << 8 | byte_at(bytes, big_endian ? at + 1 : at);
    };
    std::string text;
    for (size_t at = 0; at < bytes.size(); at += 2) {
        uint32_t code = unit(at);
        if ((code & 0xFC00) == 0xD800 && (unit(at + 2) & 0xFC00) == 0xDC00) {
            at += 2;
            code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
        }
        append(text, is_surrogate(code) ? replacement : code);
    }
    return text;
}

}  // namespace

std::string decode_text(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE")) return from_utf16(bytes.substr(2), false);
    if (bytes.starts_with("\xFE\xFF")) return from_utf16(bytes.substr(2), true);
    // With no mark, UTF-16 shows in the zero half of its first character.
    if (const size_t zero = bytes.find('\0'); zero < 2) return from_utf16(bytes, zero == 0);
    if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
    return is_utf8(bytes) ? std::string(bytes) : from_windows_1252(bytes);
}

}  // namespace brume
