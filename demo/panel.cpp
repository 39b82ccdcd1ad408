#include "panel.h"

#include <imgui.h>

#include <algorithm>
#include <cmath>

#include "palette.h"
#include "platform.h"
#include "plot.h"

namespace viewer {
namespace {

constexpr ImGuiWindowFlags fixed_window =
    ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav;

float em(float count) {
    return std::round(count * ImGui::GetFontSize());
}

void start_row(const char* label) {
    ImGui::AlignTextToFramePadding();
    ImGui::TextDisabled("%s", label);
    ImGui::SameLine(em(6));
    ImGui::SetNextItemWidth(-1);
}

// A row of buttons that fills the width, with the current one lit.
bool buttons(Choices choices, unsigned& value, const char* Choice::*caption = &Choice::word) {
    const float gap = em(0.2F);
    const float width = (ImGui::GetContentRegionAvail().x + gap) / static_cast<float>(choices.size()) - gap;
    bool pressed = false;
    ImGui::PushID(choices.data());
    for (const Choice& choice : choices) {
        if (&choice != choices.data()) ImGui::SameLine(0, gap);
        ImGui::PushStyleColor(
            ImGuiCol_Button, ImGui::GetStyleColorVec4(choice.value == value ? ImGuiCol_ButtonActive : ImGuiCol_Button));
        if (ImGui::Button(choice.*caption, {std::floor(width), 0})) {
            value = choice.value;
            pressed = true;
        }
        ImGui::PopStyleColor();
    }
    ImGui::PopID();
    return pressed;
}

// A setting that has no effect just now is dimmed, and can still be changed.
void choice_row(const char* label, Choices choices, unsigned& value, bool matters = true) {
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, matters ? 1 : 0.4F);
    start_row(label);
    buttons(choices, value);
    ImGui::PopStyleVar();
}

struct Slider {
    float least;
    float most;
    const char* format;
    ImGuiSliderFlags flags = ImGuiSliderFlags_AlwaysClamp;
};

void slider_row(const char* label, float& value, const Slider& slider, bool matters) {
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, matters ? 1 : 0.4F);
    ImGui::PushID(label);
    start_row(label);
    const float before = value;
    ImGui::SliderFloat("##value", &value, slider.least, slider.most, slider.format, slider.flags);
    if (!(std::abs(value) <= largest_setting)) value = before;  // typed in
    ImGui::PopID();
    ImGui::PopStyleVar();
}

void show_presets(Weather& weather) {
    unsigned number = 0;
    while (number < preset_names.size() && weather != preset(number)) ++number;
    if (buttons(preset_names, number)) weather = preset(number);
}

void show_color(Weather& weather) {
    start_row("colour");
    if (!ImGui::ColorEdit4("##colour", &weather.color.x, ImGuiColorEditFlags_Float | ImGuiColorEditFlags_NoOptions))
        return;
    for (int channel = 0; channel < 4; ++channel) {
        weather.color[channel] = std::round(1000 * std::clamp(weather.color[channel], 0.0F, 1.0F)) / 1000;
    }
}

void show_weather(Weather& weather) {
    const bool linear = weather.mode == GL_LINEAR;
    const bool coordinate = weather.source == GL_FOG_COORD;
    choice_row("mode", fog_modes, weather.mode);
    slider_row("density", weather.density, {0, 0.05F, "%.5f", ImGuiSliderFlags_Logarithmic}, !linear);
    weather.density = std::max(weather.density, 0.0F);
    slider_row("start", weather.start, {0, 8000, "%.0f m", ImGuiSliderFlags_None}, linear);
    slider_row("end", weather.end, {0, 8000, "%.0f m", ImGuiSliderFlags_None}, linear);
    show_color(weather);
    slider_row("index", weather.index, {0, ramp_length - 1, "%.1f", ImGuiSliderFlags_None}, weather.color_index);
    choice_row("source", fog_sources, weather.source);
    choice_row("distance", fog_distances, weather.distance, !coordinate);
    slider_row("mist", weather.mist, {0, 50, "%.1f"}, coordinate);
    slider_row("height", weather.mist_height, {1, 200, "%.0f m"}, coordinate);
    choice_row("hint", fog_hints, weather.hint, false);
    choice_row("light", daylight_names, weather.daylight);
}

// A finger has no wheel. Call it after the window's last item.
void scroll_by_dragging() {
    bool& is_held = *ImGui::GetStateStorage()->GetBoolRef(ImGui::GetID("held"));
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Left)) is_held = ImGui::IsWindowHovered() && !ImGui::IsAnyItemHovered();
    is_held = is_held && ImGui::IsMouseDown(ImGuiMouseButton_Left);
    if (!is_held) return;
    ImGui::SetScrollX(ImGui::GetScrollX() - ImGui::GetIO().MouseDelta.x);
    ImGui::SetScrollY(ImGui::GetScrollY() - ImGui::GetIO().MouseDelta.y);
}

