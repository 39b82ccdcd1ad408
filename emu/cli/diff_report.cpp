// The result of `brume diff` as one page, with no script and nothing to fetch.

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <string_view>

#include "cli/diff.h"

namespace brume::cli {
namespace {

constexpr std::string_view head = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>brume diff</title>
<style>
body { margin: 0 auto; padding: 24px; max-width: 1800px; font: 15px/1.5 system-ui, sans-serif;
       color: #dde3ea; background: #14181e; overflow-wrap: anywhere; }
h1 { font-size: 22px; margin: 0 0 8px; }
h2 { font-size: 16px; margin: 0; }
p { margin: 4px 0; }
section { margin-top: 16px; padding: 14px 16px; border-radius: 8px; background: #1e242c; }
.same { color: #7ed69a; }
.different, .only_in_a, .only_in_b { color: #ff8f7a; }
.trouble { color: #ffd166; }
.note, figcaption { color: #9aa7b5; }
.scale { display: inline-block; width: 140px; height: 10px; border-radius: 5px;
         background: linear-gradient(90deg, #286eff, #c83ce6, #ff3c28, #fff03c); }
.pictures { display: grid; grid-template-columns: repeat(auto-fill, minmax(max(260px, 30%), 1fr)); gap: 12px; }
figure { margin: 8px 0 0; overflow: auto; }
img { display: block; width: 100%;
      background: repeating-conic-gradient(#555 0 25%, #333 0 50%) 0 0 / 16px 16px; }
.small img { image-rendering: pixelated; }
#actual:checked ~ section .pictures { display: block; }
#actual:checked ~ section img { width: auto; }
</style>
)";

std::string escaped(const std::string& text) {
    std::string html;
    for (const char letter : printable(text)) {
        switch (letter) {
            case '&': html += "&amp;"; break;
            case '<': html += "&lt;"; break;
            case '>': html += "&gt;"; break;
            case '"': html += "&quot;"; break;
            case '\'': html += "&#39;"; break;
            default: html += letter;
        }
    }
    return html;
}

std::string base64(std::string_view bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text;
    text.reserve(bytes.size() / 3 * 4 + 4);
    for (size_t start = 0; start < bytes.size(); start += 3) {
        const size_t count = std::min<size_t>(3, bytes.size() - start);
        uint32_t group = 0;
        for (size_t i = 0; i < count; ++i) group |= uint32_t{static_cast<uint8_t>(bytes[start + i])} << (16 - 8 * i);
        for (size_t i = 0; i < 4; ++i) text += i <= count ? digits[(group >> (18 - 6 * i)) & 63] : '=';
    }
    return text;
}

std::string figure(const std::string& caption, const std::string& png) {
    if (png.empty()) return "";
    return "<figure><figcaption>" + caption + "</figcaption><img alt=\"" + caption + "\" src=\"data:image/png;base64," +
           base64(png) + "\"></figure>\n";
}

std::string figures(const std::string& classes, const std::string& suffix, const Views& views) {
    return "<div class=\"" + classes + "\">\n" + figure("A" + suffix, views.a) + figure("B" + suffix, views.b) +
           figure("Heat map" + suffix, views.heat) + "</div>\n";
}

std::string colored(Verdict verdict, const std::string& text) {
    return std::string("<span class=\"") + verdict_name(verdict) + "\">" + escaped(text) + "</span>";
}

std::string section(const Diff& diff, const DiffEntry& entry) {
    // Pixels stay sharp when enlarged, but a lone one could drop out of a picture shrunk that way.
    const std::string start = entry.compared() && entry.size_a[0] <= 260 ? "<section class=\"small\">" : "<section>";
    const std::string close_up =
        entry.close_up.a.empty() ? "" : figures("pictures small", ", at the worst region", entry.close_up);
    return start + "\n<h2>" + escaped(entry.title()) + "</h2>\n<p>" +
           colored(entry.verdict, describe_entry(diff, entry)) + "</p>\n" + figures("pictures", "", entry.whole) +
           close_up + "</section>\n";
}

}  // namespace

std::string diff_as_html(const Diff& diff) {
    std::array<char, 96> limits{};
    std::snprintf(limits.data(), limits.size(), "Tolerance %d of 255; up to %g%% of a picture may differ.",
                  diff.tolerance, diff.max_percent);

    std::string page(head);
    const std::string outcome = diff.folders ? describe_totals(diff) : verdict_name(diff.verdict());
    page += "<h1>brume diff: " + colored(diff.verdict(), outcome) + "</h1>\n";
    page += "<p><b>A</b> " + escaped(diff.a) + "<br><b>B</b> " + escaped(diff.b) + "</p>\n";
    page += std::string("<p class=\"note\">") + limits.data() +
            " Heat: 1 <span class=\"scale\"></span> 255; white where only one picture has a pixel.</p>\n";
    if (diff.renderers) {
        page +=
            "<p class=\"note\">Compared as two renderers: dark green is forgiven, and the worst region has a bright "
            "green frame.</p>\n";
    }
    page += "<input type=\"checkbox\" id=\"actual\"> <label for=\"actual\">Actual size</label>\n";
    for (const bool passed : {false, true}) {
        for (const DiffEntry& entry : diff.entries) {
            if ((entry.verdict == Verdict::same) == passed) page += section(diff, entry);
        }
    }
    return page + "</html>\n";
}

}  // namespace brume::cli
