#include "platform/wgl/outline.h"

#include <GL/glu.h>

#include <algorithm>
#include <cmath>
#include <deque>
#include <span>

#include "platform/wgl/system_gl.h"

namespace brume::platform::wgl {
namespace {

Point between(Point from, Point to, double share) {
    return {std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)};
}

// Cut into n equal steps, a parabola strays from its chords by 1/n² of what it does from one.
void add_parabola(Contour& contour, Point control, Point end, double deviation) {
    const Point start = contour.back();
    const double stray = std::hypot(start.x - 2 * control.x + end.x, start.y - 2 * control.y + end.y) / 4;
    const int steps = std::max(1, static_cast<int>(std::ceil(std::sqrt(stray / deviation))));
    for (int step = 1; step <= steps; ++step) {
        const double t = static_cast<double>(step) / steps;
        contour.push_back(between(between(start, control, t), between(control, end, t), t));
    }
}

Contour read_contour(const TTPOLYGONHEADER& header, double em, double deviation) {
    const auto point = [em](const POINTFX& fixed) {
        return Point{(fixed.x.value + fixed.x.fract / 65536.0) / em, (fixed.y.value + fixed.y.fract / 65536.0) / em};
    };
    Contour contour{point(header.pfxStart)};
    const auto* const start = reinterpret_cast<const std::byte*>(&header);
    for (size_t at = sizeof header; at < header.cb;) {
        const auto& curve = *reinterpret_cast<const TTPOLYCURVE*>(start + at);
        const std::span<const POINTFX> points(curve.apfx, curve.cpfx);
        at += offsetof(TTPOLYCURVE, apfx) + points.size_bytes();
        if (curve.wType != TT_PRIM_QSPLINE) {
            std::ranges::transform(points, std::back_inserter(contour), point);
            continue;
        }
        // A spline passes halfway between its control points, and through its last point.
        for (size_t i = 0; i + 1 < points.size(); ++i) {
            const Point control = point(points[i]), next = point(points[i + 1]);
            add_parabola(contour, control, i + 2 == points.size() ? next : between(control, next, 0.5), deviation);
        }
    }
    contour.erase(std::unique(contour.begin(), contour.end()), contour.end());
    if (contour.back() == contour.front()) contour.pop_back();
    return contour;
}

// What GLU's callbacks are given. They must not throw through it.
struct Tessellation {
    std::deque<std::array<double, 3>> vertices;
    std::vector<Point> corners;
    bool has_failed = false;

    template <class Work>
    void attempt(Work work) noexcept {
        try {
            work();
        } catch (const std::exception&) {
            has_failed = true;
        }
    }

    static void WINAPI corner(const double* vertex, Tessellation* self) {
        self->attempt([&] { self->corners.push_back({vertex[0], vertex[1]}); });
    }

    static void WINAPI crossing(const double* at, void** others, float* /*weights*/, void** made, Tessellation* self) {
        *made = others[0];
        self->attempt([&] { *made = self->vertices.emplace_back(std::array{at[0], at[1], 0.0}).data(); });
    }

    static void WINAPI error(GLenum /*code*/, Tessellation* self) { self->has_failed = true; }

    // With this one set, GLU makes neither fans nor strips.
    static void WINAPI edge_flag(GLboolean /*flag*/) {}
};

}  // namespace

std::optional<Outline> read_outline(HDC dc, wchar_t character, double em, double deviation) {
    constexpr MAT2 identity{{0, 1}, {}, {}, {0, 1}};
    constexpr UINT format = GGO_NATIVE | GGO_UNHINTED;
    GLYPHMETRICS box{};
    const DWORD size = GetGlyphOutlineW(dc, character, format, &box, 0, nullptr, &identity);
    if (size == GDI_ERROR) return {};
    std::vector<std::byte> bytes(size);
    if (size && GetGlyphOutlineW(dc, character, format, &box, size, bytes.data(), &identity) == GDI_ERROR) return {};

    const auto in_ems = [em](double pixels) { return static_cast<float>(pixels / em); };
    Outline outline{{},
                    {in_ems(box.gmBlackBoxX),
                     in_ems(box.gmBlackBoxY),
                     {in_ems(box.gmptGlyphOrigin.x), in_ems(box.gmptGlyphOrigin.y)},
                     in_ems(box.gmCellIncX),
                     in_ems(box.gmCellIncY)}};
    for (size_t at = 0; at + sizeof(TTPOLYGONHEADER) <= size;) {
        const auto& header = *reinterpret_cast<const TTPOLYGONHEADER*>(&bytes[at]);
        if (header.cb == 0) break;
        at += header.cb;
        if (Contour contour = read_contour(header, em, deviation); contour.size() >= 3) {
            outline.contours.push_back(std::move(contour));
        }
    }
    return outline;
}

#define GLU(name) exported<decltype(name)>(glu, #name)

std::optional<std::vector<Point>> triangles_of(const std::vector<Contour>& contours) {
    static HMODULE glu = load_system_library(L"glu32.dll");
    Tessellation result;
    for (const Contour& contour : contours) {
        for (const Point& point : contour) result.vertices.push_back({point.x, point.y, 0});
    }
    GLUtesselator* const tessellator = glu ? GLU(gluNewTess)() : nullptr;
    if (!tessellator) return {};
    const auto set_callback = [&](GLenum which, auto* function) {
        GLU(gluTessCallback)(tessellator, which, reinterpret_cast<void(WINAPI*)()>(reinterpret_cast<void*>(function)));
    };
    set_callback(GLU_TESS_VERTEX_DATA, Tessellation::corner);
    set_callback(GLU_TESS_COMBINE_DATA, Tessellation::crossing);
    set_callback(GLU_TESS_ERROR_DATA, Tessellation::error);
    set_callback(GLU_TESS_EDGE_FLAG, Tessellation::edge_flag);
    GLU(gluTessProperty)(tessellator, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_NONZERO);
    GLU(gluTessNormal)(tessellator, 0, 0, 1);
    GLU(gluTessBeginPolygon)(tessellator, &result);
    auto* const add_vertex = GLU(gluTessVertex);
    size_t next = 0;
    for (const Contour& contour : contours) {
        GLU(gluTessBeginContour)(tessellator);
        for (const size_t end = next + contour.size(); next < end; ++next) {
            add_vertex(tessellator, result.vertices[next].data(), result.vertices[next].data());
        }
        GLU(gluTessEndContour)(tessellator);
    }
    GLU(gluTessEndPolygon)(tessellator);
    GLU(gluDeleteTess)(tessellator);
    return result.has_failed ? std::nullopt : std::optional(std::move(result.corners));
}

}  // namespace brume::platform::wgl