// At the right; or in the lower half of a window like a phone's, which it would otherwise fill.
void place_panel() {
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    const bool is_upright = display.x < em(35) && display.y > display.x;
    const float margin = em(is_upright ? 0.3F : 1);
    const float top = is_upright ? std::round(display.y / 2) : margin;
    const float width = display.x - 2 * margin;
    ImGui::SetNextWindowPos({display.x - margin, top}, ImGuiCond_Always, {1, 0});
    ImGui::SetNextWindowSize(
        {is_upright ? width : std::min(em(29), width), std::min(em(60), display.y - top - margin)});
}

}  // namespace

void Panel::show(Settings& settings) {
    place_panel();
    ImGui::Begin("brume", nullptr, fixed_window);
    ImGui::TextColored(ImGui::GetStyleColorVec4(ImGuiCol_CheckMark), "brume");
    ImGui::SameLine();
    ImGui::TextDisabled("%s", platform::subtitle);

    Weather& weather = settings.sides[side(settings)];
    show_presets(weather);
    ImGui::Checkbox("fog", &weather.fog);
    ImGui::SameLine(em(6));
    ImGui::Checkbox("colour index", &weather.color_index);
    ImGui::SameLine(em(16));
    ImGui::Checkbox("labels", &settings.labels);
    ImGui::SameLine(em(22.5F));
    ImGui::Checkbox("drift", &settings.drift);
    show_split(settings);
    ImGui::Separator();
    show_weather(weather);
    ImGui::Separator();
    plot_factor(settings, side(settings));
    show_code(settings);
    ImGui::TextDisabled("%s", platform::controls_hint);
    scroll_by_dragging();
    ImGui::End();
}

void Panel::show_split(Settings& settings) {
    static constexpr Choice sides[]{{0, "edit left"}, {1, "edit right"}};
    if (ImGui::Checkbox("split", &settings.split)) side_ = 1;
    ImGui::SameLine(em(6));
    ImGui::BeginDisabled(!settings.split);
    unsigned edited = side(settings);
    if (buttons(sides, edited)) side_ = edited;
    ImGui::EndDisabled();
}

void Panel::show_code(Settings& settings) {
    buttons(code_tabs, settings.code, &Choice::symbol);
    const std::string& code = listing_.text(settings.sides[side(settings)], settings.code);
    const float below = ImGui::GetFrameHeightWithSpacing() + ImGui::GetTextLineHeightWithSpacing();
    ImGui::PushID(static_cast<int>(settings.code));  // each tab keeps its own scroll position
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {em(0.5F), em(0.4F)});
    ImGui::BeginChild("code", {0, std::max(em(6), ImGui::GetContentRegionAvail().y - below)}, false,
                      ImGuiWindowFlags_HorizontalScrollbar | ImGuiWindowFlags_AlwaysUseWindowPadding);
    ImGui::TextUnformatted(code.c_str());
    scroll_by_dragging();
    ImGui::EndChild();
    ImGui::PopStyleVar();
    ImGui::PopID();

    if (ImGui::Button("copy code", {ImGui::GetContentRegionAvail().x / 2, 0})) ImGui::SetClipboardText(code.c_str());
    ImGui::SameLine();
    if (ImGui::Button(platform::copy_view_caption, {-1, 0})) platform::copy_view(settings);
}

void show_divider(Settings& settings) {
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    const float x = std::round(settings.divider * display.x);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
    ImGui::SetNextWindowPos({x - em(1.25F), 0});
    ImGui::SetNextWindowSize({em(2.5F), display.y});
    ImGui::Begin("divider", nullptr,
                 fixed_window | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoBringToFrontOnFocus |
                     ImGuiWindowFlags_NoScrollbar);
    ImGui::InvisibleButton("handle", {em(2.5F), display.y});
    if (ImGui::IsItemActive()) settings.divider = std::clamp(ImGui::GetMousePos().x / display.x, 0.0F, 1.0F);
    const ImU32 color = ImGui::GetColorU32(ImGui::IsItemHovered() ? ImGuiCol_CheckMark : ImGuiCol_Text);
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled({x - em(0.08F), 0}, {x + em(0.08F), display.y}, color);
    canvas.AddCircleFilled({x, display.y / 2}, em(0.6F), color);
    ImGui::End();
    ImGui::PopStyleVar();
}

}  // namespace viewer
