#include "terrain.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "noise.h"

namespace viewer {
namespace {

using glm::mix;
using glm::smoothstep;
using glm::vec2;
using glm::vec3;

constexpr int map_side = 1024;
constexpr vec2 up_valley{0.3746F, -0.9272F};
constexpr vec2 across_valley{0.9272F, 0.3746F};

float mound(vec2 place, float along, float across, float radius) {
    const vec2 away = (place - valley_place(along, across)) / radius;
    const float inside = std::max(0.0F, 1 - glm::dot(away, away));
    return inside * inside;
}

// Heights and cast shadows at every texel of the maps.
class Survey {
public:
    Survey() : lines_(map_side), heights_(map_side * map_side), shadow_tops_(heights_.size()) {
        for (int i = 0; i < map_side; ++i) lines_[i] = grid_line(static_cast<float>(i) / (map_side - 1));
        for (int row = 0; row < map_side; ++row) {
            const int nearer_sun = std::max(row - 1, 0);
            const float drop = (lines_[row] - lines_[nearer_sun]) * to_sun.y / -to_sun.z;
            for (int column = 0; column < map_side; ++column) {
                const float height = ground_height({lines_[column], lines_[row]});
                // Borrowing from the neighbours softens a shadow as it lengthens.
                const float cast = (shadow_top(column - 1, nearer_sun) + shadow_top(column + 1, nearer_sun) +
                                    6 * shadow_top(column, nearer_sun)) /
                                   8;
                heights_[cell(column, row)] = height;
                shadow_tops_[cell(column, row)] = std::max(height, cast - drop);
            }
        }
    }

    vec3 position(int column, int row) const {
        return {lines_[inside(column)], heights_[cell(column, row)], lines_[inside(row)]};
    }

    vec3 normal(int column, int row, int span) const {
        return glm::normalize(glm::cross(position(column, row + span) - position(column, row - span),
                                         position(column + span, row) - position(column - span, row)));
    }

    float unshadowed(int column, int row, float above) const {
        return smoothstep(-14.0F, 0.0F, heights_[cell(column, row)] + above - shadow_top(column, row));
    }

    float sunlight(int column, int row, int span) const {
        return unshadowed(column, row, 0) * smoothstep(-0.05F, 0.75F, glm::dot(normal(column, row, span), to_sun));
    }

    // Below 1 in gullies, above 1 on crests.
    float openness(int column, int row) const {
        constexpr int span = 5;
        const vec3 around = (position(column - span, row) + position(column + span, row) +
                             position(column, row - span) + position(column, row + span)) /
                            4.0F;
        const float width = glm::distance(position(column - span, row - span), position(column + span, row + span));
        return std::clamp(1 + 7 * (position(column, row).y - around.y) / width, 0.6F, 1.2F);
    }

private:
    static int inside(int i) { return std::clamp(i, 0, map_side - 1); }
    static int cell(int column, int row) { return inside(row) * map_side + inside(column); }
    float shadow_top(int column, int row) const { return shadow_tops_[cell(column, row)]; }

