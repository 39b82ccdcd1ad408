#include "api/fixed/calls.h"

namespace brume::api {

Error point_size(Context& context, float size) {
    if (!(size > 0)) return invalid_value("the size is not positive");
    return context.update(context.state.point.size, size, dirty::raster_numbers);
}

Error point_parameter(Context& context, GLenum name, const Params& params) {
    state::PointState& point = context.state.point;
    const auto update_size = [&](float& field) {
        if (!(params.number() >= 0)) return invalid_value("the size is negative");
        return context.update(field, params.number(), dirty::raster_numbers);
    };
    switch (name) {
        case GL_POINT_SIZE_MIN: return update_size(point.min_size);
        case GL_POINT_SIZE_MAX: return update_size(point.max_size);
        case GL_POINT_FADE_THRESHOLD_SIZE: return update_size(point.fade_threshold);
        case GL_POINT_DISTANCE_ATTENUATION:
            if (!params.is_vector) return invalid_enum("the attenuation needs a vector call");
            return context.update(point.attenuation, {params.number(0), params.number(1), params.number(2)},
                                  dirty::raster_numbers | dirty::key);
        case GL_POINT_SPRITE_COORD_ORIGIN:
            if (!one_of(params.name(), GL_LOWER_LEFT, GL_UPPER_LEFT)) return invalid_value("not an origin");
            return context.update(point.sprite_origin, params.name(), dirty::driver | dirty::key);
        default: return invalid_enum("not a parameter of points");
    }
}

Error line_width(Context& context, float width) {
    if (!(width > 0)) return invalid_value("the width is not positive");
    return context.update(context.state.line.width, width, dirty::raster_numbers | dirty::key);
}

Error line_stipple(Context& context, GLint factor, GLushort pattern) {
    state::LineState& line = context.state.line;
    return context.update(line, {line.width, std::clamp(factor, 1, 256), pattern}, dirty::raster_numbers);
}

Error cull_face(Context& context, GLenum face) {
    if (!state::is_face(face)) return invalid_enum("not a face");
    return context.update(context.state.polygon.cull_face, face, dirty::key);
}

Error front_face(Context& context, GLenum winding) {
    if (!one_of(winding, GL_CW, GL_CCW)) return invalid_enum("not a winding");
    return context.update(context.state.polygon.front_face, winding, dirty::driver | dirty::key);
}

Error polygon_mode(Context& context, GLenum face, GLenum mode) {
    if (!state::is_face(face)) return invalid_enum("not a face");
    if (!one_of(mode, GL_POINT, GL_LINE, GL_FILL)) return invalid_enum("not a polygon mode");
    auto& modes = context.state.polygon.modes;
    return context.update(modes, {face == GL_BACK ? modes[0] : mode, face == GL_FRONT ? modes[1] : mode}, dirty::key);
}

Error polygon_offset(Context& context, float factor, float units) {
    state::PolygonState polygon = context.state.polygon;
    polygon.offset_factor = factor;
    polygon.offset_units = units;
    return context.update(context.state.polygon, polygon, dirty::driver | dirty::raster_numbers);
}

Error sample_coverage(Context& context, float value, GLboolean invert) {
    return context.update(context.state.sample_coverage, {saturate(value), invert != 0}, dirty::driver);
}

}  // namespace brume::api
