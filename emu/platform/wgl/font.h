#pragma once

#include "platform/font_lists.h"
#include "platform/wgl/front.h"

namespace brume::platform::wgl {

// A memory device context with a font of its own, in pixels whatever the game's mapping mode.
class FontDc {
public:
    explicit FontDc(const LOGFONTW& description) noexcept
        : dc_(CreateCompatibleDC(nullptr)), font_(CreateFontIndirectW(&description)) {
        SelectObject(dc_, font_);
    }
    FontDc(const FontDc&) = delete;
    FontDc& operator=(const FontDc&) = delete;
    ~FontDc() {
        DeleteDC(dc_);
        DeleteObject(font_);
    }

    operator HDC() const { return dc_; }

private:
    HDC dc_;
    HFONT font_;
};

// Empty, with the error set, if lists cannot be made from the font of `dc` now.
inline std::optional<LOGFONTW> font_for_lists(const ProgramsGl& gl, HDC dc, DWORD count) {
    LOGFONTW font{};
    if (!GetObjectW(GetCurrentObject(dc, OBJ_FONT), sizeof font, &font)) {
        SetLastError(ERROR_INVALID_HANDLE);
    } else if (count > max_glyphs) {
        SetLastError(ERROR_INVALID_PARAMETER);
    } else if (gl.integer(GL_LIST_INDEX) != 0) {
        SetLastError(ERROR_INVALID_OPERATION);
    } else {
        return font;
    }
    return {};
}

// The functions that end in A take codes of the font's own code page.
inline wchar_t character_for(HDC dc, DWORD code, bool is_unicode) {
    CHARSETINFO set{};
    const auto charset = static_cast<uintptr_t>(GetTextCharset(dc));
    const bool is_known = TranslateCharsetInfo(reinterpret_cast<DWORD*>(charset), &set, TCI_SRCCHARSET);
    const UINT page = charset == OEM_CHARSET ? CP_OEMCP : is_known ? set.ciACP : CP_ACP;
    const std::array bytes{static_cast<char>(code >> 8), static_cast<char>(code)};
    const int length = bytes[0] ? 2 : 1;
    auto character = static_cast<wchar_t>(code);
    if (!is_unicode) MultiByteToWideChar(page, 0, &bytes[2 - length], length, &character, 1);
    return character;
}

}  // namespace brume::platform::wgl