    std::vector<float> lines_;
    std::vector<float> heights_;
    std::vector<float> shadow_tops_;
};

float woodland(vec3 position, vec3 normal) {
    const float patches = fractal_noise(vec2(position.x, position.z) / 170.0F, 2);
    return smoothstep(1.5F, 4.0F, position.y) * smoothstep(0.62F, 0.74F, normal.y) *
           smoothstep(-0.1F, 0.15F, patches + 0.38F - position.y / 480);
}

vec3 albedo(vec3 position, vec3 normal) {
    const float mottle = fractal_noise(vec2(position.x, position.z) / 45.0F, 3);
    const float height = position.y;
    vec3 color =
        mix(vec3(0.30F, 0.42F, 0.17F), vec3(0.55F, 0.48F, 0.24F), smoothstep(-0.4F, 0.6F, mottle + height / 900));
    color = mix(color, vec3(0.13F, 0.22F, 0.14F), 0.85F * woodland(position, normal));
    const vec3 rock = mix(vec3(0.36F, 0.31F, 0.24F), vec3(0.42F, 0.39F, 0.38F), smoothstep(150.0F, 450.0F, height)) *
                      (1 + 0.5F * mottle);
    color = mix(color, rock, smoothstep(0.0F, 0.14F, 0.66F + height / 1700 + 0.1F * mottle - normal.y));
    const float snow = smoothstep(0.0F, 50.0F, height + 70 * mottle + 620 * (normal.y - 0.7F) - 480);
    color = mix(color, vec3(0.97F, 0.98F, 1.0F), snow);
    return mix(vec3(0.42F, 0.38F, 0.30F), color, smoothstep(0.5F, 2.5F, height + mottle));
}

GroundMesh make_mesh(const Survey& survey, int span) {
    GroundMesh mesh;
    const uint32_t side = map_side / span;
    for (int row = 0; row < map_side; row += span) {
        for (int column = 0; column < map_side; column += span) {
            const vec3 position = survey.position(column, row);
            const vec3 normal = survey.normal(column, row, span / 2);
            mesh.vertices.push_back({position, normal, (vec2(column, row) + 0.5F) / float{map_side},
                                     albedo(position, normal), survey.sunlight(column, row, span / 2)});
        }
    }
    const auto height = [&](uint32_t vertex) { return mesh.vertices[vertex].position.y; };
    const auto add_if_dry = [&](uint32_t a, uint32_t b, uint32_t c) {
        if (std::max({height(a), height(b), height(c)}) > -4) mesh.triangles.insert(mesh.triangles.end(), {a, b, c});
    };
    // Near rows come first, so that the depth test spares most hidden pixels in the opening view.
    for (uint32_t row = side - 1; row-- > 0;) {
        for (uint32_t column = 0; column + 1 < side; ++column) {
            const uint32_t a = row * side + column;
            const uint32_t b = a + side;
            // The higher diagonal keeps a ridge from turning into a saw.
            if (height(a) + height(b + 1) > height(b) + height(a + 1)) {
                add_if_dry(a, b, b + 1);
                add_if_dry(b + 1, a + 1, a);
            } else {
                add_if_dry(a + 1, a, b);
                add_if_dry(b, b + 1, a + 1);
            }
        }
    }
    return mesh;
}

std::vector<Tree> plant_trees(const Survey& survey) {
    std::vector<Tree> trees;
    for (int seed = 0; seed < 110000; ++seed) {
        const int column = static_cast<int>(map_side * (0.14F + 0.72F * random_at(seed, 1)));
        const int row = static_cast<int>(map_side * (0.1F + 0.72F * random_at(seed, 2)));
        const vec3 foot = survey.position(column, row);
        if (woodland(foot, survey.normal(column, row, 2)) * 0.6F <= random_at(seed, 3)) continue;

        const float height = mix(11.0F, 25.0F, random_at(seed, 4));
        const bool larch = random_at(seed, 5) < 0.1F + 0.5F * noise(vec2(foot.x, foot.z) / 110.0F);
        const vec3 needles = larch ? mix(vec3(0.80F, 0.42F, 0.12F), vec3(0.78F, 0.60F, 0.18F), random_at(seed, 6))
                                   : mix(vec3(0.10F, 0.24F, 0.19F), vec3(0.22F, 0.36F, 0.18F), random_at(seed, 6));
        trees.push_back({foot - vec3(0, 1.5F, 0), height, needles, survey.unshadowed(column, row, height / 2)});
    }
    return trees;
}

}  // namespace

float grid_line(float step) {
    const float from_middle = 2 * step - 1;
    return Terrain::reach * from_middle * (0.3F + 0.7F * from_middle * from_middle);
}

vec2 valley_place(float along, float across) {
    return along * up_valley + across * across_valley;
}

float ground_height(vec2 place) {
    const float along = glm::dot(place, up_valley);
    const float across = glm::dot(place, across_valley);

    // The lake winds, so that spurs from both shores overlap one behind the other.
    const float middle = 210 * std::sin(along / 190 - 0.4F) * smoothstep(-500.0F, 500.0F, along);
    const float half_width = mix(250.0F, 40.0F, smoothstep(-300.0F, 1100.0F, along));
    const float ends = std::max(0.0F, along - 1900) + std::max(0.0F, -along - 950);
    const float inland = std::abs(across - middle) + ends - half_width + 70 * noise(place / 260.0F);

    const float rise = inland < 0 ? inland / 2500 : 1 - std::exp(-std::pow(inland / 720, 1.25F));
    const float summits = mix(380.0F, 900.0F, smoothstep(700.0F, 3000.0F, glm::length(place)));
    float height = rise * summits * (0.14F + ridge_noise(place / 1150.0F + vec2(4.3F, 8.1F), 7));
    height += 7 * fractal_noise(place / 90.0F, 3);
    height += 46 * mound(place, -130, -95, 95) + 34 * mound(place, 130, 60, 75);

    const float to_edge = Terrain::reach - std::max(std::abs(place.x), std::abs(place.y));
    return mix(-30.0F, height, smoothstep(60.0F, 800.0F, to_edge));
}

Terrain make_terrain() {
    const Survey survey;
    Terrain terrain{make_mesh(survey, 4), make_mesh(survey, 8), plant_trees(survey), {map_side, GL_RGB}, {map_side}};
    for (int row = 0; row < map_side; ++row) {
        for (int column = 0; column < map_side; ++column) {
            const vec3 color =
                albedo(survey.position(column, row), survey.normal(column, row, 1)) * survey.openness(column, row);
            for (int channel = 0; channel < 3; ++channel) terrain.albedo_map.add(color[channel]);
            terrain.sunlight_map.add(survey.sunlight(column, row, 1));
        }
    }
    return terrain;
}

}  // namespace viewer
