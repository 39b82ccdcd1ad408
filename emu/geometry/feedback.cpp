#include "geometry/feedback.h"

#include <utility>

#include "geometry/topology.h"

namespace brume::geometry {

namespace {

using state::ProcessedVertex;
using state::VertexProcessor;

ProcessedVertex between(const ProcessedVertex& from, const ProcessedVertex& to, float share) {
    const auto mix = [share](const Vec4& a, const Vec4& b) { return a + (b - a) * share; };
    ProcessedVertex vertex{mix(from.eye, to.eye), mix(from.clip, to.clip)};
    vertex.colors = {mix(from.colors[0], to.colors[0]), mix(from.colors[1], to.colors[1])};
    vertex.texcoords[0] = mix(from.texcoords[0], to.texcoords[0]);
    return vertex;
}

}  // namespace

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

void Feedback::add_vertex(const ProcessedVertex& vertex, bool is_back) {
    add_vertex(state_.viewport.to_window(vertex.clip), vertex.colors[is_back], vertex.texcoords[0]);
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

void Feedback::add_point(const VertexProcessor& processor, const ProcessedVertex& vertex) {
    if (!processor.is_inside(vertex)) return;
    add_token(GL_POINT_TOKEN);
    add_vertex(vertex);
}

void Feedback::add_line(const VertexProcessor& processor, ProcessedVertex from, ProcessedVertex to, bool resets) {
    for (const int plane : state::Bits(processor.clip_planes())) {
        const float at_from = processor.plane_distance(plane, from), at_to = processor.plane_distance(plane, to);
        if (!(at_from >= 0) && !(at_to >= 0)) return;
        if (at_from < 0 || at_to < 0) (at_from < 0 ? from : to) = between(from, to, at_from / (at_from - at_to));
    }
    add_token(resets ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN);
    add_vertex(from);
    add_vertex(to);
}

void Feedback::add_polygon(const VertexProcessor& processor, std::vector<Corner> corners, bool resets) {
    for (const int plane : state::Bits(processor.clip_planes())) {
        std::vector<Corner> kept;
        for (size_t i = 0; i < corners.size(); ++i) {
            const Corner& corner = corners[i];
            const ProcessedVertex& next = corners[(i + 1) % corners.size()].vertex;
            const float here = processor.plane_distance(plane, corner.vertex),
                        there = processor.plane_distance(plane, next);
            if (here >= 0) kept.push_back(corner);
            if (here * there < 0) {
                kept.push_back({between(corner.vertex, next, here / (here - there)), here > 0 || corner.starts_edge});
            }
        }
        corners = std::move(kept);
    }
    if (corners.size() < 3) return;

    float area = 0;
    for (size_t i = 0; i < corners.size(); ++i) {
        const Vec4 &a = corners[i].vertex.clip, &b = corners[(i + 1) % corners.size()].vertex.clip;
        area += (a.x * b.y - b.x * a.y) / (a.w * b.w);
    }
    const bool is_back = (area > 0) == (state_.polygon.front_face == GL_CW);
    if (state_.on<GL_CULL_FACE>() && state_.polygon.cull_face != (is_back ? GL_FRONT : GL_BACK)) return;

    const GLenum polygon_mode = state_.polygon.modes[is_back];
    if (polygon_mode == GL_FILL) {
        add_token(GL_POLYGON_TOKEN);
        add_token(corners.size());
    }
    for (size_t i = 0; i < corners.size(); ++i) {
        if (polygon_mode != GL_FILL && !corners[i].starts_edge) continue;
        if (polygon_mode == GL_POINT) add_token(GL_POINT_TOKEN);
        if (polygon_mode == GL_LINE) add_token(std::exchange(resets, false) ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN);
        add_vertex(corners[i].vertex, is_back);
        if (polygon_mode == GL_LINE) add_vertex(corners[(i + 1) % corners.size()].vertex, is_back);
    }
}

void Feedback::add_primitive(GLenum mode, const VertexProcessor& processor, std::span<const ProcessedVertex> vertices,
                             const std::vector<bool>& edge_flags) {
    const int count = corner_count(primitive_of(mode));
    for_each_element(mode, vertices.size(), [&](const Element& element) {
        std::vector<Corner> corners;
        for (int c = 0; c < count; ++c) {
            const uint32_t i = element.corners[c];
            corners.push_back({vertices[i], (element.boundary >> c & 1) && (edge_flags[i] || !takes_edge_flags(mode))});
            if (state_.shading.model == GL_FLAT) corners[c].vertex.colors = vertices[element.corners[count - 1]].colors;
        }
        if (count == 1) add_point(processor, corners[0].vertex);
        if (count == 2) add_line(processor, corners[0].vertex, corners[1].vertex, element.starts);
        if (count == 3) add_polygon(processor, std::move(corners), element.starts);
    });
}

}  // namespace brume::geometry
