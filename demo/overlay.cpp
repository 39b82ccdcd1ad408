#include "overlay.h"

#include <imgui.h>

#include <algorithm>
#include <cmath>

namespace viewer {
namespace {

ImGuiStyle make_style(float scale) {
    ImGuiStyle style;
    style.WindowPadding = {14, 12};
    style.FramePadding = {6, 3};
    style.ItemSpacing = {6, 5};
    style.WindowBorderSize = 0;
    style.WindowRounding = 8;
    style.FrameRounding = style.GrabRounding = style.ChildRounding = style.PopupRounding = 4;
    style.ScrollbarSize = 9;
    style.ScaleAllSizes(scale);

    const auto paint = [&](ImVec4 color, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts) style.Colors[part] = color;
    };
    paint({0.93F, 0.92F, 0.94F, 1}, {ImGuiCol_Text});
    paint({0.63F, 0.64F, 0.73F, 1}, {ImGuiCol_TextDisabled});
    paint({0.06F, 0.07F, 0.12F, 0.86F}, {ImGuiCol_WindowBg});
    paint({0, 0, 0, 0.28F}, {ImGuiCol_ChildBg});
    paint({0, 0, 0, 0}, {ImGuiCol_ScrollbarBg});
    paint({0.75F, 0.8F, 1, 0.11F}, {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Separator});
    paint({0.75F, 0.8F, 1, 0.22F},
          {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered, ImGuiCol_ScrollbarGrab});
    paint({0.72F, 0.42F, 0.24F, 1}, {ImGuiCol_ButtonActive, ImGuiCol_SliderGrab, ImGuiCol_TextSelectedBg});
    paint({1.0F, 0.72F, 0.45F, 1}, {ImGuiCol_CheckMark, ImGuiCol_SliderGrabActive, ImGuiCol_PlotLines});
    return style;
}

void draw_list(const ImDrawList& list, float height) {
    const ImDrawVert* vertices = list.VtxBuffer.Data;
    if (!vertices) return;
    glVertexPointer(2, GL_FLOAT, sizeof(ImDrawVert), &vertices->pos);
    glTexCoordPointer(2, GL_FLOAT, sizeof(ImDrawVert), &vertices->uv);
    glColorPointer(4, GL_UNSIGNED_BYTE, sizeof(ImDrawVert), &vertices->col);
    for (const ImDrawCmd& command : list.CmdBuffer) {
        const ImVec4 clip = command.ClipRect;
        if (clip.z <= clip.x || clip.w <= clip.y) continue;
        glScissor(static_cast<GLint>(clip.x), static_cast<GLint>(height - clip.w),
                  static_cast<GLsizei>(clip.z - clip.x), static_cast<GLsizei>(clip.w - clip.y));
        glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(command.ElemCount),
                       sizeof(ImDrawIdx) == 2 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT,
                       list.IdxBuffer.Data + command.IdxOffset);
    }
}

}  // namespace

Overlay::Overlay() {
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    glGenTextures(1, &font_);
}

Overlay::~Overlay() {
    ImGui::DestroyContext();
}

void Overlay::rebuild_font() {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    ImFontConfig config;
    config.SizePixels = std::round(13 * scale_);
    config.OversampleH = 1;
    config.PixelSnapH = true;
    atlas.Clear();
    atlas.AddFontDefault(&config);

    unsigned char* texels = nullptr;
    int width = 0;
    int height = 0;
    atlas.GetTexDataAsAlpha8(&texels, &width, &height);
    glBindTexture(GL_TEXTURE_2D, font_);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, width, height, 0, GL_ALPHA, GL_UNSIGNED_BYTE, texels);
}

void Overlay::begin_frame(glm::ivec2 size, float scale, float seconds) {
    if (scale != scale_) {
        scale_ = scale;
        rebuild_font();
        ImGui::GetStyle() = make_style(scale);
    }
    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = {static_cast<float>(size.x), static_cast<float>(size.y)};
    io.DeltaTime = std::max(seconds, 1e-4F);
    ImGui::NewFrame();
}

void Overlay::draw() const {
    const ImDrawData& data = *ImGui::GetDrawData();
    const ImVec2 size = data.DisplaySize;
    glPushAttrib(GL_ENABLE_BIT | GL_SCISSOR_BIT);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glViewport(0, 0, static_cast<GLsizei>(size.x), static_cast<GLsizei>(size.y));
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, size.x, size.y, 0, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    for (const GLenum feature : {GL_BLEND, GL_SCISSOR_TEST, GL_TEXTURE_2D}) glEnable(feature);
    for (const GLenum array : {GL_VERTEX_ARRAY, GL_TEXTURE_COORD_ARRAY, GL_COLOR_ARRAY}) glEnableClientState(array);
    glDisable(GL_MULTISAMPLE);  // ImGui smooths its own edges
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glBindTexture(GL_TEXTURE_2D, font_);
    for (int list = 0; list < data.CmdListsCount; ++list) draw_list(*data.CmdLists[list], size.y);
    glPopClientAttrib();
    glPopAttrib();
}

}  // namespace viewer
