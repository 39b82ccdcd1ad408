#include "geometry/feedback.h"

#include <utility>

namespace brume::geometry {

namespace attribute = state::attribute;
using state::bit;
using state::ClipVolume;

Bounds Bounds::of(Column positions, uint32_t count) {
    if (count == 0) return {};
    Bounds bounds{positions[0], positions[0], true};
    for (uint32_t i = 0; i < count; ++i) {
        const Vec4& position = positions[i];
        for (int axis = 0; axis < 3; ++axis) {
            bounds.least[axis] = std::min(bounds.least[axis], position[axis]);
            bounds.most[axis] = std::max(bounds.most[axis], position[axis]);
        }
        bounds.is_known &= position.w == 1 && std::isfinite(dot3(position, position));
    }
    return bounds;
}

Feedback::Vertex Feedback::Vertex::toward(const Vertex& other, float share) const {
    const auto mix = [share](const Vec4& a, const Vec4& b) { return a + (b - a) * share; };
    return {mix(eye, other.eye),
            mix(clip, other.clip),
            {mix(colors[0], other.colors[0]), mix(colors[1], other.colors[1])},
            mix(texcoord, other.texcoord)};
}

GLint Feedback::switch_mode(GLenum mode) {
    close_hit();
    GLint result = 0;
    if (mode_ == GL_SELECT) result = hits.used > hits.size ? -1 : hit_count_;
    if (mode_ == GL_FEEDBACK) result = tokens.used > tokens.size ? -1 : static_cast<GLint>(tokens.used);
    hits.used = tokens.used = 0;
    hit_count_ = 0;
    names.clear();
    mode_ = mode;
    return result;
}

void Feedback::close_hit() {
    if (!std::exchange(has_hit_, false)) return;
    const auto scaled = [](float depth) { return static_cast<GLuint>(std::llround(saturate(depth) * 4294967295.0)); };
    hits.add(names.size());
    hits.add(scaled(std::exchange(least_depth_, 1)));
    hits.add(scaled(std::exchange(most_depth_, 0)));
    for (const GLuint name : names) hits.add(name);
    ++hit_count_;
}

void Feedback::add_token(GLenum token) {
    if (mode_ == GL_FEEDBACK) tokens.add(static_cast<float>(token));
}

void Feedback::add_vertex(const Vec4& window, const Vec4& color, const Vec4& texcoord) {
    if (mode_ == GL_SELECT) {
        has_hit_ = true;
        least_depth_ = std::min(least_depth_, window.z);
        most_depth_ = std::max(most_depth_, window.z);
        return;
    }
    const auto add = [this](const Vec4& values, int count) {
        for (int i = 0; i < count; ++i) tokens.add(values[i]);
    };
    add(window, token_type == GL_2D ? 2 : token_type == GL_4D_COLOR_TEXTURE ? 4 : 3);
    if (token_type >= GL_3D_COLOR) add(color, state_.index_mode ? 1 : 4);
    if (token_type >= GL_3D_COLOR_TEXTURE) add(texcoord, 4);
}

void Feedback::add_vertex(const Vertex& vertex, bool is_back) {
    add_vertex(state_.viewport.to_window(vertex.clip), vertex.colors[is_back], vertex.texcoord);
}

void Feedback::add_raster_hit(const state::RasterPosition& raster) {
    if (mode_ == GL_SELECT && raster.valid) add_vertex(raster.window, {}, {});
}

void Feedback::add_pixels(GLenum token) {
    const state::RasterPosition& raster = state_.raster;
    if (mode_ != GL_FEEDBACK || !raster.valid) return;
    add_token(token);
    add_vertex(raster.window, state_.index_mode ? Vec4{raster.index} : raster.color, raster.texcoords[0]);
}

void Feedback::add_marker(float value) {
    add_token(GL_PASS_THROUGH_TOKEN);
    if (mode_ == GL_FEEDBACK) tokens.add(value);
}

state::AttributeMask Feedback::attributes() const {
    const state::AttributeMask place = bit(attribute::position) | (has_outlines() ? bit(attribute::edge_flag) : 0);
    if (!has_colors()) return place;
    return place | bit(attribute::color) | bit(attribute::normal) | bit(attribute::texcoord0) |
           (state_.index_mode ? bit(attribute::color_index) : 0);
}

bool Feedback::misses(const Bounds& bounds) {
    if (!bounds.is_known) return false;
    const auto& [least, most, is_known] = bounds;
    std::array<Vec4, 8> corners;
    for (int i = 0; i < 8; ++i)
        corners[i] = {(i & 1 ? most : least).x, (i & 2 ? most : least).y, (i & 4 ? most : least).z, 1};
    return !take_positions({corners.data(), 1}, corners.size());
}

void Feedback::take_vertex(const state::ProcessedVertex& vertex) {
    if (vertices_.size() == vertex_count_) vertices_.emplace_back();
    vertices_[vertex_count_++] = {vertex.eye, vertex.clip, vertex.colors, vertex.texcoords[0],
                                  ClipVolume(state_).outside(vertex.eye, vertex.clip)};
}

bool Feedback::take_positions(Column positions, uint32_t count) {
    if (vertices_.size() < count) vertices_.resize(count);
    const ClipVolume volume(state_);
    const state::Mat4 transform = state_.modelview_projection();
    uint32_t all_outside = ~0U;
    for (uint32_t i = 0; i < count; ++i) {
        Vertex& vertex = vertices_[i];
        if (volume.reads_eye()) vertex.eye = state_.modelview.top * positions[i];
        vertex.clip = transform * positions[i];
        vertex.outside = volume.outside(vertex.eye, vertex.clip);
        all_outside &= vertex.outside;
    }
    return !all_outside;
}

void Feedback::add_line(uint32_t planes, bool resets) {
    const ClipVolume volume(state_);
    Vertex &from = corners_[0], &to = corners_[1];
    for (const int plane : state::Bits(planes)) {
        const float at_from = volume.distance(plane, from.eye, from.clip),
                    at_to = volume.distance(plane, to.eye, to.clip);
        if (!(at_from >= 0) && !(at_to >= 0)) return;
        if (at_from < 0 || at_to < 0) (at_from < 0 ? from : to) = from.toward(to, at_from / (at_from - at_to));
    }
    add_token(resets ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN);
    add_vertex(from);
    add_vertex(to);
}

void Feedback::clip_polygon(uint32_t planes) {
    const ClipVolume volume(state_);
    for (const int plane : state::Bits(planes)) {
        kept_.clear();
        for (size_t i = 0; i < corners_.size(); ++i) {
            const Vertex &corner = corners_[i], &next = corners_[i + 1 < corners_.size() ? i + 1 : 0];
            const float here = volume.distance(plane, corner.eye, corner.clip),
                        there = volume.distance(plane, next.eye, next.clip);
            if (here >= 0) kept_.push_back(corner);
            if (here * there < 0) {
                kept_.push_back(corner.toward(next, here / (here - there)));
                kept_.back().starts_edge = here > 0 || corner.starts_edge;
            }
        }
        corners_.swap(kept_);
    }
}

void Feedback::add_polygon(bool is_back, bool resets) {
    const GLenum polygon_mode = state_.polygon.modes[is_back];
    if (polygon_mode == GL_FILL) {
        add_token(GL_POLYGON_TOKEN);
        add_token(corners_.size());
    }
    for (size_t i = 0; i < corners_.size(); ++i) {
        if (polygon_mode != GL_FILL && !corners_[i].starts_edge) continue;
        if (polygon_mode == GL_POINT) add_token(GL_POINT_TOKEN);
        if (polygon_mode == GL_LINE) add_token(std::exchange(resets, false) ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN);
        add_vertex(corners_[i], is_back);
        if (polygon_mode == GL_LINE) add_vertex(corners_[(i + 1) % corners_.size()], is_back);
    }
}

void Feedback::add_elements(Primitive primitive, std::span<const Element> elements) {
    const int count = corner_count(primitive);
    const bool is_culled = count == 3 && state_.on<GL_CULL_FACE>();
    const bool takes_depths_alone = mode_ == GL_SELECT && (count == 2 || (count == 3 && !has_outlines()));
    const bool minds_facing = count == 3 && (is_culled || !takes_depths_alone);
    float least = INFINITY, most = -INFINITY;  // z / w of the elements that are whole
    for (const Element& element : elements) {
        const Vertex &a = vertices_[element.corners[0]], &b = vertices_[element.corners[count / 2]],
                     &c = vertices_[element.corners[count - 1]];
        if (a.outside & b.outside & c.outside) continue;
        const bool is_back = minds_facing && !is_front(a.clip, b.clip, c.clip, state_.polygon.front_face);
        if (is_culled && state_.polygon.cull_face != (is_back ? GL_FRONT : GL_BACK)) continue;

        const uint32_t planes = a.outside | b.outside | c.outside;
        if (takes_depths_alone && !planes) {
            for (const Vertex* vertex : {&a, &b, &c}) {
                least = std::min(least, vertex->clip.z / vertex->clip.w);
                most = std::max(most, vertex->clip.z / vertex->clip.w);
            }
            continue;
        }
        corners_.clear();
        for (int i = 0; i < count; ++i) {
            corners_.push_back(vertices_[element.corners[i]]);
            corners_.back().starts_edge = element.boundary >> i & 1;
            if (state_.shading.model == GL_FLAT) corners_.back().colors = c.colors;
        }
        if (count == 3) {
            clip_polygon(planes);
            if (corners_.size() >= 3) add_polygon(is_back, element.starts);
        } else if (count == 2) {
            add_line(planes, element.starts);
        } else if (a.clip.w > 0) {
            add_token(GL_POINT_TOKEN);
            add_vertex(a);
        }
    }
    if (least > most) return;
    for (const float depth : {least, most}) add_vertex(state_.viewport.to_window({0, 0, depth, 1}), {}, {});
}

}  // namespace brume::geometry
