// wglUseFontOutlines: a glyph as line loops or as a solid, from z = 0 back to z = -extrusion.

#include <algorithm>
#include <cmath>

#include "base/notice.h"
#include "platform/wgl/font.h"
#include "platform/wgl/outline.h"

namespace brume::platform::wgl {
namespace {

struct Shape {
    double deviation;
    double extrusion;
    int format;
};

void put_vertex(const ProgramsGl& gl, Point point, double z) {
    gl.call("glVertex3d", point.x, point.y, z);
}

void draw_lines(const ProgramsGl& gl, const std::vector<Contour>& contours, double extrusion) {
    for (const Contour& contour : contours) {
        for (int end = 0; end < (extrusion > 0 ? 2 : 1); ++end) {
            gl.call<GLenum>("glBegin", GL_LINE_LOOP);
            for (const Point& point : contour) put_vertex(gl, point, -end * extrusion);
            gl.call("glEnd");
        }
        if (extrusion == 0) continue;
        gl.call<GLenum>("glBegin", GL_LINES);
        for (const Point& point : contour) {
            put_vertex(gl, point, 0);
            put_vertex(gl, point, -extrusion);
        }
        gl.call("glEnd");
    }
}

Point unit(Point vector) {
    const double length = std::hypot(vector.x, vector.y);
    return {vector.x / length, vector.y / length};
}

// Of the edge that starts at corner `i`.
Point outward_normal(const Contour& contour, size_t i) {
    const Point from = contour[i % contour.size()], to = contour[(i + 1) % contour.size()];
    return unit({from.y - to.y, to.x - from.x});
}

// A curve's chords share their normals, and a corner's edges keep their own.
Point normal_towards(Point own, Point neighbour) {
    constexpr double cosine_of_sharpest_curve = 0.77;
    const bool is_smooth = own.x * neighbour.x + own.y * neighbour.y > cosine_of_sharpest_curve;
    return is_smooth ? unit({own.x + neighbour.x, own.y + neighbour.y}) : own;
}

void draw_sides(const ProgramsGl& gl, const Contour& contour, double extrusion) {
    gl.call<GLenum>("glBegin", GL_QUADS);
    for (size_t i = 0; i < contour.size(); ++i) {
        const Point own = outward_normal(contour, i);
        const Point at_start = normal_towards(own, outward_normal(contour, i + contour.size() - 1));
        const Point at_end = normal_towards(own, outward_normal(contour, i + 1));
        const Point start = contour[i], end = contour[(i + 1) % contour.size()];
        gl.call("glNormal3d", at_start.x, at_start.y, 0.0);
        put_vertex(gl, start, -extrusion);
        put_vertex(gl, start, 0);
        gl.call("glNormal3d", at_end.x, at_end.y, 0.0);
        put_vertex(gl, end, 0);
        put_vertex(gl, end, -extrusion);
    }
    gl.call("glEnd");
}

void draw_solid(const ProgramsGl& gl, const Outline& outline, const std::vector<Point>& corners, double extrusion) {
    gl.call<GLenum>("glBegin", GL_TRIANGLES);
    gl.call("glNormal3d", 0.0, 0.0, 1.0);
    for (const Point& corner : corners) put_vertex(gl, corner, 0);
    if (extrusion > 0) {
        gl.call("glNormal3d", 0.0, 0.0, -1.0);
        std::for_each(corners.rbegin(), corners.rend(), [&](Point corner) { put_vertex(gl, corner, -extrusion); });
    }
    gl.call("glEnd");
    if (extrusion == 0) return;
    for (const Contour& contour : outline.contours) draw_sides(gl, contour, extrusion);
}

bool make_outline_list(const ProgramsGl& gl, GLuint list, const Outline& outline, const Shape& shape) {
    const bool is_solid = shape.format == WGL_FONT_POLYGONS;
    const auto corners = is_solid ? triangles_of(outline.contours) : std::vector<Point>();
    if (!corners) return false;
    gl.compile(list, [&] {
        if (is_solid) {
            draw_solid(gl, outline, *corners, shape.extrusion);
        } else {
            draw_lines(gl, outline.contours, shape.extrusion);
        }
        gl.call("glTranslatef", outline.metrics.gmfCellIncX, outline.metrics.gmfCellIncY, 0.0F);
    });
    return true;
}

BOOL use_font_outlines(HDC dc, DWORD first, DWORD count, DWORD list_base, const Shape& shape,
                       GLYPHMETRICSFLOAT* metrics, bool is_unicode) try {
    const bool is_known = shape.format == WGL_FONT_LINES || shape.format == WGL_FONT_POLYGONS;
    if (!is_known || !(shape.deviation >= 0 && shape.extrusion >= 0)) return fail(ERROR_INVALID_PARAMETER);
    const ProgramsGl gl(window_system());
    auto font = font_for_lists(gl, dc, count);
    if (!font) return FALSE;
    OUTLINETEXTMETRICW design{sizeof design};
    if (!GetOutlineTextMetricsW(dc, sizeof design, &design)) return fail(ERROR_INVALID_HANDLE);  // a raster font

    // At this size a pixel is one unit of the font's design.
    font->lfHeight = -static_cast<LONG>(design.otmEMSquare);
    font->lfWidth = font->lfEscapement = font->lfOrientation = 0;
    const FontDc designed(*font);
    const double em = design.otmEMSquare, deviation = std::max(shape.deviation, 1 / em);
    for (DWORD i = 0; i < count; ++i) {
        const auto outline = read_outline(designed, character_for(dc, first + i, is_unicode), em, deviation);
        if (!outline || !make_outline_list(gl, list_base + i, *outline, shape)) return fail(ERROR_INVALID_DATA);
        if (metrics) metrics[i] = outline->metrics;
    }
    return TRUE;
} catch (const std::exception&) {
    say_once("out of memory while making a font's lists");
    return fail(ERROR_NOT_ENOUGH_MEMORY);
}

}  // namespace

BRUME_EXPORT(BOOL, wglUseFontOutlinesA)
(HDC dc, DWORD first, DWORD count, DWORD base, float deviation, float extrusion, int format, GLYPHMETRICSFLOAT* out) {
    if (api::current_context())
        return use_font_outlines(dc, first, count, base, {deviation, extrusion, format}, out, false);
    return BRUME_SYSTEM(wglUseFontOutlinesA)(dc, first, count, base, deviation, extrusion, format, out);
}

BRUME_EXPORT(BOOL, wglUseFontOutlinesW)
(HDC dc, DWORD first, DWORD count, DWORD base, float deviation, float extrusion, int format, GLYPHMETRICSFLOAT* out) {
    if (api::current_context())
        return use_font_outlines(dc, first, count, base, {deviation, extrusion, format}, out, true);
    return BRUME_SYSTEM(wglUseFontOutlinesW)(dc, first, count, base, deviation, extrusion, format, out);
}

}  // namespace brume::platform::wgl
