#include "plot.h"

#include <imgui.h>

#include <algorithm>
#include <cmath>
#include <string>

#include "fog_calls.h"

namespace viewer {
namespace {

constexpr int steps = 160;

// The first round distance that shows the curve's whole fall.
float plot_range(const Weather& weather) {
    const float reach = weather.mode == GL_LINEAR ? 1.05F * std::max(weather.start, weather.end)
                                                  : brume_fog_opaque_distance(fog_kit(weather).get(), 0.05F);
    for (const float range : {100.0F, 200.0F, 400.0F, 1000.0F, 2000.0F, 4000.0F, 6000.0F}) {
        if (reach <= range) return range;
    }
    return 10000;
}

struct Axes {
    ImVec2 top_left;
    ImVec2 size;
    float range;

    ImVec2 at(float distance, float factor) const {
        return {top_left.x + size.x * distance / range, top_left.y + size.y * (1 - factor)};
    }
};

void draw_grid(ImDrawList& canvas, const Axes& axes) {
    canvas.AddRectFilled(axes.at(0, 1), axes.at(axes.range, 0), ImGui::GetColorU32(ImGuiCol_ChildBg));
    const ImU32 line = ImGui::GetColorU32(ImGuiCol_Separator);
    canvas.AddLine(axes.at(0, 0.5F), axes.at(axes.range, 0.5F), line);
    for (int quarter = 0; quarter <= 4; ++quarter) {
        const float distance = axes.range * static_cast<float>(quarter) / 4;
        const ImVec2 foot = axes.at(distance, 0);
        const std::string text = std::to_string(std::lround(distance)) + (quarter == 4 ? " m" : "");
        const float shift = ImGui::CalcTextSize(text.c_str()).x * (quarter == 0 ? 0 : quarter == 4 ? 1 : 0.5F);
        canvas.AddLine(axes.at(distance, 1), foot, line);
        canvas.AddText({foot.x - shift, foot.y + 2}, ImGui::GetColorU32(ImGuiCol_TextDisabled), text.c_str());
    }
}

void draw_curve(ImDrawList& canvas, const Axes& axes, const brume_fog* fog, ImGuiCol color) {
    for (int step = 0; step <= steps; ++step) {
        const float distance = axes.range * static_cast<float>(step) / steps;
        canvas.PathLineTo(axes.at(distance, brume_fog_factor(fog, distance)));
    }
    canvas.PathStroke(ImGui::GetColorU32(color), ImDrawFlags_None, ImGui::GetFontSize() / 7);
}

}  // namespace

void plot_factor(const Settings& settings, int side) {
    const Weather& weather = settings.sides[side];
    const Weather& other = settings.sides[settings.split ? 1 - side : side];
    const float line = ImGui::GetFontSize();
    const Axes axes{ImGui::GetCursorScreenPos(),
                    {std::max(ImGui::GetContentRegionAvail().x, 1.0F), 6 * line},
                    std::max(plot_range(weather), plot_range(other))};
    ImGui::Dummy({axes.size.x, axes.size.y + line + 2});

    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    const FogKit fog = fog_kit(weather);
    draw_grid(canvas, axes);
    if (settings.split) draw_curve(canvas, axes, fog_kit(other).get(), ImGuiCol_TextDisabled);
    draw_curve(canvas, axes, fog.get(), ImGuiCol_PlotLines);

    const char* equation = !weather.fog                ? "f = 1"
                           : weather.mode == GL_LINEAR ? "f = (end - c) / (end - start)"
                           : weather.mode == GL_EXP    ? "f = exp(-density * c)"
                                                       : "f = exp(-(density * c)^2)";
    const ImVec2 corner = axes.at(axes.range, 1);
    canvas.AddText({corner.x - ImGui::CalcTextSize(equation).x - line / 2, corner.y + line / 3},
                   ImGui::GetColorU32(ImGuiCol_Text), equation);
    if (ImGui::IsItemHovered()) {
        const float distance = (ImGui::GetMousePos().x - axes.top_left.x) / axes.size.x * axes.range;
        ImGui::SetTooltip("f = %.3f at %.0f m", brume_fog_factor(fog.get(), distance), distance);
    }
}

}  // namespace viewer
