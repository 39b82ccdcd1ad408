#pragma once

#include <glm/vec3.hpp>

namespace viewer {

struct Camera {
    static constexpr float half_height = 0.44F;  // of the view, one metre ahead

    glm::vec3 position{-195, 58, 480};
    float yaw = 24;   // degrees to the right of -z
    float pitch = 4;  // degrees above level

    glm::vec3 forward() const;
    glm::vec3 right() const;

    void turn(float rightward, float upward);
    // Moves by metres right, up and forward, staying over the landscape.
    void fly(glm::vec3 step);

    void load_matrices(float aspect) const;

    bool operator==(const Camera&) const = default;
};

}  // namespace viewer
