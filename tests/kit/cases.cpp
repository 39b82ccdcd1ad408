#include "kit/cases.h"

#include <cfloat>
#include <cmath>
#include <sstream>

namespace brume::test {

Fog new_fog() {
    return {brume_fog_create(), brume_fog_destroy};
}

const std::vector<Numbers>& all_numbers() {
    static const std::vector<Numbers> numbers = {
        {0, 100, 0.02F},
        {20, 80, 1, -7},
        {100, 0, 0.001F},
        {-40, -10, 0},
        {64, 64, 1e-20F},
        {0, 0, 1e20F},
        {65536, 65537, 1e-5F},
        {0, 4e-25F, 1e25F},
        {0, 4e30F, 1e-30F},
        {0, FLT_MAX, FLT_MAX},
        {-FLT_MAX, FLT_MAX, INFINITY},
        {FLT_MAX, -FLT_MAX, 1e-37F},
        {10, INFINITY, 0},
        {-INFINITY, 10, 0.1F},
        {INFINITY, INFINITY, 0},
        {-INFINITY, INFINITY, 0},
        {NAN, 100, NAN},
        {0, NAN, 0.02F, NAN},
        {0, 100, 0.02F, 0, {0, NAN, 0, 0}},
    };
    return numbers;
}

const std::vector<Point>& all_points() {
    static const std::vector<Point> points = [] {
        constexpr std::array<float, 4> color = {0.9F, 0.3F, 0.05F, 0.4F};
        std::vector<Point> made = {{color, {30, 0, -40}, 12}, {color, {-6, 9, 18}, -33}, {color, {1, -60, -2}, 70}};
        for (const float c :
             {0.0F, 1e-25F, 0.5F, 20.0F, 25.0F, 64.0F, 64.01F, 100.0F, 900.0F, 65536.25F, 1e20F, 1e30F, 2e38F}) {
            made.push_back({color, {0, 0, -c}, -c});
            made.push_back({color, {0, 0, c}, c});
        }
        return made;
    }();
    return points;
}

std::vector<brume_fog_key> all_keys() {
    std::vector<brume_fog_key> keys = {{}};
    for (uint8_t mode = BRUME_MODE_LINEAR; mode <= BRUME_MODE_EXP2; ++mode) {
        keys.push_back({mode, BRUME_SOURCE_COORD});
        for (uint8_t distance = BRUME_DISTANCE_PLANE; distance <= BRUME_DISTANCE_RADIAL; ++distance) {
            keys.push_back({mode, BRUME_SOURCE_DEPTH, distance});
        }
    }
    return keys;
}

Fog fog_with(brume_fog_key key, const Numbers& numbers) {
    constexpr int32_t modes[] = {BRUME_LINEAR, BRUME_LINEAR, BRUME_EXP, BRUME_EXP2};
    constexpr int32_t sources[] = {BRUME_FRAGMENT_DEPTH, BRUME_FOG_COORD};
    constexpr int32_t distances[] = {BRUME_EYE_PLANE_ABSOLUTE, BRUME_EYE_PLANE, BRUME_EYE_RADIAL};
    Fog fog = new_fog();
    brume_fog_enable(fog.get(), key.mode != BRUME_MODE_OFF);
    brume_fogi(fog.get(), BRUME_FOG_MODE, modes[key.mode]);
    brume_fogi(fog.get(), BRUME_FOG_COORD_SRC, sources[key.source]);
    brume_fogi(fog.get(), BRUME_FOG_DISTANCE_MODE, distances[key.distance]);
    brume_fogf(fog.get(), BRUME_FOG_START, numbers.start);
    brume_fogf(fog.get(), BRUME_FOG_END, numbers.end);
    brume_fogf(fog.get(), BRUME_FOG_DENSITY, numbers.density);
    brume_fogf(fog.get(), BRUME_FOG_INDEX, numbers.index);
    brume_fogfv(fog.get(), BRUME_FOG_COLOR, numbers.color.data());
    return fog;
}

std::string describe(const brume_fog* fog, const Point& point) {
    const brume_fog_key key = brume_fog_get_key(fog);
    std::ostringstream text;
    text << "key " << +key.mode << +key.source << +key.distance << ", start, end and density";
    for (const uint32_t name : {BRUME_FOG_START, BRUME_FOG_END, BRUME_FOG_DENSITY}) {
        float value = 0;
        brume_fog_getfv(fog, name, &value);
        text << ' ' << value;
    }
    text << ", eye " << point.eye[0] << ' ' << point.eye[1] << ' ' << point.eye[2] << ", coord " << point.coord;
    return text.str();
}

}  // namespace brume::test
