#include "ground.h"

#include <algorithm>
#include <glm/geometric.hpp>

#include "palette.h"

namespace viewer {
namespace {

void draw_triangles(const GroundMesh& mesh) {
    glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(mesh.triangles.size()), GL_UNSIGNED_INT, mesh.triangles.data());
}

void use_texture(GLenum unit, GLuint texture, const float* coordinates, int size) {
    glActiveTexture(unit);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, texture);
    glClientActiveTexture(unit);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glTexCoordPointer(size, GL_FLOAT, sizeof(GroundVertex), coordinates);
}

// Farthest first, as blending needs.
std::vector<const Tree*> trees_in_sight(const std::vector<Tree>& trees, const View& view) {
    const glm::vec3 forward = view.camera.forward();
    const glm::vec3 right = view.camera.right();
    std::vector<std::pair<float, const Tree*>> by_depth;
    for (const Tree& tree : trees) {
        const glm::vec3 away = tree.foot * glm::vec3(1, view.mirrored ? -1 : 1, 1) - view.camera.position;
        const float depth = glm::dot(away, forward);
        if (std::abs(glm::dot(away, right)) < Camera::half_height * view.aspect * (depth + tree.height) + tree.height) {
            by_depth.emplace_back(-glm::dot(away, away), &tree);
        }
    }
    std::ranges::sort(by_depth);
    std::vector<const Tree*> sorted;
    sorted.reserve(by_depth.size());
    for (const auto& [depth, tree] : by_depth) sorted.push_back(tree);
    return sorted;
}

void corner(glm::vec3 position, float s, float t) {
    glTexCoord2f(s, t);
    glVertex3fv(&position.x);
}

void draw_billboard(const View& view, const Tree& tree, glm::vec3 half_width) {
    const glm::vec3 top = tree.foot + glm::vec3(0, tree.height, 0);
    const glm::vec3 low_color = tree.albedo * (1.2F * view.light.shade + 0.3F * tree.sunlight * view.light.sun);
    const glm::vec3 high_color = tree.albedo * (1.6F * view.light.shade + 1.05F * tree.sunlight * view.light.sun);
    glColor3fv(&low_color.x);
    glFogCoordf(view.fog_coordinate(tree.foot));
    corner(tree.foot - half_width, 0, 0);
    corner(tree.foot + half_width, 1, 0);
    glColor3fv(&high_color.x);
    glFogCoordf(view.fog_coordinate(top));
    corner(top + half_width, 1, 1);
    corner(top - half_width, 0, 1);
}

// Colour-index mode has no textures: a tree is a lit triangle and a shaded one.
void draw_cone(const View& view, const Tree& tree, glm::vec3 half_width) {
    const glm::vec3 top = tree.foot + glm::vec3(0, tree.height, 0);
    for (const float side : {-0.8F, 0.8F}) {
        glIndexf(surface_index(tree.albedo, tree.sunlight * (0.4F - 0.4F * side)));
        glFogCoordf(view.fog_coordinate(tree.foot));
        corner(tree.foot, 0, 0);
        corner(tree.foot + side * half_width, 0, 0);
        glFogCoordf(view.fog_coordinate(top));
        corner(top, 0, 0);
    }
}

}  // namespace

Ground::Ground()
    : terrain_(make_terrain()),
      albedo_(make_texture(terrain_.albedo_map, GL_CLAMP_TO_EDGE)),
      sunlight_(make_texture(terrain_.sunlight_map, GL_CLAMP_TO_EDGE)),
      grain_(make_texture(grain_image(), GL_REPEAT)),
      spruce_(make_texture(spruce_image(), GL_CLAMP_TO_EDGE)) {
    for (const auto& vertex : terrain_.coarse.vertices)
        indexes_.push_back(surface_index(vertex.albedo, vertex.sunlight));
}

void Ground::draw(const View& view) {
    const GroundMesh& mesh = view.mirrored || view.weather.color_index ? terrain_.coarse : terrain_.fine;
    fog_coordinates_.clear();
    for (const GroundVertex& vertex : mesh.vertices) fog_coordinates_.push_back(view.fog_coordinate(vertex.position));

    glPushAttrib(GL_ENABLE_BIT | GL_TEXTURE_BIT | GL_LIGHTING_BIT);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glEnable(GL_CULL_FACE);
    glEnable(GL_CLIP_PLANE0);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, sizeof(GroundVertex), &mesh.vertices[0].position);
    glEnableClientState(GL_FOG_COORD_ARRAY);
    glFogCoordPointer(GL_FLOAT, 0, fog_coordinates_.data());
    if (view.weather.color_index) {
        draw_indexed(mesh);
    } else {
        draw_textured(view, mesh);
    }
    glPopClientAttrib();
    glPopAttrib();
}

// (skylight, blended to sunlight by the light map) x albedo x 2 x grain
void Ground::draw_textured(const View& view, const GroundMesh& mesh) const {
    const GroundVertex& first = mesh.vertices[0];
    glEnable(GL_LIGHTING);
    glDisable(GL_LIGHT0);
    glColor3f(1, 1, 1);
    glEnableClientState(GL_NORMAL_ARRAY);
    glNormalPointer(GL_FLOAT, sizeof(GroundVertex), &first.normal);

    const glm::vec4 sunlit(view.light.sun + 0.3F * view.light.shade, 1);
    use_texture(GL_TEXTURE0, sunlight_, &first.map_place.x, 2);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_BLEND);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, &sunlit.x);

    use_texture(GL_TEXTURE1, albedo_, &first.map_place.x, 2);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);

    use_texture(GL_TEXTURE2, grain_, &first.position.x, 3);
    constexpr GLfloat repeats = 1.0F / 70;
    constexpr GLfloat from_above[]{repeats, 0, 0, 0, 0, repeats / 2, 0, 0, 0, repeats, 0, 0, 0, 0, 0, 1};
    glMatrixMode(GL_TEXTURE);
    glLoadMatrixf(from_above);
    glMatrixMode(GL_MODELVIEW);
    draw_triangles(mesh);
}

void Ground::draw_indexed(const GroundMesh& mesh) const {
    glEnableClientState(GL_INDEX_ARRAY);
    glIndexPointer(GL_FLOAT, 0, indexes_.data());
    draw_triangles(mesh);
}

void Ground::draw_trees(const View& view) const {
    const bool indexed = view.weather.color_index;
    glPushAttrib(GL_ENABLE_BIT | GL_DEPTH_BUFFER_BIT);
    if (!indexed) {
        glEnable(GL_BLEND);
        glEnable(GL_TEXTURE_2D);
        glBindTexture(GL_TEXTURE_2D, spruce_);
        glDepthMask(GL_FALSE);
    }
    const glm::vec3 right = view.camera.right();
    const auto draw_tree = indexed ? draw_cone : draw_billboard;
    glBegin(indexed ? GL_TRIANGLES : GL_QUADS);
    for (const Tree* tree : trees_in_sight(terrain_.trees, view)) draw_tree(view, *tree, 0.3F * tree->height * right);
    glEnd();
    glPopAttrib();
}

}  // namespace viewer
