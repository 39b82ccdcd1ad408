#pragma once

#include "terrain.h"
#include "view.h"

namespace viewer {

// The terrain and its trees.
class Ground {
public:
    Ground();

    void draw(const View& view);
    void draw_trees(const View& view) const;

private:
    void draw_textured(const View& view, const GroundMesh& mesh) const;
    void draw_indexed(const GroundMesh& mesh) const;

    Terrain terrain_;
    GLuint albedo_;
    GLuint sunlight_;
    GLuint grain_;
    GLuint spruce_;
    std::vector<float> indexes_;  // of the coarse mesh
    std::vector<float> fog_coordinates_;
};

}  // namespace viewer
