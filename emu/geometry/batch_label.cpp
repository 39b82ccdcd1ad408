#include "geometry/batch_label.h"

#include <brume/gl_enums.h>

#include <cstdio>

namespace brume::geometry {

namespace {

std::string fog_numbers(const fog::FogState& fog, const char* word, GLenum name) {
    std::array<float, 4> values{};
    const int count = std::min(fog.get(name, values.data()), 3);
    std::string text = std::string(" ") + word;
    for (int i = 0; i < count; ++i) {
        std::array<char, 24> number{};
        std::snprintf(number.data(), number.size(), " %g", values[i]);
        text += number.data();
    }
    return text;
}

std::string describe_fog(const fog::FogState& fog) {
    const fog::Key key = fog.key();
    if (key.mode == fog::Mode::off) return "fog off";
    std::string text =
        key.mode == fog::Mode::linear
            ? "fog GL_LINEAR" + fog_numbers(fog, "start", GL_FOG_START) + fog_numbers(fog, "end", GL_FOG_END)
            : (key.mode == fog::Mode::exp ? "fog GL_EXP" : "fog GL_EXP2") + fog_numbers(fog, "density", GL_FOG_DENSITY);
    text += fog_numbers(fog, "colour", GL_FOG_COLOR);
    if (key.source == fog::Source::coord) text += " from GL_FOG_COORD";
    if (key.distance == fog::Distance::radial) text += " from GL_EYE_RADIAL_NV";
    return text;
}

}  // namespace

void BatchLabel::add(const char* call, const fog::FogState& fog) {
    if (calls_.empty()) first_fog_ = last_fog_ = fog;
    fog_changes_ += fog.enabled() && fog != last_fog_;
    last_fog_ = fog;
    ++calls_[call];
}

std::string BatchLabel::text(const char* cause) const {
    std::string text;
    for (const auto& [call, count] : calls_)
        text.append(text.empty() ? "" : ", ").append(std::to_string(count) + " ") += call;
    text += "; " + describe_fog(first_fog_);
    if (fog_changes_ > 0) text += ", then " + std::to_string(fog_changes_) + " more";
    return text + "; ended by " + cause;
}

}  // namespace brume::geometry
