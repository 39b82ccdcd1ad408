#include "canvas.h"

#include <cmath>
#include <glm/common.hpp>

#include "clock.h"
#include "palette.h"
#include "platform.h"

namespace viewer {
namespace {

constexpr double slow_seconds = 0.1;
constexpr double resting_seconds = 0.3;
constexpr int draft_divisor = 3;

}  // namespace

Canvas::Canvas(Contexts& contexts) : contexts_(contexts) {
    glGenTextures(1, &texture_);
    glBindTexture(GL_TEXTURE_2D, texture_);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

void Canvas::draw(Settings settings, glm::ivec2 size, bool is_user_busy) {
    // These change only the panel.
    settings.panel = settings.drift = false;
    settings.code = calls_tab;
    const bool has_changed = settings != drawn_ || size != window_size_;
    drawn_ = settings;
    window_size_ = size;

    const double start = seconds_now();
    if (is_slow() && has_changed) {
        const glm::ivec2 draft_size = glm::max(size / draft_divisor, 1);
        settings.labels = false;
        glDisable(GL_MULTISAMPLE);
        draw_scene(settings, draft_size);
        glEnable(GL_MULTISAMPLE);
        keep(draft_size);
        draw_kept();
        changed_at_ = seconds_now();
    } else if (is_slow() && (!is_draft() || is_user_busy || start - changed_at_ < resting_seconds)) {
        draw_kept();
    } else {
        draw_scene(settings, size);
        full_frame_began_at_ = start;
        // This frame may be the one that proves them slow.
        if (slow_frames_ > 0) keep(size);
    }
}

void Canvas::frame_finished() {
    if (!full_frame_began_at_) return;
    slow_frames_ = seconds_now() - *full_frame_began_at_ > slow_seconds ? slow_frames_ + 1 : 0;
    full_frame_began_at_.reset();
}

bool Canvas::is_draft() const {
    return is_slow() && kept_size_ != window_size_;
}

void Canvas::draw_side(const Settings& settings, const Weather& weather, glm::ivec2 size, glm::ivec2 columns) {
    if (weather.color_index) contexts_.use_palette(make_palette(weather));
    glEnable(GL_SCISSOR_TEST);
    glScissor(columns[0], 0, columns[1] - columns[0], size.y);
    scene_.draw(settings, weather, size);
    glDisable(GL_SCISSOR_TEST);
    contexts_.use_rgba();
}

void Canvas::draw_scene(const Settings& settings, glm::ivec2 size) {
    const float share = settings.split ? settings.divider : 1;
    const int divider = static_cast<int>(std::lround(share * static_cast<float>(size.x)));
    draw_side(settings, settings.sides[0], size, {0, divider});
    if (settings.split) draw_side(settings, settings.sides[1], size, {divider, size.x});
}

void Canvas::keep(glm::ivec2 size) {
    platform::copy_to_texture(texture_, size);
    kept_size_ = size;
}

void Canvas::draw_kept() const {
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_MULTISAMPLE);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, texture_);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, is_draft() ? GL_LINEAR : GL_NEAREST);
    glViewport(0, 0, window_size_.x, window_size_.y);
    for (const GLenum matrix : {GL_PROJECTION, GL_MODELVIEW}) {
        glMatrixMode(matrix);
        glLoadIdentity();
    }
    glColor3f(1, 1, 1);
    glBegin(GL_QUADS);
    for (const glm::vec2 corner : {glm::vec2(0, 0), glm::vec2(1, 0), glm::vec2(1, 1), glm::vec2(0, 1)}) {
        glTexCoord2f(corner.x, corner.y);
        glVertex2f(2 * corner.x - 1, 2 * corner.y - 1);
    }
    glEnd();
    glPopAttrib();
}

}  // namespace viewer
