#pragma once

#include <optional>

#include "contexts.h"
#include "scene.h"

namespace viewer {

// Fills the window with the scene, and keeps a software renderer responsive. Where frames are slow, a still picture is
// kept in a texture, and a changing one is drawn small, then in full once it rests.
class Canvas {
public:
    explicit Canvas(Contexts& contexts);

    void draw(Settings settings, glm::ivec2 size, bool is_user_busy);
    void frame_finished();
    bool is_draft() const;

private:
    // One slow frame may only have been building shaders.
    bool is_slow() const { return slow_frames_ >= 2; }

    void draw_side(const Settings& settings, const Weather& weather, glm::ivec2 size, glm::ivec2 columns);
    void draw_scene(const Settings& settings, glm::ivec2 size);
    void keep(glm::ivec2 size);
    void draw_kept() const;

    Contexts& contexts_;
    Scene scene_;
    GLuint texture_ = 0;
    std::optional<Settings> drawn_;
    glm::ivec2 kept_size_{};
    glm::ivec2 window_size_{};
    std::optional<double> full_frame_began_at_;
    double changed_at_ = 0;
    int slow_frames_ = 0;  // in a row
};

}  // namespace viewer
